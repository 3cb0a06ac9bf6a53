using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>
/// Reads a small built-in table, whose first column names its rows. The setting <c>text</c> lists the other columns
/// that are not numbers.
/// </summary>
internal static class RecordTable
{
    public static Records Read(CsvTable csv)
    {
        var textColumns = csv.Settings.TryGetValue("text", out var setting) ? setting.Text.Split(' ') : [];
        var columns = csv
            .Columns.Select((name, index) => (Name: name, IsText: index == 0 || textColumns.Contains(name)))
            .ToList();
        var seen = new Dictionary<string, Cell>();
        var rows = csv.Rows.Where(row => csv.IsFirst(seen, row[0].Text, row[0]));
        return new(
            columns,
            [.. rows.Select(row => columns.Select(column => Value(row, column.Name, column.IsText)).ToArray())]
        );

        object Value(Cell[] row, string column, bool isText) =>
            isText ? csv.Get(row, column).Text : csv.Number(row, column, required: true);
    }
}

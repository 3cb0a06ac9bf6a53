namespace ThermoTyped.Refit;

/// <summary>A row of a CSV file whose columns the refit knows by their exact names.</summary>
internal sealed class DataRow(CsvTable table, Cell[] cells)
{
    public string this[string column] => table.Get(cells, column).Text;

    public static List<DataRow> ReadAll(string path) => Parse(File.ReadAllText(path));

    public static List<DataRow> Parse(string text)
    {
        var table = new CsvTable(text);
        return table.Rows.ConvertAll(cells => new DataRow(table, cells));
    }

    /// <summary>Null for an empty cell.</summary>
    public double? Number(string column) =>
        this[column].Length == 0 ? null : double.Parse(this[column], System.Globalization.CultureInfo.InvariantCulture);
}

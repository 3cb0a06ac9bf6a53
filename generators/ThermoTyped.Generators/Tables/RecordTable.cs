using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A small built-in table as records, found by the first column. The setting <c>text</c> lists the other columns that are not numbers.</summary>
internal static class RecordTable
{
    public static Output Compile(TableFile file)
    {
        var csv = new CsvTable(file.Text);
        var columns = csv.Columns.ToList();
        var textual = columns
            .Take(1)
            .Concat(csv.Settings.TryGetValue("text", out var listed) ? listed.Text.Split(' ') : [])
            .ToList();
        var seen = new Dictionary<string, Cell>();
        var rows = csv
            .Rows.Where(row => csv.IsFirst(seen, row[0].Text, row[0]))
            .Select(row =>
                $"new({Code.List(columns.Select(column => textual.Contains(column) ? Code.Literal(csv.Get(row, column).Text) : Code.Literal(csv.Number(row, column, required: true))))}),"
            )
            .ToList();
        return file.Finish(csv, () =>
            Code.File(
                file.Namespace,
                $$"""
                {{Code.Summary($"A row of {file.FileName}.")}}
                internal sealed record {{file.Name}}({{Code.List(
                    columns.Select(column =>
                        $"{(textual.Contains(column) ? "string" : "double")} {Code.PascalCase(column)}"
                    )
                )}})
                {
                    public static {{file.Name}}[] All { get; } =
                    [
                        {{Code.Lines(rows, 2)}}
                    ];

                    public static {{file.Name}}? Find(string key) => key switch
                    {
                        {{Code.Lines(
                    csv.Rows.Select((row, index) => $"{Code.Literal(row[0].Text)} => All[{index.Text()}],"),
                    2
                )}}
                        _ => null,
                    };
                }
                """
            )
        );
    }
}

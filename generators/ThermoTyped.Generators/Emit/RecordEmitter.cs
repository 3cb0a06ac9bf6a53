using ThermoTyped.Chemistry;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes a small built-in table as a record type, with its rows and a lookup by name.</summary>
internal static class RecordEmitter
{
    public static string Emit(TableFile file, Records table)
    {
        var fields = table.Columns.Select(column =>
            (column.IsText ? "string " : "double ") + Identifiers.PascalCase(column.Name)
        );
        var rows = table.Rows.Select(row => $"new({List(row.Select(Value))}),");
        var cases = table.Rows.Select((row, index) => $"{Value(row[0])} => All[{index.Text()}],");
        return File(
            file.Namespace,
            $$"""
            {{Summary($"A row of {file.FileName}.")}}
            internal sealed record {{file.Name}}({{List(fields)}})
            {
                public static {{file.Name}}[] All { get; } =
                [
                    {{Lines(rows, 2)}}
                ];

                public static {{file.Name}}? Find(string key) => key switch
                {
                    {{Lines(cases, 2)}}
                    _ => null,
                };
            }
            """
        );
    }

    private static string Value(object value) => value is double number ? Literal(number) : Literal((string)value);
}

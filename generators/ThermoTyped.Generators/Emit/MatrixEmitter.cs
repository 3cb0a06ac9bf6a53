using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes a large built-in table of numbers as constant data, row after row.</summary>
internal static class MatrixEmitter
{
    public static string Emit(TableFile file, double[][] rows) =>
        File(
            file.Namespace,
            $$"""
            {{Summary($"The numbers of {file.FileName}.")}}
            internal static class {{file.Name}}
            {
                public static global::System.ReadOnlySpan<double> Cells =>
                [
                    {{Lines(rows.Select(row => $"{List(row.Select(Literal))},"), 2)}}
                ];
            }
            """
        );
}

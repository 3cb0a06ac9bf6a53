using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes one measure's rows as a struct of span data, which the JIT can read as constants.</summary>
internal static class TableEmitter
{
    public static string Emit(CoefficientSet set, TableShape shape)
    {
        var info = set.Info;
        var errors = info.Errors is null ? "null" : $"[{List(info.Errors.Select(Literal))}]";
        var restriction = shape.HasRestrictions ? ", and 1 if the ion needs another anion beside it" : "";
        var keys = set.Rows.Select(row => $"{Literal(row.Key)}, // {Literal(row.Symbol)}");
        var values = set.Rows.Select(row => $"{List(row.Values!.Select(Literal))}, // {Literal(row.Symbol)}");
        return $$"""
            {{Coverage(set, shape)}}
            internal readonly struct {{set.Measure.Name}}Table : {{Code.Infrastructure}}.ICoefficients
            {
                public double Constant => {{Literal(set.Constant)}};

                public double MinKelvin => {{Literal(set.MinKelvin)}};

                public double MaxKelvin => {{Literal(set.MaxKelvin)}};

                public {{Code.Infrastructure}}.TableInfo Info => Notes.Info;

                public global::System.ReadOnlySpan<int> Seeds => [{{List(set.Seeds.ToArray().Select(Wording.Text))}}];

                public global::System.ReadOnlySpan<ulong> Keys =>
                [
                    {{Lines(keys, 2)}}
                ];

                // {{List(set.Measure.Columns)}}{{restriction}}
                public global::System.ReadOnlySpan<double> Values =>
                [
                    {{Lines(values, 2)}}
                ];

                private static class Notes
                {
                    public static readonly {{Code.Infrastructure}}.TableInfo Info = new({{Literal(
                info.Name
            )}}, {{Literal(info.Property)}}, {{errors}},
                    [
                        {{Lines(info.Rows.Select(Note), 3)}}
                    ]);
                }
            }
            """;
    }

    /// <summary>The attribute that tells the analyzers which ions or groups the table has.</summary>
    private static string Coverage(CoefficientSet set, TableShape shape)
    {
        var symbols = shape.Subject == RowSubject.Term ? [] : set.Rows.Select(row => row.Symbol);
        var covered = string.Join(" ", symbols.OrderBy(symbol => symbol, StringComparer.Ordinal));
        string[] arguments =
        [
            Literal(set.Measure.Label),
            Literal(set.MinKelvin),
            Literal(set.MaxKelvin),
            Literal(covered),
        ];
        return $"[{Code.Infrastructure}.Coverage({List(arguments)})]";
    }

    private static string Note(RowInfo row)
    {
        var terms = row.SumOf.Select(term => $"({Literal(term.Symbol)}, {Literal(term.Key)}, {Literal(term.Count)})");
        return $"new({Literal(row.Key)}, {Literal(row.Warning)}, [{List(terms)}]),";
    }
}

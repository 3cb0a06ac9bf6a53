using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes a coefficient table as span data, and the named method over it. Built-in and users' tables get the same code.</summary>
internal static class MethodEmitter
{
    private const string Models = Code.Infrastructure;

    private static readonly Parameter Temperature = new(
        $"{Root}.Temperature",
        "temperature",
        "Where to evaluate, within the table's range."
    );
    private static readonly Parameter MeltingPoint = new(
        $"{Root}.Temperature",
        "meltingPoint",
        "The melting point, which is not estimated."
    );
    private static readonly Parameter Extrapolate = new(
        "bool",
        "extrapolate",
        "Whether to answer beyond the table's range.",
        "false"
    );
    private static readonly Parameter Critical = new(
        $"{Root}.Temperature?",
        "criticalTemperature",
        "If given, a reduced temperature above 0.75 is refused.",
        "null"
    );

    public static string Emit(TableFile file, TableShape shape, CoefficientSet[] sets)
    {
        var tables = List(sets.Select(set => $"default({set.Measure.Name}Table)"));
        var (model, calls) = shape.Kind switch
        {
            "solid-cp" => (
                "SolidModel",
                new Call[]
                {
                    new(
                        "HeatCapacity",
                        "MolarHeatCapacity",
                        "Solid",
                        "the solid's heat capacity at one temperature",
                        Temperature,
                        Extrapolate
                    ),
                    new(
                        "Curve",
                        "HeatCapacityCurve",
                        "Solid",
                        "the solid's heat capacity as a function of temperature",
                        Extrapolate
                    ),
                }
            ),
            "melting" => (
                "MeltingModel",
                [
                    new(
                        "EntropyOfMelting",
                        "MolarEntropy",
                        "Fusion",
                        "the entropy of melting of the formula unit as given"
                    ),
                    new(
                        "EnthalpyOfMelting",
                        "MolarEnthalpy",
                        "Fusion",
                        "the enthalpy of melting of the formula unit as given",
                        MeltingPoint
                    ),
                    new(
                        "LiquidHeatCapacity",
                        "MolarHeatCapacity",
                        "Melt",
                        "the melt's heat capacity, which is taken to be constant"
                    ),
                ]
            ),
            "organic-liquid-cp" => (
                "OrganicLiquidModel",
                [
                    new(
                        "HeatCapacity",
                        "MolarHeatCapacity",
                        "Liquid",
                        "the liquid's heat capacity, linear between the tabulated temperatures",
                        Temperature,
                        Critical
                    ),
                    new(
                        "Quadratic",
                        "CurveFit",
                        "Liquid",
                        "the least-squares a + bT + cT² through the tabulated temperatures, with its worst deviation"
                    ),
                ]
            ),
            _ => ("FittedModel", []),
        };
        var method = $$"""
            /// <summary>This table for the <see cref="{{Root}}.Estimator"/>, which adds an interval, a breakdown and warnings.</summary>
            public static {{Root}}.Method Method => field ??= {{Models}}.{{model}}.Method({{tables}});
            """;
        var members = calls
            .Select(call => Forms(call, model, shape == TableShape.OrganicLiquidCp))
            .Prepend(method)
            .Concat(sets.Select(set => Table(set, shape)));

        // The library declares and documents its own classes.
        var head = file.Namespace is "ThermoTyped" or "ThermoTyped.Tables"
            ? ""
            : $"{Summary($"The coefficients of {file.FileName}.")}\npublic ";
        return File(
            file.Namespace,
            $$"""
            {{head}}static partial class {{file.Name}}
            {
                {{Lines(members, 1, spaced: true)}}
            }
            """
        );
    }

    private static string Forms(Call call, string model, bool organic)
    {
        var (type, constraint) = organic ? ("TGroups", "IGroupSum") : ("TIons", "IIonSum");
        Parameter[] parameters =
        [
            organic
                ? new(type, "molecule", "A molecule, or an expression such as CH3[2] + CH2[4].")
                : new(type, "salt", "A salt, or an expression such as Na[1] + NO3[1]."),
            .. call.Parameters,
        ];
        Parameter[] results =
        [
            new($"out {Root}.{call.Result}", "result", "The answer, if there is one."),
            new(
                $"[global::System.Diagnostics.CodeAnalysis.NotNullWhen(false)] out {Root}.Refusal?",
                "refusal",
                "Otherwise, why not."
            ),
        ];
        Parameter[] tried =
        [
            .. parameters.Where(parameter => parameter.Default is null),
            .. results,
            .. parameters.Where(parameter => parameter.Default is not null),
        ];
        var core =
            $"{Models}.{model}.{call.Name}(default({call.Table}Table), {List(parameters.Select(parameter => parameter.Name))}, out ";
        return $$"""
            {{Summary($"Estimates {call.Meaning}.")}}
            {{Lines(parameters.Select(parameter => parameter.Documentation), 0)}}
            /// <exception cref="{{Root}}.RefusalException">The compound or another argument is one that the method cannot answer for.</exception>
            [{{Models}}.UsesTable(typeof({{call.Table}}Table))]
            {{Inline}}
            public static {{Root}}.{{call.Result}} {{call.Name}}<{{type}}>({{List(
                parameters.Select(parameter => parameter.Declaration)
            )}})
                where {{type}} : struct, {{Root}}.{{constraint}}
            {
                {{Models}}.Generated.ThrowIfRefused({{core}}var result));
                return result;
            }

            {{Summary($"Estimates {call.Meaning}, or gives the reason why it cannot.")}}
            {{Lines(tried.Select(parameter => parameter.Documentation), 0)}}
            {{Inline}}
            public static bool Try{{call.Name}}<{{type}}>({{List(tried.Select(parameter => parameter.Declaration))}})
                where {{type}} : struct, {{Root}}.{{constraint}} =>
                (refusal = {{core}}result)) is null;
            """;
    }

    private static string Table(CoefficientSet set, TableShape shape)
    {
        var info = set.Info;
        var covered =
            shape == TableShape.Fitted
                ? ""
                : string.Join(
                    " ",
                    set.Rows.Select(row => row.Symbol).OrderBy(symbol => symbol, StringComparer.Ordinal)
                );
        var errors = info.Errors is null ? "null" : $"[{List(info.Errors.Select(Literal))}]";
        return $$"""
            [{{Models}}.Coverage({{Literal(set.Measure.Label)}}, {{Literal(set.MinKelvin)}}, {{Literal(
                set.MaxKelvin
            )}}, {{Literal(covered)}})]
            internal readonly struct {{set.Measure.Name}}Table : {{Models}}.ICoefficients
            {
                public double Constant => {{Literal(set.Constant)}};

                public double MinKelvin => {{Literal(set.MinKelvin)}};

                public double MaxKelvin => {{Literal(set.MaxKelvin)}};

                public {{Models}}.TableInfo Info => Notes.Info;

                public global::System.ReadOnlySpan<int> Seeds => [{{List(set.Seeds.ToArray().Select(Wording.Text))}}];

                public global::System.ReadOnlySpan<ulong> Keys =>
                [
                    {{Lines(set.Rows.Select(row => $"{Literal(row.Key)}, // {Literal(row.Symbol)}"), 2)}}
                ];

                // {{List(set.Measure.Columns)}}{{(
                shape == TableShape.SolidCp ? ", and 1 if the ion needs another anion beside it" : ""
            )}}
                public global::System.ReadOnlySpan<double> Values =>
                [
                    {{Lines(
                set.Rows.Select(row => $"{List(row.Values!.Select(Literal))}, // {Literal(row.Symbol)}"),
                2
            )}}
                ];

                private static class Notes
                {
                    public static readonly {{Models}}.TableInfo Info = new({{Literal(info.Name)}}, {{Literal(
                info.Property
            )}}, {{errors}},
                    [
                        {{Lines(info.Rows.Select(Note), 3)}}
                    ]);
                }
            }
            """;
    }

    private static string Note(RowInfo row) =>
        $"new({Literal(row.Key)}, {Literal(row.Warning)}, [{List(row.SumOf.Select(term => $"({Literal(term.Symbol)}, {Literal(term.Key)}, {Literal(term.Count)})"))}]),";

    private sealed record Call(string Name, string Result, string Table, string Meaning, params Parameter[] Parameters);

    private sealed record Parameter(string Type, string Name, string Meaning, string? Default = null)
    {
        public string Declaration => Default is null ? $"{Type} {Name}" : $"{Type} {Name} = {Default}";

        public string Documentation => $"/// <param name=\"{Name}\">{Meaning}</param>";
    }
}

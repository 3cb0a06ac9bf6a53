using ThermoTyped.Chemistry;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes the class for a coefficient table. Built-in and users' tables get the same code.</summary>
internal static class MethodEmitter
{
    private const string Models = Code.Infrastructure;

    private static readonly Parameter Salt = new("TIons", "salt", "A salt, or an expression such as Na[1] + NO3[1].");
    private static readonly Parameter Molecule = new(
        "TGroups",
        "molecule",
        "A molecule, or an expression such as CH3[2] + CH2[4]."
    );
    private static readonly Parameter Refusal = new(
        $"{NotNullWhenFalse}out {Root}.Refusal?",
        "refusal",
        "Otherwise, why not."
    );

    public static string Emit(TableFile file, TableShape shape, CoefficientSet[] sets)
    {
        var method = NamedMethod.For(shape);
        var tables = List(sets.Select(set => $"default({set.Measure.Name}Table)"));
        string[] members =
        [
            MethodProperty(
                ", which adds an interval, a breakdown and warnings.",
                $"{Models}.{method.Model}.Method({tables})"
            ),
            .. method.Calls.Select(call => BothForms(call, method.Model, shape.Subject)),
            .. sets.Select(set => TableEmitter.Emit(set, shape)),
        ];

        var head = file.IsBuiltIn ? "" : $"{Summary($"The coefficients of {file.FileName}.")}\npublic ";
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

    /// <summary>The list of the library's fitted tables, so that adding one takes no C#.</summary>
    public static Output FittedIndex(IEnumerable<string> classes)
    {
        var tables = classes
            .OrderBy(name => name, StringComparer.Ordinal)
            .Select(name => $"default({name}.FittedTable),");
        var source = File(
            "ThermoTyped.Tables",
            $$"""
            internal static class FittedTables
            {
                public static {{Models}}.ICoefficients[] All =>
                [
                    {{Lines(tables, 2)}}
                ];
            }
            """
        );
        return new("FittedTables.g.cs", source, Findings: default);
    }

    private static string BothForms(Call call, string model, RowSubject subject)
    {
        var compound = subject == RowSubject.Group ? Molecule : Salt;
        var constraint = subject == RowSubject.Group ? "IGroupSum" : "IIonSum";
        Parameter[] parameters = [compound, .. call.Parameters];

        // In the Try form, the results stand before the optional parameters.
        Parameter[] tryParameters =
        [
            .. parameters.Where(parameter => parameter.Default is null),
            new($"out {Root}.{call.ResultType}", "result", "The answer, if there is one."),
            Refusal,
            .. parameters.Where(parameter => parameter.Default is not null),
        ];
        var equation = $"{Models}.{model}.{call.Name}";
        var arguments = $"default({call.Measure}Table), {List(parameters.Select(parameter => parameter.Name))}";
        return $$"""
            {{Summary($"Estimates {call.Meaning}.")}}
            {{Documentation(parameters)}}
            /// <exception cref="{{Root}}.RefusalException">The compound or another argument is one that the method cannot answer for.</exception>
            [{{Models}}.UsesTable(typeof({{call.Measure}}Table))]
            {{Inline}}
            public static {{Root}}.{{call.ResultType}} {{call.Name}}<{{compound.Type}}>({{Declarations(parameters)}})
                where {{compound.Type}} : struct, {{Root}}.{{constraint}}
            {
                {{Models}}.Generated.ThrowIfRefused({{equation}}({{arguments}}, out var result));
                return result;
            }

            {{Summary($"Estimates {call.Meaning}, or gives the reason why it cannot.")}}
            {{Documentation(tryParameters)}}
            {{Inline}}
            public static bool Try{{call.Name}}<{{compound.Type}}>({{Declarations(tryParameters)}})
                where {{compound.Type}} : struct, {{Root}}.{{constraint}} =>
                (refusal = {{equation}}({{arguments}}, out result)) is null;
            """;
    }

    private static string Documentation(Parameter[] parameters) =>
        Lines(parameters.Select(parameter => parameter.Documentation), 0);

    private static string Declarations(Parameter[] parameters) =>
        List(parameters.Select(parameter => parameter.Declaration));
}

using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes compounds as static properties.</summary>
internal static class CompoundEmitter
{
    /// <summary>The property that lists all the compounds of a class.</summary>
    public const string Index = "All";

    /// <summary>The class for a list of compounds, each with its name and text as the list has them.</summary>
    public static string List(
        TableFile file,
        List<(string Name, string Text, CompiledCompound Compound)> rows,
        bool withIndex
    )
    {
        var members = rows.Select(row => ListMember(row.Name, row.Text, row.Compound));
        if (withIndex)
        {
            members = members.Append(IndexOf(rows.Select(row => row.Name)));
        }
        return File(
            file.Namespace,
            $$"""
            using global::ThermoTyped;

            {{Summary($"The compounds of {file.FileName}.")}}
            public static partial class {{file.Name}}
            {
                {{Lines(members, 1, spaced: true)}}
            }
            """
        );
    }

    /// <summary>The other halves of one type's properties of one notation. Each value is built once.</summary>
    public static Output Properties(Host host, Notation notation, EquatableArray<CompiledProperty> properties)
    {
        var type = TypeOf(notation);

        // A name declared twice is the compiler's to report.
        var distinct = properties.GroupBy(property => property.Name).Select(same => same.First()).ToList();
        var body = Lines(distinct.Select(property => Implementation(property, type)), 0, spaced: true);
        foreach (var declaration in host.Declarations.Reverse())
        {
            body = $"{declaration}\n{{\n    {Lines([body], 1)}\n}}";
        }

        var values = distinct
            .Where(property => !property.IsRefused)
            .Select(property => $"public static readonly {type} {property.Name} = {property.Expression};");
        var source = File(
            host.Namespace,
            $$"""
            using global::ThermoTyped;

            {{body}}

            file static class ThermoTypedValues
            {
                {{Lines(values, 1)}}
            }
            """
        );
        var identity = $"{host.Namespace} {string.Join(" ", host.Declarations)}";
        return new(
            Output.UniqueName($"{Identifiers.PascalCase(host.Name)}.{notation}", identity),
            source,
            Findings: default
        );
    }

    private static string IndexOf(IEnumerable<string> names)
    {
        var entries = names.Select(name => $"({Literal(name)}, {Identifiers.PascalCase(name)}),");
        return $$"""
            /// <summary>Every compound with its name, in the order of the file.</summary>
            public static (string Name, {{Root}}.Substance Substance)[] {{Index}} =>
            [
                {{Lines(entries, 1)}}
            ];
            """;
    }

    private static string ListMember(string name, string text, CompiledCompound compound) =>
        $$"""
            {{Summary($"{name}, {text}.")}}
            {{Split(compound.Terms)}}
            public static {{TypeOf(compound.Notation)}} {{Identifiers.PascalCase(
                name
            )}} { get; } = {{compound.Expression}};
            """;

    private static string Implementation(CompiledProperty property, string type)
    {
        var declaration = $"{property.Modifiers} {type} {property.Name}";
        return property.IsRefused
            ? $"{declaration} => {property.Expression};"
            : $"{property.SplitAttribute}\n{declaration} => ThermoTypedValues.{property.Name};".TrimStart();
    }
}

using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>Writes the constants for ions and groups. Each holds its key as a literal, which is what lets the JIT fold an expression.</summary>
internal static class IonEmitter
{
    public static string Own(TableFile file, List<NamedPart> ions) =>
        File(
            file.Namespace,
            $$"""
            {{Summary($"The ions of {file.FileName}.")}}
            public static partial class {{file.Name}}
            {
                /// <summary>The built-in ions and these, for reading formulas at run time.</summary>
                public static {{Root}}.Catalogue Catalogue { get; } = {{Code.Infrastructure}}.Generated.Catalogue(Parts.All);

                {{Lines(
                ions.Where(IsOffered).Select(ion => Constant(ions, ion, "static ", Escaped(ion.Member))),
                1,
                spaced: true
            )}}

                {{Lines([Definitions(ions, "private")], 1)}}
            }
            """
        );

    public static string BuiltIn(List<NamedPart> ions)
    {
        var elements = ions.Where(ion => IsOffered(ion) && ion.Part.Element is not null)
            .GroupBy(ion => ion.Part.Element!)
            .ToList();
        var members = elements
            .Select(states =>
                $"{Summary($"The ions of {states.Key.Name}: {states.Select(ion => ion.Member).Listed()}.")}\n"
                + (states.FirstOrDefault(ion => ion.IsUsual) is { } usual ? Split([new(usual.Part, 1)]) + "\n" : "")
                + $"public static States.{PascalCase(states.Key.Name)} {states.Key.Symbol} => default;"
            )
            .Concat(
                ions.Where(ion => IsOffered(ion) && ion.Part.Element is null)
                    .Select(ion => Constant(ions, ion, "static ", ion.Member))
            );
        return File(
            "",
            $$"""
            namespace ThermoTyped
            {
                public static partial class Ions
                {
                    {{Lines(members, 2, spaced: true)}}

                    /// <summary>The types that give each element its oxidation states.</summary>
                    [global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]
                    public static class States
                    {
                        {{Lines(elements.Select(states => States(ions, states)), 3, spaced: true)}}
                    }

                    {{Lines([Definitions(ions, "internal")], 2)}}
                }
            }

            namespace ThermoTyped.Chemistry
            {
                internal sealed partial class IonIndex
                {
                    public static partial {{Code.Infrastructure}}.Part? FindBuiltIn(string symbol) => symbol switch
                    {
                        {{Lines(ions.Select((ion, i) => $"{Literal(ion.Part.Symbol)} => Ions.Parts.P{i.Text()},"), 3)}}
                        _ => null,
                    };

                    private static partial {{Code.Infrastructure}}.Part[] Load() => Ions.Parts.All;
                }
            }
            """
        );
    }

    public static string BuiltInGroups(List<NamedPart> groups) =>
        File(
            "",
            $$"""
            namespace ThermoTyped
            {
                public static partial class Groups
                {
                    {{Lines(groups.Select(group => Constant(groups, group, "static ", group.Member)), 2, spaced: true)}}

                    {{Lines([Definitions(groups, "internal")], 2)}}
                }
            }

            namespace ThermoTyped.Chemistry
            {
                internal static partial class GroupIndex
                {
                    private static partial {{Code.Infrastructure}}.Part[] Load() => Groups.Parts.All;
                }
            }
            """
        );

    private static bool IsOffered(NamedPart ion) => !ion.Part.Has(SplitRules.Artefact);

    private static string States(List<NamedPart> all, IGrouping<Element, NamedPart> states)
    {
        var type = PascalCase(states.Key.Name);
        var members = states
            .Select(ion => Constant(all, ion, "", ion.Member.Split('.')[1]))
            .Concat(
                states
                    .Where(ion => ion.IsUsual)
                    .Select(ion =>
                        $$"""
                            {{Summary($"A count of {ion.Part.Symbol}, the usual state.")}}
                            {{Split([new(ion.Part, 1)])}}
                            public IonTerm this[double count] { {{Inline}} get => {{ion.Member.Split('.')[1]}}[count]; }

                            {{Summary($"{ion.Part.Symbol}, the usual state.")}}
                            public static implicit operator Ion({{type}} element) => element.{{ion.Member.Split('.')[
                                1
                            ]}};
                            """
                    )
            );
        return $$"""
            {{Summary($"The oxidation states of {states.Key.Name}.")}}
            public readonly struct {{type}}
            {
                {{Lines(members, 1, spaced: true)}}
            }
            """;
    }

    private static string Constant(List<NamedPart> all, NamedPart named, string modifier, string member)
    {
        var part = named.Part;
        var (type, pattern) = part.Pattern is null ? ("Ion", "") : ("Group", $", {part.Pattern}");
        return $$"""
            {{Summary($"{part.Describe()}{pattern}, {part.Mass.Text("0.###")} g/mol.")}}
            {{Split([new(part, 1)])}}
            public {{modifier}}{{Root}}.{{type}} {{member}} { {{Inline}} get => {{Code.Infrastructure}}.Generated.{{type}}({{Literal(
                part.Key
            )}}, Parts.P{{all.IndexOf(named).Text()}}); }
            """;
    }

    private static string Definitions(List<NamedPart> parts, string access) =>
        $$"""
            {{access}} static class Parts
            {
                {{Lines(
                parts.Select(
                    (named, i) =>
                        $"public static readonly {Code.Infrastructure}.Part P{i.Text()} = {Definition(named.Part)};"
                ),
                1
            )}}

                public static {{Code.Infrastructure}}.Part[] All => [{{List(parts.Select((_, i) => $"P{i.Text()}"))}}];
            }
            """;

    private static string Definition(Part part)
    {
        var rules = part.Rules.ToString().Split(',').Select(rule => $"{Code.Infrastructure}.SplitRules.{rule.Trim()}");
        var tail = part.Pattern is null ? $"{part.Cost.Text()}, {string.Join(" | ", rules)}" : Literal(part.Pattern);
        return $"new({Literal(part.Symbol)}, {Literal(part.Name)}, {part.Valence.Text()}, [{List(IonSymbol.Flatten(part.Atoms).Select(Wording.Text))}], {tail})";
    }
}

using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>
/// Writes the constants for ions and groups. Each holds its key as a literal, which is what lets the JIT fold an
/// expression.
/// </summary>
internal sealed class IonEmitter
{
    private const string PartType = $"{Code.Infrastructure}.Part";
    private const string ComponentModel = "global::System.ComponentModel";

    private readonly List<NamedPart> _parts;

    private IonEmitter(List<NamedPart> parts) => _parts = parts;

    public static string Own(TableFile file, List<NamedPart> ions)
    {
        var emitter = new IonEmitter(ions);
        var constants = ions.Where(ion => ion.HasConstant).Select(emitter.StaticConstant);
        return File(
            file.Namespace,
            $$"""
            {{Summary($"The ions of {file.FileName}.")}}
            public static partial class {{file.Name}}
            {
                /// <summary>The built-in ions and these, for reading formulas at run time.</summary>
                public static {{Root}}.Catalogue Catalogue { get; } = {{Code.Infrastructure}}.Generated.Catalogue(Parts.All);

                {{Lines(constants, 1, spaced: true)}}

                {{Lines([emitter.Definitions("private")], 1)}}
            }
            """,
            string.Concat(ions.Select(ion => Announcement(OwnIon.From(ion, file))))
        );
    }

    public static string BuiltIn(List<NamedPart> ions)
    {
        var emitter = new IonEmitter(ions);
        var offered = ions.FindAll(ion => ion.HasConstant);
        var elements = offered.Where(ion => ion.Part.Element is not null).GroupBy(ion => ion.Part.Element!).ToList();
        var polyatomics = offered.Where(ion => ion.Part.Element is null);
        var members = elements.Select(ElementConstant).Concat(polyatomics.Select(emitter.StaticConstant));
        var bySymbol = ions.Select(ion => $"{Literal(ion.Part.Symbol)} => Ions.Parts.{emitter.FieldOf(ion)},");
        return File(
            "",
            $$"""
            namespace ThermoTyped
            {
                public static partial class Ions
                {
                    {{Lines(members, 2, spaced: true)}}

                    /// <summary>The types that give each element its oxidation states.</summary>
                    [{{ComponentModel}}.EditorBrowsable({{ComponentModel}}.EditorBrowsableState.Never)]
                    public static class States
                    {
                        {{Lines(elements.Select(emitter.ElementType), 3, spaced: true)}}
                    }

                    {{emitter.ConstantNames()}}

                    {{Lines([emitter.Definitions("internal")], 2)}}
                }

                {{Lines([new OperatorEmitter("Ion", "Salt").Emit()], 1)}}
            }

            namespace ThermoTyped.Chemistry
            {
                internal sealed partial class IonIndex
                {
                    public static partial {{PartType}}? FindBuiltIn(string symbol) => symbol switch
                    {
                        {{Lines(bySymbol, 3)}}
                        _ => null,
                    };

                    private static partial {{PartType}}[] Load() => Ions.Parts.All;
                }
            }
            """
        );
    }

    public static string BuiltInGroups(List<NamedPart> groups)
    {
        var emitter = new IonEmitter(groups);
        return File(
            "",
            $$"""
            namespace ThermoTyped
            {
                public static partial class Groups
                {
                    {{Lines(groups.Select(emitter.StaticConstant), 2, spaced: true)}}

                    {{Lines([emitter.Definitions("internal")], 2)}}
                }

                {{Lines([new OperatorEmitter("Group", "Molecule").Emit()], 1)}}
            }

            namespace ThermoTyped.Chemistry
            {
                internal static partial class GroupIndex
                {
                    private static partial {{PartType}}[] Load() => Groups.Parts.All;
                }
            }
            """
        );
    }

    /// <summary>The attribute by which the projects that reference this one know the ion.</summary>
    private static string Announcement(OwnIon ion)
    {
        string[] arguments =
        [
            Literal(ion.Symbol),
            Literal(ion.Name),
            ion.Cost.Text(),
            RulesOf(ion.Rules),
            Literal(ion.Code),
        ];
        return $"[assembly: {Code.Infrastructure}.DefinesIon({List(arguments)})]\n";
    }

    private static string RulesOf(SplitRules rules) =>
        string.Join(
            " | ",
            rules.ToString().Split(',').Select(rule => $"{Code.Infrastructure}.SplitRules.{rule.Trim()}")
        );

    /// <summary>The Fe of Fe.II.</summary>
    private static string ElementConstant(IGrouping<Element, NamedPart> states)
    {
        var element = states.Key;
        List<string> lines = [Summary($"The ions of {element.Name}: {states.Select(ion => ion.Member).Listed()}.")];
        if (states.FirstOrDefault(ion => ion.IsUsual) is { } usual)
        {
            lines.Add(Split([new(usual.Part, 1)]));
        }

        lines.Add($"public static States.{Identifiers.PascalCase(element.Name)} {element.Symbol} => default;");
        return Lines(lines, 0);
    }

    /// <summary>The members that let Na[1] and Na stand for the usual state.</summary>
    private static string UsualState(NamedPart ion, string type) =>
        $$"""
            {{Summary($"A count of {ion.Part.Symbol}, the usual state.")}}
            {{Split([new(ion.Part, 1)])}}
            public IonTerm this[double count] { {{Inline}} get => {{ion.State}}[count]; }

            {{Summary($"{ion.Part.Symbol}, the usual state.")}}
            public static implicit operator Ion({{type}} element) => element.{{ion.State}};
            """;

    private static string Definition(Part part)
    {
        var atoms = List(IonSymbol.Flatten(part.Atoms).Select(Wording.Text));
        var rest = part.IsGroup ? Literal(part.Pattern) : $"{part.Cost.Text()}, {RulesOf(part.Rules)}";
        var created = $"new({Literal(part.Symbol)}, {Literal(part.Name)}, {part.Valence.Text()}, [{atoms}], {rest})";
        var extras = BuiltInExtras(part).ToList();
        return extras.Count == 0 ? created : $"{created} {{ {List(extras)} }}";
    }

    private static IEnumerable<string> BuiltInExtras(Part ion)
    {
        if (ion.Oxidant > 0)
        {
            yield return $"Oxidant = {Literal(ion.Oxidant)}";
        }

        if (ion.Reductant < double.MaxValue)
        {
            yield return $"Reductant = {Literal(ion.Reductant)}";
        }

        if (ion.IsLateAddition)
        {
            yield return "IsLateAddition = true";
        }

        if (ion.SumOf.Length > 0)
        {
            yield return $"SumOf = {Literal(ion.SumOf)}";
        }
    }

    private string ElementType(IGrouping<Element, NamedPart> states)
    {
        var type = Identifiers.PascalCase(states.Key.Name);
        var constants = states.Select(ion => Constant(ion, "public", ion.State));
        var usual = states.Where(ion => ion.IsUsual).Select(ion => UsualState(ion, type));
        return $$"""
            {{Summary($"The oxidation states of {states.Key.Name}.")}}
            public readonly struct {{type}}
            {
                {{Lines(constants.Concat(usual), 1, spaced: true)}}
            }
            """;
    }

    private string StaticConstant(NamedPart named) =>
        Constant(named, "public static", Identifiers.Escaped(named.Member));

    private string Constant(NamedPart named, string modifiers, string member)
    {
        var part = named.Part;
        var type = part.IsGroup ? "Group" : "Ion";
        var description = part.IsGroup ? $"{part.Describe()}, {part.Pattern}" : part.Describe();
        var value = $"{Code.Infrastructure}.Generated.{type}({Literal(part.Key)}, Parts.{FieldOf(named)})";
        return $$"""
            {{Summary($"{description}, {part.Mass.Text("0.###")} g/mol.")}}
            {{Split([new(part, 1)])}}
            {{modifiers}} {{Root}}.{{type}} {{member}} { {{Inline}} get => {{value}}; }
            """;
    }

    /// <summary>For a front end that writes a salt as C#. The names stand in the order of the parts.</summary>
    private string ConstantNames()
    {
        var names = _parts.Select(named => named.HasConstant ? Literal(named.Shortest) : "null");
        return $"internal static string?[] ListConstants() => [{List(names)}];";
    }

    private string Definitions(string access)
    {
        var fields = _parts.Select(named =>
            $"public static readonly {PartType} {FieldOf(named)} = {Definition(named.Part)};"
        );
        return $$"""
            {{access}} static class Parts
            {
                {{Lines(fields, 1)}}

                public static {{PartType}}[] All => [{{List(_parts.Select(FieldOf))}}];
            }
            """;
    }

    private string FieldOf(NamedPart named) => $"P{_parts.FindIndex(other => other.Part == named.Part).Text()}";
}

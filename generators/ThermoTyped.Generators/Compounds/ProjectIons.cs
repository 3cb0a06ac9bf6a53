using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>An ion from one of the project's tables, as plain values.</summary>
internal sealed record OwnIon(string Symbol, string Name, int Cost, SplitRules Rules, string Code)
{
    public static OwnIon From(NamedPart ion, TableFile file) =>
        new(ion.Part.Symbol, ion.Part.Name, ion.Part.Cost, ion.Part.Rules, $"{file.FullName}.{ion.Shortest}");
}

internal enum Notation
{
    Formula,
    Smiles,
}

/// <summary>A compound read at build time.</summary>
internal sealed record Compound(PartCount[] Terms, HeavyHydrogen Heavy);

/// <summary>The ions that a project can name: the built-in ones and its own.</summary>
internal sealed class ProjectIons : IEquatable<ProjectIons>
{
    private static readonly Lazy<Dictionary<ulong, string>> BuiltInCode = new(() =>
        BuiltInTables
            .Ions.Where(ion => !ion.Part.Has(SplitRules.Artefact))
            .Select(ion => (ion.Part.Key, Code: $"{Code.Root}.Ions.{ion.Shortest}"))
            .Concat(BuiltInTables.Groups.Select(group => (group.Part.Key, Code: $"{Code.Root}.Groups.{group.Member}")))
            .ToDictionary(part => part.Key, part => part.Code)
    );

    private readonly EquatableArray<OwnIon> _own;
    private readonly Lazy<IonIndex> _index;

    public ProjectIons(EquatableArray<OwnIon> own)
    {
        _own = own;
        _index = new(() =>
            own.Any()
                ? new(
                    IonIndex.BuiltIn.All.Concat(
                        own.Select(ion => IonSymbol.Read(ion.Symbol, ion.Name, ion.Cost, ion.Rules).Value)
                    )
                )
                : IonIndex.BuiltIn
        );
    }

    public static ProjectIons None { get; } = new(default);

    public Result<Compound> Read(Notation notation, string? text) =>
        notation == Notation.Smiles
            ? SmilesReader
                .Read(text)
                .Then(graph =>
                    GroupIndex.Assign(graph).Select(groups => new Compound([.. GroupIndex.Count(groups)], graph.Heavy))
                )
            : FormulaSlips.ReadSalt(text, _index.Value).Select(formula => new Compound(formula.Ions!, formula.Heavy));

    /// <summary>The compound as an expression of constants.</summary>
    public Result<string> Expression(Notation notation, Compound compound)
    {
        if (compound.Terms.FirstOrDefault(term => term.Part.Has(SplitRules.Artefact)).Part is { } artefact)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{artefact.Symbol} is a paper's bookkeeping and has no constant. Use Salt.Parse."
            );
        }

        var sum = string.Join(
            " + ",
            compound.Terms.Select(term =>
                $"{(BuiltInCode.Value.TryGetValue(term.Part.Key, out var code) ? code : _own.First(ion => ion.Symbol == term.Part.Symbol).Code)}[{Code.Literal(term.Count)}]"
            )
        );
        return !compound.Heavy.Any
            ? sum
            : $"{Code.Infrastructure}.Generated.WithHeavyHydrogen(({TypeOf(notation)})({sum}), {Code.Literal(compound.Heavy.Deuterium)}, {Code.Literal(compound.Heavy.Tritium)})";
    }

    public static string TypeOf(Notation notation) =>
        notation == Notation.Formula ? $"{Code.Root}.Salt" : $"{Code.Root}.Molecule";

    public Output CheckAreKnown(CompiledTable table) =>
        new(
            "",
            null,
            new([.. table.Foreign.Where(row => _index.Value.Find(row.Key) is null).Select(row => row.IfUnknown)])
        );

    public bool Equals(ProjectIons? other) => other is not null && _own.Equals(other._own);

    public override bool Equals(object? obj) => Equals(obj as ProjectIons);

    public override int GetHashCode() => _own.GetHashCode();
}

using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>The ions that a project can name: the built-in ones and its own.</summary>
internal sealed class ProjectIons : IEquatable<ProjectIons>
{
    private static readonly Lazy<Dictionary<ulong, string>> BuiltInConstants = new(ListBuiltInConstants);

    private readonly EquatableArray<OwnIon> _own;
    private readonly Lazy<IonIndex> _index;

    public ProjectIons(EquatableArray<OwnIon> own)
    {
        _own = own;
        _index = new(BuildIndex);
    }

    public static ProjectIons None { get; } = new(default);

    public Result<Compound> Read(Notation notation, string? text)
    {
        if (notation == Notation.Formula)
        {
            return CompoundText
                .ReadSalt(text, _index.Value)
                .Select(formula => new Compound(formula.Ions!, formula.Heavy));
        }

        if (!SmilesReader.Read(text).TryGet(out var graph, out var refusal))
        {
            return refusal;
        }

        return GroupIndex.Assign(graph).Select(groups => new Compound([.. GroupIndex.Count(groups)], graph.Heavy));
    }

    public Result<CompiledCompound> Compile(Notation notation, string? text)
    {
        if (!Read(notation, text).TryGet(out var compound, out var refusal))
        {
            return refusal;
        }

        return Expression(notation, compound)
            .Select(expression => new CompiledCompound(notation, compound.Terms, expression));
    }

    /// <summary>The C# that builds a reaction from its balanced terms.</summary>
    public Result<string> CompileReaction(string? text)
    {
        return Equation
            .Read(text, _index.Value)
            .Select(terms =>
                $"{Code.Infrastructure}.GeneratedReaction.Of({Code.List(terms.Select(term => Term(term, terms)))})"
            );

        // A species that is named in two ways is written in the first, so that it cancels.
        string Term(EquationTerm term, List<EquationTerm> all)
        {
            var species = all.First(other => other.Identity == term.Identity).Written.Species;
            return $"({Code.Literal(term.Signed)}, {Code.Literal(species)}, {OwnSalt(term.Formula) ?? "null"})";
        }
    }

    /// <summary>The compound as an expression of constants.</summary>
    public Result<string> Expression(Notation notation, Compound compound)
    {
        if (
            compound.Terms.Select(term => term.Part).FirstOrDefault(part => part.Has(SplitRules.Artefact)) is
            { } artefact
        )
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{artefact.Symbol} is a paper's bookkeeping and has no constant. Use Salt.Parse."
            );
        }

        var sum = string.Join(
            " + ",
            compound.Terms.Select(term => $"{ConstantOf(term.Part)}[{Code.Literal(term.Count)}]")
        );
        if (!compound.Heavy.Any)
        {
            return sum;
        }

        var isotopes = $"{Code.Literal(compound.Heavy.Deuterium)}, {Code.Literal(compound.Heavy.Tritium)}";
        return $"{Code.Infrastructure}.Generated.WithHeavyHydrogen(({Code.TypeOf(notation)})({sum}), {isotopes})";
    }

    /// <summary>Warns of a table's rows whose ions are not the project's either.</summary>
    public Output CheckAreKnown(CompiledTable table)
    {
        var unknown = table.ForeignRows.Where(row => _index.Value.Find(row.Key) is null);
        return new(HintName: "", Source: null, new([.. unknown.Select(row => row.IfUnknown)]));
    }

    public bool Equals(ProjectIons? other) => other is not null && _own.Equals(other._own);

    public override bool Equals(object? obj) => Equals(obj as ProjectIons);

    public override int GetHashCode() => _own.GetHashCode();

    private static Dictionary<ulong, string> ListBuiltInConstants()
    {
        var ions = BuiltInTables
            .Ions.Where(ion => ion.HasConstant)
            .Select(ion => (ion.Part.Key, Name: $"Ions.{ion.Shortest}"));
        var groups = BuiltInTables.Groups.Select(group => (group.Part.Key, Name: $"Groups.{group.Member}"));
        return ions.Concat(groups).ToDictionary(constant => constant.Key, constant => $"{Code.Root}.{constant.Name}");
    }

    /// <summary>The expression of a salt that the library could not split, since it has the project's own ions.</summary>
    private string? OwnSalt(Formula? formula) =>
        formula is { Ions: { } ions, Heavy: var heavy }
        && ions.Any(term => IonIndex.BuiltIn.Find(term.Part.Key) != term.Part)
        && Expression(Notation.Formula, new(ions, heavy)).TryGet(out var expression, out _)
            ? $"({Code.TypeOf(Notation.Formula)})({expression})"
            : null;

    private string ConstantOf(Part part) =>
        IonIndex.BuiltIn.Find(part.Key) == part || part.IsGroup
            ? BuiltInConstants.Value[part.Key]
            : _own.First(ion => ion.Symbol == part.Symbol).Code;

    private IonIndex BuildIndex()
    {
        var own = _own.Select(ion => IonSymbol.Read(ion.Symbol, ion.Name, ion.Cost, ion.Rules).Value).ToList();
        return own.Count == 0 ? IonIndex.BuiltIn : new([.. IonIndex.BuiltIn.All, .. own]);
    }
}

using System.Text.Json.Serialization;

namespace ThermoTyped;

/// <summary>
/// A set of organic groups that can close into one molecule. Molecules are equal when they have the same counts of the
/// same groups, so isomers can be equal. The default is empty, and every method refuses it.
/// </summary>
[JsonConverter(typeof(CompoundJsonConverter))]
public readonly partial struct Molecule : IGroupSum, IEquatable<Molecule>
{
    private readonly PartCount[]? _terms;

    internal Molecule(PartCount[] terms, HeavyHydrogen heavy)
    {
        _terms = terms;
        Heavy = heavy;
    }

    /// <summary>The groups.</summary>
    public IReadOnlyList<GroupTerm> Terms => [.. Parts.Select(term => new Group(term.Part.Key, term.Part)[term.Count])];

    /// <summary>The atoms.</summary>
    public Composition Composition => new(Parts.Atoms(), Heavy);

    /// <summary>The mass of a mole of molecules.</summary>
    public MolarMass MolarMass => Composition.MolarMass;

    internal PartCount[] Parts => _terms ?? [];

    internal HeavyHydrogen Heavy { get; }

    /// <summary>Whether both have the same counts of the same groups.</summary>
    public static bool operator ==(Molecule left, Molecule right) => left.Equals(right);

    /// <summary>Whether they differ in a group or a count.</summary>
    public static bool operator !=(Molecule left, Molecule right) => !left.Equals(right);

    /// <summary>Reads OpenSMILES and puts every atom in one group.</summary>
    /// <exception cref="RefusalException">
    /// The text does not parse, is no neutral molecule, or has atoms that fit no group.
    /// </exception>
    public static Molecule FromSmiles(string smiles) => Read(smiles).Value;

    /// <summary>Reads OpenSMILES, or gives the reason why it cannot.</summary>
    public static bool TryFromSmiles(
        [NotNullWhen(true)] string? smiles,
        out Molecule molecule,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Read(smiles).TryGet(out molecule, out refusal);

    /// <summary>
    /// Checks an expression and keeps it. Assigning the expression to a <see cref="Molecule"/> does the same.
    /// </summary>
    /// <exception cref="RefusalException">Open bonds are left over, or a count is not positive.</exception>
    public static Molecule From<TGroups>(TGroups molecule)
        where TGroups : struct, IGroupSum => Build(PartList.Of(molecule)).Value;

    /// <summary>Checks an expression and keeps it, or gives the reason why it is no molecule.</summary>
    public static bool TryFrom<TGroups>(
        TGroups groups,
        out Molecule molecule,
        [NotNullWhen(false)] out Refusal? refusal
    )
        where TGroups : struct, IGroupSum => Build(PartList.Of(groups)).TryGet(out molecule, out refusal);

    /// <inheritdoc/>
    public bool Equals(Molecule other) => Parts.SameAs(other.Parts) && Heavy == other.Heavy;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Molecule other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Parts.OrderlessHash();

    /// <summary>The explicit split, such as <c>CH3:2 CH2:4</c>.</summary>
    public override string ToString() => SplitNotation.Write(Parts) + Heavy;

    [MethodImpl(AggressiveInlining)]
    void IPartSum.Visit<TVisitor>(ref TVisitor visitor, double factor)
    {
        PartSums.Visit(_terms, ref visitor, factor);
        visitor.Amend(0, Heavy.Times(factor));
    }

    internal static Result<Molecule> Build(PartList list) =>
        list.Check() is { } refusal ? refusal : new Molecule([.. list.Terms], list.Heavy);

    internal static Molecule Of(List<GroupMatch> matches, MolecularGraph graph) =>
        new([.. GroupIndex.Count(matches)], graph.Heavy);

    private static Result<Molecule> Read(string? smiles)
    {
        if (!SmilesReader.Read(smiles).TryGet(out var graph, out var refusal))
        {
            return refusal;
        }

        return GroupIndex.Assign(graph).Select(matches => Of(matches, graph));
    }
}

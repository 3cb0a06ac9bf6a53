using System.Text.Json.Serialization;

namespace ThermoTyped;

/// <summary>
/// Atoms alone, with no ions or bonds. Compositions are equal when they have the same counts of the same atoms.
/// </summary>
[JsonConverter(typeof(CompoundJsonConverter))]
public sealed class Composition : IEquatable<Composition>
{
    internal Composition(AtomCount[] atoms, HeavyHydrogen heavy)
    {
        Counts = atoms;
        Heavy = heavy;
        Total = atoms.Sum(atom => atom.Count);
    }

    /// <summary>Each element's symbol and count, in Hill order. Heavy hydrogen is listed as D and T.</summary>
    public IReadOnlyList<(string Element, double Count)> Atoms => field ??= InHillOrder();

    /// <summary>The mass of a mole of this formula unit.</summary>
    public MolarMass MolarMass => MolarMass.FromGramsPerMole(Elements.Mass(Heavy.ApplyTo(Counts)));

    /// <summary>The atoms, with heavy hydrogen counted as hydrogen.</summary>
    internal AtomCount[] Counts { get; }

    internal HeavyHydrogen Heavy { get; }

    /// <summary>Carbon and hydrogen, and no metal.</summary>
    internal bool LooksOrganic => Counts.CountOf(Elements.C) > 0 && Counts.CountOf(Elements.H) > 0 && !HasMetal;

    /// <summary>The atoms in the order of the periodic table, with heavy hydrogen listed as D and T.</summary>
    internal AtomCount[] Nuclides => field ??= TabulatedSubstance.NuclidesOf(Counts, Heavy);

    /// <summary>What reference tables are indexed by.</summary>
    internal string ElementsKey => field ??= TabulatedSubstance.KeyOf(Nuclides);

    internal bool HasMetal => Counts.Any(atom => Elements.Get(atom.Element).IsMetal);

    internal bool IsAllMetal => Counts.All(atom => Elements.Get(atom.Element).IsMetal);

    /// <summary>The number of atoms in the formula unit.</summary>
    internal double Total { get; }

    /// <summary>The usual measure of a molecule's size.</summary>
    internal double AtomsBesidesHydrogen => Total - Counts.CountOf(Elements.H);

    /// <summary>The count of an element, or zero.</summary>
    public double this[string element] => Atoms.FirstOrDefault(atom => atom.Element == element).Count;

    /// <summary>Whether both have the same counts of the same atoms.</summary>
    public static bool operator ==(Composition? left, Composition? right) => Equals(left, right);

    /// <summary>Whether they differ in an atom or a count.</summary>
    public static bool operator !=(Composition? left, Composition? right) => !Equals(left, right);

    /// <summary>Reads the atoms of a formula, which need not have an ionic split.</summary>
    /// <exception cref="RefusalException">The text does not parse.</exception>
    public static Composition Parse(string formula) => Read(formula).Value;

    /// <summary>Reads the atoms of a formula, or gives the reason why it cannot.</summary>
    public static bool TryParse(
        [NotNullWhen(true)] string? formula,
        [NotNullWhen(true)] out Composition? composition,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Read(formula).TryGet(out composition, out refusal);

    /// <inheritdoc/>
    public bool Equals(Composition? other) => other is not null && Atoms.SequenceEqual(other.Atoms);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Composition);

    /// <inheritdoc/>
    public override int GetHashCode() => Atoms.Aggregate(0, HashCode.Combine);

    /// <summary>The formula in Hill order.</summary>
    public override string ToString() =>
        string.Concat(Atoms.Select(atom => atom.Count == 1 ? atom.Element : atom.Element + atom.Count.AsCount()));

    private static Result<Composition> Read(string? text) =>
        CompoundText
            .ReadExactly(text, IonIndex.BuiltIn)
            .Select(formula => new Composition(formula.Atoms, formula.Heavy));

    /// <summary>Alphabetical, except that in a compound of carbon, carbon and then hydrogen go first.</summary>
    private (string Element, double Count)[] InHillOrder()
    {
        var hasCarbon = Counts.CountOf(Elements.C) > 0;
        var atoms = Elements.Sorted(Heavy.ApplyTo(Counts), (first, second) =>
            string.CompareOrdinal(SortKey(first), SortKey(second))
        );
        return Array.ConvertAll(atoms, atom => (Elements.Get(atom.Element).Symbol, atom.Count));

        // A space comes before every letter.
        string SortKey(Element element) =>
            hasCarbon && element.Symbol is "C" or "H" ? $" {element.Symbol}" : element.Symbol;
    }
}

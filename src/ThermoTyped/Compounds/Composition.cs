namespace ThermoTyped;

/// <summary>Atoms alone, with no ions or bonds. Compositions are equal when they have the same counts of the same atoms.</summary>
public sealed class Composition : IEquatable<Composition>
{
    internal Composition(AtomCount[] atoms, HeavyHydrogen heavy) => (Counts, Heavy) = (atoms, heavy);

    /// <summary>Each element's symbol and count, in Hill order. Heavy hydrogen is listed as D and T.</summary>
    public IReadOnlyList<(string Element, double Count)> Atoms =>
        field ??= [
            .. from atom in Heavy.ApplyTo(Counts)
            let symbol = Elements.Get(atom.Element).Symbol
            orderby Counts.CountOf(Elements.C) > 0
                ? atom.Element switch
                {
                    Elements.C => 0,
                    Elements.H => 1,
                    _ => 2,
                }
                : 2, symbol[0], symbol.ElementAtOrDefault(1)
            select (symbol, atom.Count),
        ];

    /// <summary>The mass of a mole of this formula unit.</summary>
    public MolarMass MolarMass => MolarMass.FromGramsPerMole(Elements.Mass(Heavy.ApplyTo(Counts)));

    /// <summary>With heavy hydrogen counted as hydrogen.</summary>
    internal AtomCount[] Counts { get; }

    internal HeavyHydrogen Heavy { get; }

    /// <summary>Carbon and hydrogen, and no metal.</summary>
    internal bool LooksOrganic =>
        Counts.CountOf(Elements.C) > 0
        && Counts.CountOf(Elements.H) > 0
        && !Counts.Any(atom => Elements.Get(atom.Element).IsMetal);

    internal double Total => Counts.Sum(atom => atom.Count);

    /// <summary>The count of an element, or zero.</summary>
    public double this[string element] => Atoms.FirstOrDefault(atom => atom.Element == element).Count;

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
        string.Concat(Atoms.Select(atom => atom.Element + (atom.Count == 1 ? "" : atom.Count.Text("0.############"))));

    private static Result<Composition> Read(string? text) =>
        FormulaSlips
            .Read(text, IonIndex.BuiltIn, mendCase: false, out _)
            .Select(formula => new Composition(formula.Atoms, formula.Heavy));
}

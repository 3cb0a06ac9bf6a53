namespace ThermoTyped;

/// <summary>What an inorganic compound's terms follow from.</summary>
/// <param name="atoms">One entry for each element.</param>
/// <param name="atomTotal">The sum of their counts.</param>
/// <param name="ions">Empty if the compound has no split.</param>
internal readonly ref struct Makeup(ReadOnlySpan<AtomCount> atoms, double atomTotal, ReadOnlySpan<PartCount> ions)
{
    public Makeup(Substance substance)
        : this(substance.Composition.Counts, substance.Composition.Total, substance.Salt?.Parts) { }

    public ReadOnlySpan<AtomCount> Atoms { get; } = atoms;

    public double AtomTotal => atomTotal;

    public ReadOnlySpan<PartCount> Ions { get; } = ions;
}

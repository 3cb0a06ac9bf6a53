namespace ThermoTyped.Infrastructure;

/// <summary>Weighs a sum without allocating.</summary>
internal struct MassSum : IPartVisitor
{
    private double _grams;

    public readonly MolarMass Total => MolarMass.FromGramsPerMole(_grams);

    public void Add(ulong key, Part? part, double count) => _grams += count * (part?.Mass ?? 0);

    public void Amend(double allowedCharge, HeavyHydrogen heavy) =>
        _grams += (heavy.Deuterium * Excess(Elements.Deuterium)) + (heavy.Tritium * Excess(Elements.Tritium));

    private static double Excess(int isotope) => Elements.Get(isotope).Weight - Elements.Get(Elements.H).Weight;
}

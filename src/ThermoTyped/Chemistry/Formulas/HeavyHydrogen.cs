using System.Runtime.CompilerServices;

namespace ThermoTyped.Chemistry;

/// <summary>
/// How many of a compound's hydrogens are D and T. They change its mass and take hydrogen's coefficients.
/// </summary>
internal readonly record struct HeavyHydrogen(double Deuterium, double Tritium)
{
    public bool Any => Deuterium + Tritium > 0;

    public HeavyHydrogen Plus(HeavyHydrogen other) => new(Deuterium + other.Deuterium, Tritium + other.Tritium);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HeavyHydrogen Times(double factor) => new(Deuterium * factor, Tritium * factor);

    /// <summary>A copy of the atoms in which this many of the hydrogens are listed as D and T.</summary>
    public AtomCount[] ApplyTo(AtomCount[] atoms)
    {
        if (!Any)
        {
            return atoms;
        }

        AtomCount[] exchange =
        [
            new(Elements.H, -Deuterium - Tritium),
            new(Elements.Deuterium, Deuterium),
            new(Elements.Tritium, Tritium),
        ];
        return Elements.Merge([.. atoms, .. exchange]);
    }

    public Refusal? Check(AtomCount[] atoms)
    {
        var hydrogens = atoms.CountOf(Elements.H);
        if (Deuterium >= 0 && Tritium >= 0 && Deuterium + Tritium <= hydrogens + Limits.Tolerance)
        {
            return null;
        }

        return new(
            RefusalKind.InvalidValue,
            "The counts of D and T must lie between zero and the number of hydrogens in the compound."
        );
    }

    /// <summary>The entries that end an explicit split, each with a space in front.</summary>
    public override string ToString() => Entry("D", Deuterium) + Entry("T", Tritium);

    private static string Entry(string symbol, double count) => count > 0 ? $" {symbol}:{count.Exact()}" : "";
}

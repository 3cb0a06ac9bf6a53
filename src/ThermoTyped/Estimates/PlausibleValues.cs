namespace ThermoTyped;

/// <summary>
/// The values of a property that any substance can have, with room to spare. Others are probably slips.
/// </summary>
/// <param name="Holds">Whether a substance can have a value in SI.</param>
internal sealed record PlausibleValues(Func<double, Substance, bool> Holds)
{
    /// <summary>
    /// By what factor beyond its 95 % interval an estimate may be wrong, before a given value is the likelier to be.
    /// Null if no estimate is to judge it, as that of a crystal's density cannot judge a powder's.
    /// </summary>
    public double? Leeway { get; init; } = 2;

    public static PlausibleValues Between(double least, double most) =>
        new((value, _) => value >= least && value <= most);

    /// <summary>Bounds on the size of the value per mole of atoms.</summary>
    public static PlausibleValues PerAtom(Func<Substance, double> least, double most) =>
        new(
            (value, substance) =>
            {
                var perAtom = Math.Abs(value) / substance.Composition.Total;
                return perAtom >= least(substance) && perAtom <= most;
            }
        );
}

namespace ThermoTyped;

/// <summary>A tabulated compound that an untabulated one is near to, as a doped oxide is to its host.</summary>
/// <param name="Substance">The host.</param>
/// <param name="Tables">What is tabulated of it.</param>
/// <param name="Multiple">How many of its formula units have as many atoms as the doped one.</param>
/// <param name="Dose">The largest share by which one of its elements has grown or shrunk.</param>
internal sealed record Host(Substance Substance, Tabulation Tables, double Multiple, double Dose)
{
    /// <summary>The dose from which a host tells nothing.</summary>
    public const double Reach = 0.2;

    // Up to the first of these doses its changes of phase stay whole, and by the second they are gone.
    private const double SmallDose = 0.03;
    private const double ReachOfPhases = 0.15;

    /// <summary>Its share among all the hosts within reach. That goes to one as its dose goes to zero.</summary>
    public double Share { get; init; } = 1;

    /// <summary>
    /// The doped compound at a vanishing dose, from which the estimated change is counted. An estimate may jump as the
    /// first trace of an element comes in, and that is no change.
    /// </summary>
    public required Substance Trace { get; init; }

    /// <summary>How far its own values count, from 1 at no dose to 0.</summary>
    public double Weight => Share * Fading(Dose / Reach);

    /// <summary>The same for its changes of phase.</summary>
    public double WeightOfPhases => Share * Fading((Dose - SmallDose) / (ReachOfPhases - SmallDose));

    public Warning Warning =>
        new(
            WarningKind.Doped,
            $"This rests on the tabulated {Substance}, plus the estimated change."
                + (WeightOfPhases > 0 ? " A dopant can move or remove its transitions and its melting." : "")
        );

    /// <summary>From 1 to 0, with no kink at either end.</summary>
    private static double Fading(double way)
    {
        var x = Math.Clamp(way, 0, 1);
        return 1 - (x * x * (3 - (2 * x)));
    }
}

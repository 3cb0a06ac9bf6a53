namespace ThermoTyped;

/// <summary>Kopp's rule: a heat capacity near 20 °C as a sum over atoms. It covers everything, roughly.</summary>
public static class Kopp
{
    /// <summary>The rule for the <see cref="Estimator"/>.</summary>
    public static Method Method { get; } = new KoppMethod();

    /// <summary>The solid's heat capacity.</summary>
    public static MolarHeatCapacity SolidHeatCapacity(Composition composition) => Total(composition, liquid: false);

    /// <summary>The solid's heat capacity, for a salt, a molecule or an expression.</summary>
    /// <exception cref="RefusalException">The expression is no compound.</exception>
    public static MolarHeatCapacity SolidHeatCapacity<TSum>(TSum compound)
        where TSum : struct, IPartSum => Total(compound, liquid: false);

    /// <summary>The liquid's heat capacity.</summary>
    public static MolarHeatCapacity LiquidHeatCapacity(Composition composition) => Total(composition, liquid: true);

    /// <summary>The liquid's heat capacity, for a salt, a molecule or an expression.</summary>
    /// <exception cref="RefusalException">The expression is no compound.</exception>
    public static MolarHeatCapacity LiquidHeatCapacity<TSum>(TSum compound)
        where TSum : struct, IPartSum => Total(compound, liquid: true);

    private static MolarHeatCapacity Total(Composition composition, bool liquid)
    {
        ArgumentNullException.ThrowIfNull(composition);
        return MolarHeatCapacity.FromJoulesPerMoleKelvin(KoppSum.Of(composition.Counts, liquid));
    }

    private static MolarHeatCapacity Total<TSum>(TSum compound, bool liquid)
        where TSum : struct, IPartSum
    {
        var sum = new KoppSum(liquid);
        compound.Visit(ref sum, 1);
        if (!sum.Passes)
        {
            Refusal.ThrowIfAny(PartList.Of(compound).Check());
        }

        return MolarHeatCapacity.FromJoulesPerMoleKelvin(sum.Value);
    }
}

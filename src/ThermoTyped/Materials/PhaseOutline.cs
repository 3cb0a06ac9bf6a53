namespace ThermoTyped;

/// <summary>
/// A phase that a material is to have. Without a curve its method gives one, and an end that is not set is the curve's.
/// </summary>
internal sealed record PhaseOutline(Property HeatCapacity, HeatCapacityCurve? Curve)
{
    /// <summary>In K. The curve must reach it.</summary>
    public double? From { get; init; }

    /// <summary>In K. The curve must reach it.</summary>
    public double? To { get; init; }

    /// <summary>In K. The ends that are not set stay within these.</summary>
    public (double Min, double Max) Limits { get; init; } = (0, double.MaxValue);

    /// <summary>In K. What lies outside these was not asked for, and goes past the tables.</summary>
    public (double Min, double Max) Usual { get; init; } = (0, double.MaxValue);

    /// <summary>
    /// The heat that is taken up on entering it, if any. It is asked for only if the phase is entered.
    /// </summary>
    public Func<Result<Estimate>>? Entry { get; init; }

    public StateOfMatter State => HeatCapacity.State;

    /// <summary>The part between two temperatures, if there is one.</summary>
    public PhaseOutline? Within(double cold, double hot)
    {
        if (To <= cold || From >= hot)
        {
            return null;
        }

        var part = this with
        {
            From = Math.Max(From ?? cold, cold),
            To = Math.Min(To ?? hot, hot),
            Usual = (cold, hot),
        };
        return From > cold ? part : part with { Entry = null };
    }
}

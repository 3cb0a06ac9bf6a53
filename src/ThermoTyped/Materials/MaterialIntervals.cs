namespace ThermoTyped;

/// <summary>The 95 % intervals of a material's Cp and H, from those of the estimates behind its pieces.</summary>
internal static class MaterialIntervals
{
    // A margin is smooth within a segment, so Simpson's rule integrates it well from three points.
    private static readonly (double Share, double Sixths)[] SimpsonsRule = [(0, 1), (0.5, 4), (1, 1)];

    public static (double Low, double High) HeatCapacityInterval(this MaterialPlan plan, double kelvin, double value)
    {
        var piece = plan.Segments.Find(piece => kelvin <= piece.Segment.Max) ?? plan.Segments[^1];
        var (below, above) = Margins(piece.EstimateAt(Math.Clamp(kelvin, piece.Segment.Min, piece.Segment.Max)));
        return (value - below, value + above);
    }

    /// <summary>Adds up the margins of everything that lies between 298.15 K and the temperature.</summary>
    public static (double Low, double High) EnthalpyInterval(this MaterialPlan plan, double kelvin, double value)
    {
        var from = Math.Min(kelvin, Physics.StandardKelvin);
        var to = Math.Max(kelvin, Physics.StandardKelvin);
        var (below, above) = plan.MarginsOfMeltingPoint(from, to);
        foreach (var piece in plan.Segments)
        {
            var isEntered = piece.Segment.Min >= from && piece.Segment.Min < to;
            var onEntry = Margins(isEntered ? piece.Entry.Estimate : null);
            var within = piece.EnthalpyMargins(from, to);
            below += onEntry.Below + within.Below;
            above += onEntry.Above + within.Above;
        }

        // Below 298.15 K, a higher Cp means a lower H.
        return kelvin >= Physics.StandardKelvin ? (value - below, value + above) : (value - above, value + below);
    }

    /// <summary>
    /// An estimated melting point may truly lie on the other side of either temperature. The heat of melting may then
    /// have been counted in error, or be missing.
    /// </summary>
    public static (double Below, double Above) MarginsOfMeltingPoint(this MaterialPlan plan, double from, double to)
    {
        if (plan.MeltingEstimate is not { Source: ValueSource.Estimated, Low: { } low, High: { } high } melting)
        {
            return (0, 0);
        }

        var isInDoubt = from < to && ((from > low && from < high) || (to > low && to < high));
        if (!isInDoubt || !plan.HeatOfMelting().TryGet(out var heat, out _))
        {
            return (0, 0);
        }

        var isCounted = melting.Value >= from && melting.Value < to;
        var (below, above) = Margins(heat.Estimate);
        return isCounted ? (heat.Value - below, 0) : (0, heat.Value + above);
    }

    /// <summary>The margins of a piece's Cp, integrated over its part between two temperatures.</summary>
    public static (double Below, double Above) EnthalpyMargins(this PhaseSegment piece, double from, double to)
    {
        var crossed = piece.Segment.Within(from, to);
        var width = crossed.Max - crossed.Min;
        if (width <= 0)
        {
            return (0, 0);
        }

        var below = 0.0;
        var above = 0.0;
        foreach (var (share, sixths) in SimpsonsRule)
        {
            var margins = Margins(piece.EstimateAt(crossed.Min + (share * width)));
            below += margins.Below * sixths * width / 6;
            above += margins.Above * sixths * width / 6;
        }

        return (below, above);
    }

    /// <summary>How far the interval reaches on each side. What was given has no margins.</summary>
    public static (double Below, double Above) Margins(Estimate? estimate) =>
        estimate is { Low: { } low, High: { } high } ? (estimate.Value - low, high - estimate.Value) : (0, 0);
}

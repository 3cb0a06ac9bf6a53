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
        var meltsBetween = plan.MeltingPoint is { } melting && melting.Kelvin >= from && melting.Kelvin < to;
        var (below, above) = Margins(meltsBetween ? plan.MeltingEstimate : null);
        foreach (var piece in plan.Segments)
        {
            var crossed = piece.Segment.Within(from, to);
            var width = crossed.Max - crossed.Min;
            if (width <= 0)
            {
                continue;
            }

            foreach (var (share, sixths) in SimpsonsRule)
            {
                var margins = Margins(piece.EstimateAt(crossed.Min + (share * width)));
                below += margins.Below * sixths * width / 6;
                above += margins.Above * sixths * width / 6;
            }
        }

        // Below 298.15 K, a higher Cp means a lower H.
        return kelvin >= Physics.StandardKelvin ? (value - below, value + above) : (value - above, value + below);
    }

    /// <summary>How far the interval reaches on each side. What was not estimated has no margins.</summary>
    private static (double Below, double Above) Margins(Estimate? estimate) =>
        estimate is { Low: { } low, High: { } high } ? (estimate.Value - low, high - estimate.Value) : (0, 0);
}

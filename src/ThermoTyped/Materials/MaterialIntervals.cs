namespace ThermoTyped;

/// <summary>The 95 % intervals of a material's Cp and H, from those of the estimates behind its pieces.</summary>
internal static class MaterialIntervals
{
    // A margin is smooth within a segment, so Simpson's rule integrates it well from three points.
    private static readonly (double Share, double Sixths)[] SimpsonsRule = [(0, 1), (0.5, 4), (1, 1)];

    public static (double Low, double High) HeatCapacityInterval(this MaterialPlan plan, double kelvin, double value)
    {
        var (below, above) = plan.IsInMushyZone(kelvin) ? plan.MarginsOfMush() : plan.MarginsOfPiece(kelvin);
        return (value - below, value + above);
    }

    /// <summary>Adds up the margins of everything that lies between 298.15 K and the temperature.</summary>
    public static (double Low, double High) EnthalpyInterval(this MaterialPlan plan, double kelvin, double value)
    {
        var (below, above) = plan.MarginsFromStandard(kelvin);
        return (value - below, value + above);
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

    private static bool IsInMushyZone(this MaterialPlan plan, double kelvin) =>
        plan.Options.MushyWidth > 0
        && plan.MeltingPoint is not null
        && kelvin > plan.MushyZone.Solidus
        && kelvin <= plan.MushyZone.Liquidus;

    private static (double Below, double Above) MarginsOfPiece(this MaterialPlan plan, double kelvin)
    {
        var piece = plan.Segments.Find(piece => kelvin <= piece.Segment.Max) ?? plan.Segments[^1];
        return Margins(piece.EstimateAt(Math.Clamp(kelvin, piece.Segment.Min, piece.Segment.Max)));
    }

    /// <summary>The zone's Cp is its whole heat, the latent part too, over its width.</summary>
    private static (double Below, double Above) MarginsOfMush(this MaterialPlan plan)
    {
        var (below, above) = plan.MarginsBetween(plan.MushyZone.Solidus, plan.MushyZone.Liquidus);
        return (below / plan.Options.MushyWidth, above / plan.Options.MushyWidth);
    }

    private static (double Below, double Above) MarginsFromStandard(this MaterialPlan plan, double kelvin)
    {
        if (plan.IsInMushyZone(kelvin) && kelvin < plan.MushyZone.Liquidus)
        {
            // H runs straight across the zone, and so do its margins.
            var (solidus, liquidus) = plan.MushyZone;
            var share = (kelvin - solidus) / (liquidus - solidus);
            var (cold, hot) = (plan.MarginsFromStandard(solidus), plan.MarginsFromStandard(liquidus));
            return (double.Lerp(cold.Below, hot.Below, share), double.Lerp(cold.Above, hot.Above, share));
        }

        var from = Math.Min(kelvin, Physics.StandardKelvin);
        var to = Math.Max(kelvin, Physics.StandardKelvin);
        var own = plan.MarginsBetween(from, to);
        var ofBridge = plan.Origin?.Bridge?.MarginsBetween(0, double.MaxValue) ?? (0, 0);
        var ofMelting = plan.MarginsOfMeltingPoint(from, to);
        var below = own.Below + ofBridge.Below + ofMelting.Below;
        var above = own.Above + ofBridge.Above + ofMelting.Above;

        // Below 298.15 K, a higher Cp means a lower H.
        return kelvin >= Physics.StandardKelvin ? (below, above) : (above, below);
    }

    /// <summary>Every point of a curve crosses the same pieces on its way from 298.15 K, so theirs are kept.</summary>
    private static (double Below, double Above) MarginsWithin(
        this MaterialPlan plan,
        PhaseSegment piece,
        double from,
        double to
    )
    {
        var isCrossed = from == Physics.StandardKelvin && to >= piece.Segment.Max;
        return isCrossed
            ? plan.MarginsOfCrossed.GetOrAdd(piece.Segment.Max, end => piece.EnthalpyMargins(from, end))
            : piece.EnthalpyMargins(from, to);
    }

    private static (double Below, double Above) MarginsBetween(this MaterialPlan plan, double from, double to)
    {
        var below = 0.0;
        var above = 0.0;
        foreach (var piece in plan.Segments)
        {
            var isEntered = piece.Segment.Min >= from && piece.Segment.Min < to;
            var onEntry = Margins(isEntered ? piece.Entry.Estimate : null);
            var within = plan.MarginsWithin(piece, from, to);
            below += onEntry.Below + within.Below;
            above += onEntry.Above + within.Above;
        }

        return (below, above);
    }
}

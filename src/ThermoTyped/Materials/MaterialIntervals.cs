namespace ThermoTyped;

/// <summary>
/// The 95 % intervals of a material's Cp and H, from those of the estimates behind its pieces. All errors are taken to
/// lean one way, and all temperatures are in K.
/// </summary>
internal static class MaterialIntervals
{
    // An error is smooth within a segment, so Simpson's rule integrates it well from three points.
    private static readonly (double Share, double Sixths)[] SimpsonsRule = [(0, 1), (0.5, 4), (1, 1)];

    // Over this share of its temperature an error hardly bends. A mixture of many components has hundreds of such pieces.
    private const double Narrow = 0.03;
    private static readonly (double Share, double Sixths)[] MidpointRule = [(0.5, 6)];

    public static (double Low, double High) HeatCapacityInterval(this MaterialPlan plan, double kelvin, double value) =>
        (plan.IsInMushyZone(kelvin) ? plan.ErrorOfMush() : StatedError(plan.EstimateAt(kelvin))).Around(value);

    /// <summary>Adds up the errors of everything that lies between 298.15 K and the temperature.</summary>
    public static (double Low, double High) EnthalpyInterval(this MaterialPlan plan, double kelvin, double value) =>
        plan.ErrorFromStandard(kelvin).Around(value);

    /// <summary>Whether everything behind <see cref="HeatCapacityInterval"/> has an interval of its own.</summary>
    public static bool HasHeatCapacityInterval(this MaterialPlan plan, double kelvin) =>
        plan.IsInMushyZone(kelvin)
            ? plan.HasIntervalsBetween(plan.MushyZone.Solidus, plan.MushyZone.Liquidus)
            : HasInterval(plan.EstimateAt(kelvin));

    /// <summary>Whether everything behind <see cref="EnthalpyInterval"/> has an interval of its own.</summary>
    public static bool HasEnthalpyInterval(this MaterialPlan plan, double kelvin)
    {
        var ofWarming = plan.HasIntervalsBetween(
            Math.Min(kelvin, Physics.StandardKelvin),
            Math.Max(kelvin, Physics.StandardKelvin)
        );
        var ofBridge = plan.Origin?.Bridge?.HasIntervalsBetween(0, double.MaxValue) ?? true;
        return ofWarming && ofBridge && (!plan.IsInMushyZone(kelvin) || plan.HasHeatCapacityInterval(kelvin));
    }

    public static bool HasInterval(Estimate? estimate) => estimate is { Answer.Bounds.IsKnown: true };

    /// <summary>
    /// The error in a heat of warming from where an estimated melting point lies. If that is truly on the other side of
    /// either temperature, the heat of melting has been counted wrongly, or is missing.
    /// </summary>
    public static Interval ErrorOfMeltingPoint(this MaterialPlan plan, double from, double to)
    {
        if (plan.JointMelting is { } joint)
        {
            return joint.ErrorBetween(from, to);
        }

        if (plan.Melting?.Estimate is not { Source: ValueSource.Estimated, Low: { } low, High: { } high } melting)
        {
            return Interval.NoError;
        }

        var isInDoubt = from < to && ((from > low && from < high) || (to > low && to < high));
        if (!isInDoubt || !plan.HeatOfMelting().TryGet(out var heat, out _))
        {
            return Interval.NoError;
        }

        var isCounted = melting.Value >= from && melting.Value < to;
        var (least, most) = StatedError(heat).Around(heat.Value);
        return isCounted ? Interval.Between(-least, 0) : Interval.Between(0, most);
    }

    /// <summary>The error of a piece's Cp, integrated over its part between two temperatures.</summary>
    public static Interval EnthalpyError(this PhaseSegment piece, double from, double to)
    {
        var crossed = piece.Segment.Within(from, to);
        var width = crossed.Max - crossed.Min;
        if (width <= 0)
        {
            return Interval.NoError;
        }

        var rule = width < Narrow * crossed.Min ? MidpointRule : SimpsonsRule;
        return rule.Select(point =>
                StatedError(piece.EstimateAt(crossed.Min + (point.Share * width))).Times(point.Sixths * width / 6)
            )
            .Sum();
    }

    /// <summary>
    /// The error of a value, or none if that is unknown. It is for the members of <see cref="Material"/> and
    /// <see cref="HeatPart"/> that give plain numbers, beside which others say whether those are known. Nowhere else
    /// does an unknown interval lose its width.
    /// </summary>
    public static Interval StatedError(Estimate? estimate) =>
        estimate?.Answer.Error.Or(Interval.NoError) ?? Interval.NoError;

    /// <summary>The ends of the interval of a value that has this stated error.</summary>
    public static (double Low, double High) Around(this Interval error, double value) =>
        error.Plus(value).AsPair()!.Value;

    private static bool IsInMushyZone(this MaterialPlan plan, double kelvin) =>
        plan.HasMushyZone && kelvin > plan.MushyZone.Solidus && kelvin <= plan.MushyZone.Liquidus;

    private static bool HasIntervalsBetween(this MaterialPlan plan, double from, double to)
    {
        var heats = plan.Phases.Where(phase => phase.Min >= from && phase.Min < to).Select(phase => phase.EntryHeat);
        var pieces = plan.Segments.Where(piece => piece.Segment.Overlaps(from, to));
        return heats.OfType<Estimate>().All(HasInterval) && pieces.All(piece => HasInterval(piece.EstimateAtMiddle));
    }

    private static Estimate? EstimateAt(this MaterialPlan plan, double kelvin)
    {
        var piece = plan.PieceAt(kelvin);
        return piece.EstimateAt(Math.Clamp(kelvin, piece.Segment.Min, piece.Segment.Max));
    }

    /// <summary>The zone's Cp is its whole heat, the latent part too, over its width.</summary>
    private static Interval ErrorOfMush(this MaterialPlan plan) =>
        plan.ErrorBetween(plan.MushyZone.Solidus, plan.MushyZone.Liquidus).Times(1 / plan.Options.MushyWidth);

    private static Interval ErrorFromStandard(this MaterialPlan plan, double kelvin)
    {
        if (plan.IsInMushyZone(kelvin) && kelvin < plan.MushyZone.Liquidus)
        {
            // H runs straight across the zone, and so does its error.
            var (solidus, liquidus) = plan.MushyZone;
            var share = (kelvin - solidus) / (liquidus - solidus);
            return plan.ErrorFromStandard(solidus).Toward(plan.ErrorFromStandard(liquidus), share);
        }

        var from = Math.Min(kelvin, Physics.StandardKelvin);
        var to = Math.Max(kelvin, Physics.StandardKelvin);
        var ofBridge = plan.Origin?.Bridge?.ErrorBetween(0, double.MaxValue) ?? Interval.NoError;
        var ofWarming = plan.ErrorBetween(from, to).Plus(ofBridge).Plus(plan.ErrorOfMeltingPoint(from, to));

        // Below 298.15 K, a higher Cp means a lower H.
        return kelvin >= Physics.StandardKelvin ? ofWarming : ofWarming.Times(-1);
    }

    private static Interval ErrorBetween(this MaterialPlan plan, double from, double to)
    {
        var ofHeats = plan
            .Phases.Where(phase => phase.Min >= from && phase.Min < to)
            .Select(phase => StatedError(phase.EntryHeat));
        var ofPieces = plan.Segments.Select(piece => plan.ErrorWithin(piece, from, to));
        return ofHeats.Sum().Plus(ofPieces.Sum());
    }

    /// <summary>
    /// Every point of a curve crosses the same pieces on its way from 298.15 K, so their errors are kept.
    /// </summary>
    private static Interval ErrorWithin(this MaterialPlan plan, PhaseSegment piece, double from, double to)
    {
        var isCrossed = from == Physics.StandardKelvin && to >= piece.Segment.Max;
        return isCrossed
            ? plan.ErrorsOfCrossed.GetOrAdd(piece.Segment.Max, end => piece.EnthalpyError(from, end))
            : piece.EnthalpyError(from, to);
    }
}

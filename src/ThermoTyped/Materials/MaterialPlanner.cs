using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Finds each piece of a material and checks it once, so that a simulator's loop need not. It takes what the user gave,
/// then the phases that a method knows, and estimates what is left.
/// </summary>
internal sealed class MaterialPlanner(MaterialPlan plan, KnownPieces known)
{
    // How far above its melting point an estimated melt goes by default, in K.
    private const double DefaultMeltRange = 500;

    // How far past the end of an estimated curve to look for the root that ended it, in K.
    private const double RootSearch = 50;

    private MaterialOptions Options => plan.Options;

    public static Result<MaterialPlan> Plan(Substance substance, MaterialOptions given)
    {
        // The lists are copied, since the caller may change its own.
        var options = given with
        {
            Transitions = [.. given.Transitions],
            Methods = [.. given.Methods],
            MeltingPoint = given.MeltingPoint ?? substance.UsualMeltingPoint,
        };
        var phases = substance.IsMixture ? [] : options.MethodFor(Property.SolidHeatCapacity).Phases(substance);
        var known = KnownPieces.Of(options, phases);
        var plan = new MaterialPlan(substance, options, known.MeltingPoint);
        return new MaterialPlanner(plan, known).AddPhases() is { } refusal ? refusal : plan;
    }

    private Refusal? AddPhases()
    {
        var top = Options.MaxTemperature?.Kelvin;
        var mushyWidth = Options.MushyWidth == 0 ? (double?)null : Options.MushyWidth;
        var badInput = Physics.CheckIfGiven(known.MeltingPoint?.Kelvin, "melting point in K")
            ?? Physics.CheckIfGiven(top, "highest temperature in K")
            ?? Physics.CheckIfGiven(mushyWidth, "mushy width in K");
        if (badInput is not null)
        {
            return badInput;
        }

        if (known.MeltingPoint is not { } melting)
        {
            return AddOneState(top);
        }

        if (top <= melting.Kelvin)
        {
            return new(RefusalKind.InvalidValue, "The highest temperature must lie above the melting point.");
        }

        return AddSolids(melting.Kelvin) ?? AddMelt(melting.Kelvin, top) ?? CheckMushyZone(melting.Kelvin);
    }

    /// <summary>With no melting point, a material is a solid throughout or a liquid throughout.</summary>
    private Refusal? AddOneState(double? top)
    {
        if (known.HeatOfMelting is not null || Options.MushyWidth > 0 || known is { Solid: not null, Liquid: not null })
        {
            return new(
                RefusalKind.MissingInput,
                "A heat of melting, a mushy width, or both a solid and a liquid need a melting point."
            );
        }

        var isLiquid = known.Solid is null && (known.Liquid is not null || plan.Substance.IsOrganic);
        return isLiquid ? Add(new(Property.LiquidHeatCapacity, known.Liquid) { To = top }) : AddSolids(top);
    }

    private Refusal? AddSolids(double? end)
    {
        var crystal = new PhaseOutline(Property.SolidHeatCapacity, known.Solid);
        foreach (var transition in known.Transitions)
        {
            var kelvin = transition.Temperature.Kelvin;
            var isInOrder = kelvin > (crystal.From ?? 0) && kelvin < (end ?? double.MaxValue);
            var takesUpHeat = transition.Heat.Value is >= 0 and <= double.MaxValue;
            if (!isInOrder || !takesUpHeat)
            {
                return new(
                    RefusalKind.InvalidValue,
                    $"The transition at {transition.Temperature} needs a temperature of its own "
                        + "below the end of the solid, and an enthalpy that is not negative."
                );
            }

            if (Add(crystal with { To = kelvin }) is { } refusal)
            {
                return refusal;
            }

            crystal = crystal with
            {
                Curve = transition.Above ?? crystal.Curve,
                From = kelvin,
                EntryHeat = transition.Heat.Value,
                EntryHeatSource = transition.Heat.Source,
            };
        }

        return Add(crystal with { To = end });
    }

    private Refusal? AddMelt(double melting, double? top)
    {
        if (!HeatOfMelting(melting).TryGet(out var heat, out var refusal))
        {
            return refusal;
        }

        // An estimated inorganic melt has a constant Cp, and so no end of its own.
        var isEndless = known.Liquid is null && !plan.Substance.IsOrganic;
        var melt = new PhaseOutline(Property.LiquidHeatCapacity, known.Liquid)
        {
            From = melting,
            To = top ?? (isEndless ? melting + DefaultMeltRange : null),
            EntryHeat = heat,
            EntryHeatSource = known.HeatOfMelting?.Source,
        };
        return Physics.CheckInput(heat, "enthalpy of melting") ?? Add(melt);
    }

    private Result<double> HeatOfMelting(double melting)
    {
        if (known.HeatOfMelting is { } heat)
        {
            return heat.Value;
        }

        if (!Ask(Property.FusionEnthalpy, melting).TryGet(out var estimate, out var refusal))
        {
            return refusal;
        }

        plan.MeltingEstimate = estimate;
        plan.Estimates.Add(estimate);
        return estimate.Value;
    }

    private Refusal? CheckMushyZone(double melting)
    {
        var melt = plan.Segments.FindIndex(piece => piece.IsLiquid);
        var halfWidth = Options.MushyWidth / 2;
        var fits =
            melting - halfWidth > plan.Segments[melt - 1].Segment.Min
            && melting + halfWidth < plan.Segments[melt].Segment.Max;
        return fits
            ? null
            : new(
                RefusalKind.InvalidValue,
                "The mushy zone reaches past the phases on either side of the melting point. Narrow it."
            );
    }

    private Refusal? Add(PhaseOutline phase)
    {
        var property = phase.HeatCapacity;
        var curve = phase.Curve?.Segments
            ?? IdealMixture.Curve(Options.MethodFor(property), property, plan.Substance, Options.Extrapolate);
        if (!curve.TryGet(out var segments, out var refusal))
        {
            return refusal;
        }

        var start = phase.From ?? segments[0].Min;
        var end = phase.To ?? segments[^1].Max;
        if (CheckReach(phase, segments, start, end) is { } tooShort)
        {
            return tooShort;
        }

        var pieces = segments
            .Where(segment => segment.Overlaps(start, end))
            .Select(segment => Piece(phase, segment.Within(start, end)))
            .ToList();
        pieces[0] = pieces[0] with { EntryHeat = phase.EntryHeat, EntryHeatSource = phase.EntryHeatSource };
        plan.Segments.AddRange(pieces);

        var estimateAt = pieces[0].EstimateAt;
        var isFirstOfItsState = plan.Estimates.All(estimate => estimate.Property != property);
        if (isFirstOfItsState && estimateAt(Math.Clamp(Physics.StandardKelvin, start, end)) is { } typical)
        {
            plan.Estimates.Add(typical);
        }

        // A curve that runs away or falls shows it at its hot end.
        plan.Warnings.AddRange(estimateAt(end)?.Warnings ?? []);
        return null;
    }

    private PhaseSegment Piece(PhaseOutline phase, Segment segment)
    {
        var piece = new PhaseSegment(segment, phase.IsLiquid);
        return phase.Curve is { } curve
            ? piece with
            {
                CurveSource = curve.Source,
            }
            : piece with
            {
                EstimateAt = EstimateAt,
            };

        Estimate? EstimateAt(double kelvin) =>
            Ask(phase.HeatCapacity, kelvin).TryGet(out var estimate, out _) ? estimate : null;
    }

    private static Refusal? CheckReach(PhaseOutline phase, Segment[] segments, double start, double end)
    {
        var min = segments[0].Min;
        var max = segments[^1].Max;
        if (start >= min && end <= max && start < end)
        {
            return null;
        }

        var isEstimated = phase.Curve is null;
        var pastTheEnd = segments[^1].EvaluateUnchecked(CurveFunction.HeatCapacity, Math.Min(end, max + RootSearch));
        if (isEstimated && end > max && pastTheEnd <= 0)
        {
            return new(
                RefusalKind.Unphysical,
                $"The estimated heat capacity turns negative near {max.Text("F0")} K, below {end.Text()} K. "
                    + "Use another method or a measured curve."
            );
        }

        var unreached = start < min || start >= max ? start : end;
        var state = phase.IsLiquid ? "liquid" : "solid";
        var remedy = isEstimated && !phase.IsLiquid ? Advice.Extrapolate : "";
        return Physics.OutOfRange(
            unreached,
            min,
            max,
            $"the {phase.Curve?.Source ?? "estimated"} {state}'s curve",
            remedy
        );
    }

    private Result<Estimate> Ask(Property property, double kelvin)
    {
        var conditions = new Conditions
        {
            Temperature = Temperature.FromKelvin(kelvin),
            MeltingPoint = known.MeltingPoint,
            Extrapolate = Options.Extrapolate,
        };
        return Estimator.Run(property, plan.Substance, conditions, Options.MethodFor(property));
    }

    /// <summary>
    /// A phase to add. Without a curve it is estimated, and an end that is not set is that of its curve.
    /// </summary>
    private sealed record PhaseOutline(Property HeatCapacity, KnownCurve? Curve)
    {
        public double? From { get; init; }

        public double? To { get; init; }

        public double EntryHeat { get; init; }

        public string? EntryHeatSource { get; init; }

        public bool IsLiquid => HeatCapacity.State == StateOfMatter.Liquid;
    }
}

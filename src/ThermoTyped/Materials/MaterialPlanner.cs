using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Finds each piece of a material and checks it once, so that a simulator's loop need not. It takes what the user gave,
/// then what is tabulated, and estimates what is left.
/// </summary>
internal sealed class MaterialPlanner(MaterialPlan plan)
{
    // How far past the end of an estimated curve to look for the root that ended it, in K.
    private const double RootSearch = 50;

    // The range in K of a phase that begins or ends beyond the usual range of its method.
    private const double Room = 50;

    // Molar masses that differ by less than this share are of one formula unit, with other atomic weights.
    private const double SameMass = 1e-3;

    private MaterialOptions Options => plan.Options;

    public static Result<MaterialPlan> Plan(Substance substance, MaterialOptions given)
    {
        if (!For(substance, given).TryGet(out var planner, out var refusal))
        {
            return refusal;
        }

        var whole = planner.AddAll();
        if (whole.Refusal is null || !planner.MeltsByTable)
        {
            return whole;
        }

        // The user's options may not suit a melt that only the table brought in. The material is then the solid alone,
        // whose warnings say where it melts.
        var solidOnly = planner.WithoutMelting().AddAll();
        return solidOnly.Refusal is null ? solidOnly : whole;
    }

    /// <summary>
    /// Plans only what lies strictly between two temperatures in K, so that a piece outside them cannot cause a
    /// refusal.
    /// </summary>
    public static Result<MaterialPlan> PlanBetween(Substance substance, MaterialOptions given, double cold, double hot)
    {
        var mayMelt = !given.DataOf(substance).States.IsGas;
        var options = given with { MushyWidth = 0, EstimateMeltingPoint = given.EstimateMeltingPoint && mayMelt };
        return For(substance, options).Then(planner => planner.AddBetween(cold, hot));
    }

    private bool MeltsByTable => plan.Melting is { IsAskedFor: false };

    private static Result<MaterialPlanner> For(Substance substance, MaterialOptions given)
    {
        // The lists are copied, since the caller may change its own.
        var options = given with
        {
            Solid = PerFormulaUnit(given.Solid),
            Liquid = PerFormulaUnit(given.Liquid),
            Transitions = [.. given.Transitions.Select(step => step with { Above = PerFormulaUnit(step.Above) })],
            Methods = [.. given.Methods],
        };
        return options.DataOf(substance).MeltingToUse().Select(melting => Start(substance, options, melting));

        HeatCapacityCurve? PerFormulaUnit(HeatCapacityCurve? curve)
        {
            var ratio = curve?.MolarMass.KilogramsPerMole / substance.MolarMass.KilogramsPerMole;
            var isOtherUnit = ratio is > 0 and < double.MaxValue && Math.Abs(ratio.Value - 1) > SameMass;
            return isOtherUnit ? curve!.Value.For(substance.MolarMass) : curve;
        }
    }

    private static MaterialPlanner Start(Substance substance, MaterialOptions given, Melting? melting)
    {
        // From here on, a melting point that a name brought or that was estimated serves as a given one does.
        var options = melting is { IsAskedFor: true } ? given with { MeltingPoint = melting.Temperature } : given;
        var plan = new MaterialPlan(substance, options, melting);
        if (melting?.Estimate is { } estimate)
        {
            plan.Estimates.Add(estimate);
            plan.Warnings.AddRange(
                estimate.Source == ValueSource.Estimated ? [EstimatedMelting.Warning(estimate)] : []
            );
        }

        return new(plan);
    }

    private MaterialPlanner WithoutMelting() => new(new(plan.Substance, Options, melting: null));

    private Result<MaterialPlan> AddAll()
    {
        var outline = new MaterialOutline(plan);
        if ((Options.Check() ?? Add(outline.Condensed().Select(outline.FromLowest)) ?? CheckMushyZone()) is { } refusal)
        {
            return refusal;
        }

        plan.Origin = Origin.Of(plan);
        if (plan.Origin?.Warning is { } warning)
        {
            plan.Warnings.Add(warning);
        }

        return plan;
    }

    private Result<MaterialPlan> AddBetween(double cold, double hot)
    {
        if (Options.Check() is { } badInput)
        {
            return badInput;
        }

        if (hot > Options.MaxTemperature?.Kelvin)
        {
            return new Refusal(
                RefusalKind.OutOfRange,
                $"{hot.Text()} K is above the highest temperature that was given."
            );
        }

        // Ice at 0 °C has still to melt.
        if (plan.Substance.StatedPhase == StateOfMatter.Solid && cold == plan.Melting?.Kelvin)
        {
            cold = Math.BitDecrement(cold);
        }

        if (cold < Options.MinTemperature?.Kelvin)
        {
            return new Refusal(
                RefusalKind.OutOfRange,
                $"{cold.Text()} K is below the lowest temperature that was given."
            );
        }

        var phases = new MaterialOutline(plan).WithGas();
        var refusal = Add(
            phases.Select<List<PhaseOutline>>(all =>
                [.. all.Select(phase => phase.Within(cold, hot)).OfType<PhaseOutline>()]
            )
        );
        if (refusal is not null)
        {
            return refusal;
        }

        foreach (var phase in phases.Value.Where(phase => phase.From == cold || phase.From == hot))
        {
            var text =
                $"The range ends exactly at the change of phase at {phase.From!.Value.Text()} K, whose heat is not counted.";
            plan.Warnings.Add(new(WarningKind.ChangeAtEnd, text));
        }

        return plan;
    }

    private Refusal? Add(Result<List<PhaseOutline>> outline) =>
        outline.TryGet(out var phases, out var refusal)
            ? phases.Select(Add).FirstOrDefault(fault => fault is not null)
            : refusal;

    /// <summary>The zone may swallow a tabulated transition, but not one that the user placed.</summary>
    private Refusal? CheckMushyZone()
    {
        if (Options.MushyWidth == 0 || plan.Melting is null)
        {
            return null;
        }

        var (solidus, liquidus) = plan.MushyZone;
        var (min, max) = (plan.Segments[0].Segment.Min, plan.Segments[^1].Segment.Max);
        var isLeftOut = max <= solidus || min >= liquidus;
        var fits =
            isLeftOut
            || (
                solidus > min && liquidus < max && Options.Transitions.All(given => given.Temperature.Kelvin < solidus)
            );
        return fits
            ? null
            : new(
                RefusalKind.InvalidValue,
                "The mushy zone reaches past the phases on either side of the melting point. Narrow it."
            );
    }

    private Refusal? Add(PhaseOutline phase)
    {
        var entry = phase.Entry?.Invoke();
        if (entry?.Refusal is { } noHeat)
        {
            return noHeat;
        }

        if (!CurveOf(phase).TryGet(out var segments, out var refusal))
        {
            return refusal;
        }

        var (start, end) = EndsOf(phase, segments);
        if (CheckReach(phase, segments, start, end) is { } tooShort)
        {
            return tooShort;
        }

        var pieces = segments
            .Where(segment => segment.Overlaps(start, end))
            .Select(segment => Piece(phase, segment.Within(start, end)));
        var added = new MaterialPhase(phase.State, entry?.Value is { Value: > 0 } heat ? heat : null, [.. pieces]);
        plan.Add(added);
        Record(added);
        return null;
    }

    /// <summary>
    /// Where a phase starts and ends. An end that nobody set is its method's usual one, so that an extrapolation goes
    /// no further than it must.
    /// </summary>
    private (double Start, double End) EndsOf(PhaseOutline phase, Segment[] curve)
    {
        var whole = (curve[0].Min, curve[^1].Max);
        var (min, max) = phase.Curve is null
            ? IdealMixture.UsualRange(Options.MethodFor(phase.HeatCapacity), phase.HeatCapacity, plan.Substance)
                ?? whole
            : whole;
        var start = phase.From ?? StartOf(phase, Math.Max(min, phase.Limits.Min), curve[0].Min);
        if (phase.To is { } given)
        {
            return (start, given);
        }

        // A phase that starts at or near the end of its method's usual range would have no width, and so goes on a
        // little.
        var needsRoom =
            start >= max || (phase.From is not null && phase.State == StateOfMatter.Liquid && plan.Substance.IsOrganic);
        var reach = Options.Extrapolate && start < max ? max : curve[^1].Max;
        var end = needsRoom ? Math.Max(max, Math.Min(start + Room, reach)) : max;
        return (start, Math.Min(end, phase.Limits.Max));
    }

    /// <summary>The cold end of the first phase.</summary>
    private double StartOf(PhaseOutline phase, double usual, double coldest)
    {
        var start = Options.MinTemperature?.Kelvin ?? usual;
        if (!(phase.To <= start))
        {
            return start;
        }

        return Math.Max(coldest, Math.Max(phase.To.Value - Room, phase.To.Value / 2));
    }

    private Result<Segment[]> CurveOf(PhaseOutline phase) =>
        phase.Curve is { } given
            ? new[] { given.Segment }
            : IdealMixture.Curve(
                Options.MethodFor(phase.HeatCapacity),
                phase.HeatCapacity,
                plan.Substance,
                Options.Extrapolate
            );

    private PhaseSegment Piece(PhaseOutline phase, Segment segment)
    {
        if (phase.Curve is { } given)
        {
            return new(segment, phase.State, GivenAt) { IsAnchored = given.IsAnchored };
        }

        return new(segment, phase.State, EstimateAt)
        {
            IsBeyondUsualRange = segment.Max <= phase.Usual.Min || segment.Min >= phase.Usual.Max,
        };

        Estimate GivenAt(double kelvin) =>
            phase.HeatCapacity.GivenEstimate(
                segment.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin),
                plan.Substance
            );

        Estimate? EstimateAt(double kelvin)
        {
            // To a method, the boundary between two pieces belongs to the colder one.
            var inside = Math.Max(kelvin, Math.BitIncrement(segment.Min));
            return plan.Value(phase.HeatCapacity, inside).TryGet(out var estimate, out _) ? estimate : null;
        }
    }

    /// <summary>Notes the estimates behind a phase, and their warnings.</summary>
    private void Record(MaterialPhase phase)
    {
        if (phase is { State: StateOfMatter.Liquid, EntryHeat: { IsGiven: false } heat })
        {
            plan.Estimates.Add(heat);
        }

        var asked = Array.FindAll(phase.Pieces, piece => !piece.IsBeyondUsualRange);
        if (asked.Length == 0)
        {
            return;
        }

        var (nearest, kelvin) = PhaseSegment.NearestToRoom(asked);
        var isFirstOfItsState = plan.Estimates.All(estimate => estimate.Property.State != phase.State);
        if (isFirstOfItsState && nearest.EstimateAt(kelvin) is { IsGiven: false } typical)
        {
            plan.Estimates.Add(typical);
        }

        // An extrapolation on cooling shows at the cold end.
        if (asked[0] == plan.Segments[0])
        {
            plan.Warnings.AddRange(asked[0].EstimateAt(asked[0].Segment.Min)?.TypedWarnings ?? []);
        }

        // A curve that runs away or falls shows it at its hot end.
        plan.Warnings.AddRange(asked.SelectMany(piece => piece.EstimateAt(piece.Segment.Max)?.TypedWarnings ?? []));
    }

    private Refusal? CheckReach(PhaseOutline phase, Segment[] segments, double start, double end)
    {
        var min = segments[0].Min;
        var max = segments[^1].Max;
        if (start >= min && end <= max && start < end)
        {
            return null;
        }

        var isGiven = phase.Curve is not null;
        var pastTheEnd = segments[^1].EvaluateUnchecked(CurveFunction.HeatCapacity, Math.Min(end, max + RootSearch));
        if (!isGiven && end > max && pastTheEnd <= 0)
        {
            return new(
                RefusalKind.Unphysical,
                $"The estimated heat capacity turns negative near {max.Text("F0")} K, below {end.Text()} K. "
                    + "Use another method or a measured curve."
            );
        }

        var unreached = start < min || start >= max ? start : end;
        var owner = $"the {(isGiven ? "given " : "")}{phase.State.Word()}'s curve";
        var mayHelp = !Options.Extrapolate && !isGiven && phase.State != StateOfMatter.Liquid;
        var remedy = mayHelp ? Remedy.Extrapolate : null;
        return Physics.OutOfRange(unreached, min, max, owner, remedy);
    }
}

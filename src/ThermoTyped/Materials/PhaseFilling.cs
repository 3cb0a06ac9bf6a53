using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Fills the outline of each phase and checks it once, so that a simulator's loop need not. It takes what the user gave,
/// then what is tabulated, and estimates what is left.
/// </summary>
internal sealed class PhaseFilling(MaterialPlan plan)
{
    /// <summary>The range in K of a phase that begins or ends beyond the usual range of its method.</summary>
    public const double Room = 50;

    // How far past the end of an estimated curve to look for the root that ended it, in K.
    private const double RootSearch = 50;

    private MaterialOptions Options => plan.Options;

    /// <summary>Adds the phases to the plan, as far as the first that cannot be had.</summary>
    public Refusal? AddAll(Result<List<PhaseOutline>> outline) =>
        outline.TryGet(out var phases, out var refusal)
            ? phases.Select(Add).FirstOrDefault(fault => fault is not null)
            : refusal;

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
            .Select(segment => Piece(phase, segment.Within(start, end)))
            .SelectMany(piece => phase.Curve is null ? plan.Measured.Move(piece) : [piece]);
        var added = new MaterialPhase(phase.State, entry?.Value is { Value: > 0 } heat ? heat : null, [.. pieces])
        {
            Change = plan.Phases is [.., var colder] ? new(colder.State, phase.State) : null,
        };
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
            start >= max
            || (phase.From is not null && phase.State == StateOfMatter.Liquid && plan.Substance.IsMolecule);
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
        if (phase is { State: not StateOfMatter.Solid, EntryHeat: { IsGiven: false } heat })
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
        var remedy = !isGiven && ReachesByExtrapolation(phase, unreached) ? Remedy.Extrapolate : null;
        return Physics.OutOfRange(unreached, min, max, owner, remedy);
    }

    private bool ReachesByExtrapolation(PhaseOutline phase, double kelvin)
    {
        var method = Options.MethodFor(phase.HeatCapacity);
        return !Options.Extrapolate
            && IdealMixture
                .Curve(method, phase.HeatCapacity, plan.Substance, extrapolate: true)
                .TryGet(out var curve, out _)
            && kelvin >= curve[0].Min
            && kelvin <= curve[^1].Max;
    }
}

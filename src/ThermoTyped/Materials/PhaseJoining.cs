using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Joins a plan's phases into one curve, whose H and S run on from each piece to the next.</summary>
internal static class PhaseJoining
{
    /// <summary>One segment for each of the plan's pieces, with melting all at one temperature.</summary>
    public static Segment[] WithoutMushyZone(this MaterialPlan plan) =>
        plan.Chain(plan.Phases, plan.Origin ?? new(Physics.StandardKelvin, 0, 0));

    public static MeltingCurve Join(this MaterialPlan plan)
    {
        var sharp = plan.WithoutMushyZone();
        return MeltingCurve.Of(plan.HasMushyZone ? plan.WithMushyZone(sharp) : sharp, plan.LiquidShareAt);
    }

    /// <summary>The share of the mass that is liquid at a temperature in K, with melting all at one temperature.</summary>
    private static double LiquidShareAt(this MaterialPlan plan, double kelvin)
    {
        var piece = plan.PieceAt(kelvin);
        if (piece.MoltenAt is { } moltenAt)
        {
            return moltenAt(kelvin);
        }

        if (piece.PortionsAt is null)
        {
            return piece.State == StateOfMatter.Liquid ? 1 : 0;
        }

        var portions = piece.PortionsAt(kelvin);
        var liquid = portions.Where(portion => portion.State == StateOfMatter.Liquid);
        return liquid.Sum(portion => portion.Grams) / portions.Sum(portion => portion.Grams);
    }

    /// <summary>
    /// Puts a segment of constant Cp before the melt, which takes H from the solid's value to the liquid's.
    /// </summary>
    private static Segment[] WithMushyZone(this MaterialPlan plan, Segment[] sharp)
    {
        var (solidus, liquidus) = plan.MushyZone;
        var curve = new Piecewise(sharp);
        var rise = curve.At(CurveFunction.Enthalpy, liquidus).Value - curve.At(CurveFunction.Enthalpy, solidus).Value;
        var piece = new PhaseSegment(
            Segment.Constant(rise / (liquidus - solidus), solidus, liquidus),
            StateOfMatter.None,
            EstimateAt: _ => null
        );
        var mush = new MaterialPhase(StateOfMatter.None, EntryHeat: null, [piece]);
        var solids = plan.PhasesWithin(0, solidus);
        var melt = plan.PhasesWithin(liquidus, double.MaxValue);

        // H and S stay as they were on the side of the melting point where 298.15 K is, even if that is in the zone.
        var kelvin = Physics.StandardKelvin > plan.Melting!.Kelvin ? liquidus : solidus;
        var unchanged = new Origin(
            kelvin,
            curve.At(CurveFunction.Enthalpy, kelvin).Value,
            curve.At(CurveFunction.Entropy, kelvin).Value
        );
        return plan.Chain([.. solids, mush, .. melt], unchanged);
    }

    private static List<MaterialPhase> PhasesWithin(this MaterialPlan plan, double min, double max) =>
        [.. plan.Phases.Select(phase => phase.Within(min, max)).OfType<MaterialPhase>()];

    /// <summary>The segments with H and S running on from one to the next, and through the origin.</summary>
    public static Segment[] Chain(this MaterialPlan plan, IEnumerable<MaterialPhase> phases, Origin origin)
    {
        var holdsEdges = plan.Options.OutOfRange == OutOfRange.HoldEdge;
        var chain = new List<Segment>();
        foreach (var phase in phases)
        {
            var heat = phase.EntryHeat?.Value ?? 0;
            foreach (var piece in phase.Pieces)
            {
                var segment = piece.Segment with { HoldsEdges = holdsEdges };
                chain.Add(chain.Count == 0 ? segment : Continuing(chain[^1], segment, heat));
                heat = 0;
            }
        }

        var segments = chain.ToArray();
        var atOrigin = segments[new Piecewise(segments).IndexOf(origin.Kelvin)];
        var enthalpy = origin.Enthalpy - atOrigin.EvaluateUnchecked(CurveFunction.Enthalpy, origin.Kelvin);
        var entropy = origin.Entropy - atOrigin.EvaluateUnchecked(CurveFunction.Entropy, origin.Kelvin);
        return Array.ConvertAll(segments, segment => segment.Shifted(enthalpy, entropy));
    }

    // H steps by the heat and S by the heat over T, so that G does not step.
    private static Segment Continuing(Segment colder, Segment hotter, double heat)
    {
        var kelvin = hotter.Min;
        var enthalpy = colder.EvaluateUnchecked(CurveFunction.Enthalpy, kelvin) + heat;
        var entropy = colder.EvaluateUnchecked(CurveFunction.Entropy, kelvin) + (heat / kelvin);
        return hotter.Through(kelvin, enthalpy, entropy);
    }
}

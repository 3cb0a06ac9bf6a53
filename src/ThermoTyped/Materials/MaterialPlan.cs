using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>One smooth piece of a material's Cp. A phase is one or more of them.</summary>
internal sealed record PhaseSegment(Segment Segment, bool IsLiquid)
{
    /// <summary>The heat in J/mol taken up on entering it. Within a phase it is zero.</summary>
    public double EntryHeat { get; init; }

    /// <summary>Where that heat came from, unless it was estimated.</summary>
    public string? EntryHeatSource { get; init; }

    /// <summary>Where the curve came from, unless it was estimated.</summary>
    public string? CurveSource { get; init; }

    /// <summary>The estimate of Cp at a temperature in K, if the curve was estimated.</summary>
    public Func<double, Estimate?> EstimateAt { get; init; } = _ => null;
}

/// <summary>A material's pieces, checked, with where each came from.</summary>
internal sealed class MaterialPlan(Substance substance, MaterialOptions options, Temperature? meltingPoint)
{
    public Substance Substance => substance;

    public MaterialOptions Options => options;

    public Temperature? MeltingPoint => meltingPoint;

    /// <summary>Coldest first.</summary>
    public List<PhaseSegment> Segments { get; } = [];

    public List<Estimate> Estimates { get; } = [];

    /// <summary>Null unless the heat of melting was estimated.</summary>
    public Estimate? MeltingEstimate { get; set; }

    public List<string> Warnings { get; } = [];

    /// <summary>The segments joined, melting all at one temperature.</summary>
    public Segment[] WithoutMushyZone() => Chain(Segments);

    public Phases Join()
    {
        var sharp = WithoutMushyZone();
        var melt = Segments.FindIndex(piece => piece.IsLiquid);
        if (melt < 0)
        {
            return Phases.AllSolid(sharp);
        }

        if (melt == 0)
        {
            return Phases.AllLiquid(sharp);
        }

        if (options.MushyWidth == 0)
        {
            return new(sharp, solidus: sharp[melt - 1].Ends.MaxEnthalpy, liquidus: sharp[melt].Ends.MinEnthalpy);
        }

        var mushy = WithMushyZone(sharp, melt);
        return new(mushy, solidus: mushy[melt].Ends.MinEnthalpy, liquidus: mushy[melt].Ends.MaxEnthalpy);
    }

    /// <summary>
    /// Puts a segment of constant Cp before the melt, which takes H from the solid's value to the liquid's.
    /// </summary>
    private Segment[] WithMushyZone(Segment[] sharp, int melt)
    {
        var width = options.MushyWidth;
        var solid = sharp[melt - 1] with { Max = sharp[melt].Min - (width / 2) };
        var liquid = sharp[melt] with { Min = solid.Max + width };
        var mush = Segment.Constant((liquid.Ends.MinEnthalpy - solid.Ends.MaxEnthalpy) / width, solid.Max, liquid.Min);

        var pieces = Segments.Zip(sharp, (piece, joined) => piece with { Segment = joined }).ToList();
        pieces[melt - 1] = pieces[melt - 1] with { Segment = solid };
        pieces[melt] = pieces[melt] with { Segment = liquid, EntryHeat = 0 };
        pieces.Insert(melt, new(mush, IsLiquid: false));
        return Chain(pieces);
    }

    /// <summary>The segments with H and S running on from one to the next, and zero at 298.15 K.</summary>
    private Segment[] Chain(List<PhaseSegment> pieces)
    {
        var segments = new Segment[pieces.Count];
        for (var i = 0; i < pieces.Count; i++)
        {
            var segment = pieces[i].Segment with { HoldsEdges = options.OutOfRange == OutOfRange.HoldEdge };
            segments[i] = i == 0 ? segment : Continuing(segments[i - 1], segment, pieces[i].EntryHeat);
        }

        var standard = segments[new Piecewise(segments).IndexOf(Physics.StandardKelvin)];
        var enthalpy = standard.EvaluateUnchecked(CurveFunction.Enthalpy, Physics.StandardKelvin);
        var entropy = standard.EvaluateUnchecked(CurveFunction.Entropy, Physics.StandardKelvin);
        return Array.ConvertAll(segments, segment => segment.Shifted(-enthalpy, -entropy));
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

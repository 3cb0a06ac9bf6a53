using System.Collections.Concurrent;
using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A material's pieces, checked, with where each came from.</summary>
internal sealed class MaterialPlan(Substance substance, MaterialOptions options, Temperature? meltingPoint)
{
    public Substance Substance => substance;

    public MaterialOptions Options => options;

    public Temperature? MeltingPoint => meltingPoint;

    /// <summary>What stands behind the melting point, if that was to be estimated.</summary>
    public Estimate? MeltingEstimate { get; init; }

    /// <summary>Null if the range holds 298.15 K.</summary>
    public Origin? Origin { get; set; }

    /// <summary>Coldest first.</summary>
    public List<PhaseSegment> Segments { get; } = [];

    public List<Estimate> Estimates { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>Where what the user gave of the solid does not sit well with the tables.</summary>
    public List<string> Doubts { get; } = [];

    /// <summary>Where a value that the user gave may be in another unit.</summary>
    public List<string> DoubtsOfGiven => field ??= [.. Options.DoubtsFor(Substance)];

    /// <summary>The margins of H over each piece's part above 298.15 K, by the temperature at which it ends.</summary>
    public ConcurrentDictionary<double, (double Below, double Above)> MarginsOfCrossed => field ??= new();

    public IEnumerable<string> AllWarnings =>
        Estimates
            .SelectMany(estimate => estimate.Warnings)
            .Concat(Warnings)
            .Concat(Doubts)
            .Concat(DoubtsOfGiven)
            .Distinct();

    /// <summary>Where melting starts and ends, in K.</summary>
    public (double Solidus, double Liquidus) MushyZone =>
        (meltingPoint!.Value.Kelvin - (options.MushyWidth / 2), meltingPoint.Value.Kelvin + (options.MushyWidth / 2));

    /// <summary>The range without its spare ends, in K.</summary>
    public (double Min, double Max) UsualRange
    {
        get
        {
            var asked = Segments.FindAll(piece => !piece.IsSpare);
            var pieces = asked.Count > 0 ? asked : Segments;
            return (pieces[0].Segment.Min, pieces[^1].Segment.Max);
        }
    }

    /// <summary>The one warning for the spare ends, if there are any.</summary>
    public string? WarningOfSpare =>
        Segments.Exists(piece => piece.IsSpare)
            ? $"Outside {UsualRange.Min.Text()} to {UsualRange.Max.Text()} K this goes past the table, "
                + "and its Cp is estimated."
            : null;

    public Result<Estimate> Ask(Property property, double kelvin) =>
        Estimator.Run(property, substance, ConditionsAt(kelvin), options.MethodFor(property));

    public Conditions ConditionsAt(double kelvin) =>
        new()
        {
            Temperature = Temperature.FromKelvin(kelvin),
            MeltingPoint = meltingPoint,
            MeltingEstimate = MeltingEstimate,
            Extrapolate = options.Extrapolate,
        };

    /// <summary>There must be a melting point.</summary>
    public Result<HeatStep> HeatOfMelting()
    {
        if (options.EnthalpyOfMelting is not { } given)
        {
            return Ask(Property.FusionEnthalpy, meltingPoint!.Value.Kelvin).Select(HeatStep.Of);
        }

        if (Physics.CheckInput(given.JoulesPerMole, "enthalpy of melting") is { } refusal)
        {
            return refusal;
        }

        return new HeatStep(given.JoulesPerMole, Estimate: null);
    }

    /// <summary>The segments joined, melting all at one temperature.</summary>
    public Segment[] WithoutMushyZone() => Chain(Segments, Origin ?? new(Physics.StandardKelvin, 0, 0));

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
            return new(
                sharp,
                MushyZone,
                solidus: sharp[melt - 1].Ends.MaxEnthalpy,
                liquidus: sharp[melt].Ends.MinEnthalpy
            );
        }

        return WithMushyZone(sharp);
    }

    /// <summary>
    /// Puts a segment of constant Cp before the melt, which takes H from the solid's value to the liquid's.
    /// </summary>
    private Phases WithMushyZone(Segment[] sharp)
    {
        var (solidus, liquidus) = MushyZone;
        var curve = new Piecewise(sharp);
        var rise = curve.At(CurveFunction.Enthalpy, liquidus).Value - curve.At(CurveFunction.Enthalpy, solidus).Value;
        var mush = Segment.Constant(rise / (liquidus - solidus), solidus, liquidus);

        var solids = PiecesWithin(0, solidus);
        var melt = PiecesWithin(liquidus, double.MaxValue);
        melt[0] = melt[0] with { Entry = HeatStep.None };
        // H and S stay as they were on the side of the melting point where 298.15 K is, even if that is in the zone.
        var kelvin = Physics.StandardKelvin > meltingPoint!.Value.Kelvin ? liquidus : solidus;
        var unchanged = new Origin(
            kelvin,
            curve.At(CurveFunction.Enthalpy, kelvin).Value,
            curve.At(CurveFunction.Entropy, kelvin).Value
        );
        var mushy = Chain([.. solids, new(mush, StateOfMatter.Solid), .. melt], unchanged);
        var ends = mushy[solids.Count].Ends;
        return new(mushy, MushyZone, solidus: ends.MinEnthalpy, liquidus: ends.MaxEnthalpy);
    }

    private List<PhaseSegment> PiecesWithin(double min, double max) =>
        [
            .. Segments
                .Where(piece => piece.Segment.Overlaps(min, max))
                .Select(piece => piece with { Segment = piece.Segment.Within(min, max) }),
        ];

    /// <summary>The segments with H and S running on from one to the next, and through the origin.</summary>
    private Segment[] Chain(List<PhaseSegment> pieces, Origin origin)
    {
        var segments = new Segment[pieces.Count];
        for (var i = 0; i < pieces.Count; i++)
        {
            var segment = pieces[i].Segment with { HoldsEdges = options.OutOfRange == OutOfRange.HoldEdge };
            segments[i] = i == 0 ? segment : Continuing(segments[i - 1], segment, pieces[i].Entry.Value);
        }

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

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A plan of a pure substance whose H and S are absolute, since they are fixed at one temperature. Its errors are
/// counted from there. Temperatures are in K.
/// </summary>
internal sealed class AnchoredPlan
{
    private const double Room = Physics.StandardKelvin;

    private readonly double _kelvin;
    private readonly AnchoredPlan? _parent;

    private AnchoredPlan(MaterialPlan plan, Segment[] segments, double kelvin, AnchoredPlan? parent)
    {
        Plan = plan;
        Segments = segments;
        _kelvin = kelvin;
        _parent = parent;
    }

    public MaterialPlan Plan { get; }

    /// <summary>One for each piece of the plan. H or S is counted from 298.15 K if its standard value is refused.</summary>
    public Segment[] Segments { get; }

    public required Result<Estimate> Formation { get; init; }

    public required Result<Estimate> Entropy { get; init; }

    /// <summary>Whether both its standard values are tabulated.</summary>
    public bool IsTabulated =>
        ValueOf(Formation)?.Source == ValueSource.Tabulated && ValueOf(Entropy)?.Source == ValueSource.Tabulated;

    private Estimate? HeatToParent { get; init; }

    /// <summary>Segments whose Cp is the size of the error of the plan's, so that their H and S are the errors of those.</summary>
    private Segment[] Errors => field ??= Plan.Chain(Plan.Phases.Select(ErrorsOf), new(_kelvin, 0, 0));

    /// <summary>By the standard values of a plan that holds 298.15 K.</summary>
    public static AnchoredPlan AtRoom(MaterialPlan plan)
    {
        var formation = StandardState.Find(Property.FormationEnthalpy, plan);
        var entropy = StandardState.Find(Property.SolidEntropy, plan);
        var enthalpyShift = Shift(formation, CurveFunction.Enthalpy);
        var entropyShift = Shift(entropy, CurveFunction.Entropy);
        var segments = Array.ConvertAll(plan.WithoutMushyZone(), segment =>
            segment.Shifted(enthalpyShift, entropyShift)
        );
        return new(plan, segments, Room, parent: null) { Formation = formation, Entropy = entropy };

        double Shift(Result<Estimate> standard, CurveFunction function) =>
            standard.TryGet(out var value, out _) ? StandardState.Shift(plan, value, function) : 0;
    }

    /// <summary>Another plan of the same substance, which agrees with this one at a temperature.</summary>
    public AnchoredPlan Continued(MaterialPlan other, double kelvin)
    {
        var origin = new Origin(kelvin, At(CurveFunction.Enthalpy, kelvin), At(CurveFunction.Entropy, kelvin));
        return new(other, other.Chain(other.Phases, origin), kelvin, this) { Formation = Formation, Entropy = Entropy };
    }

    /// <summary>A plan of the solid and the liquid, which turns into this gas at its boiling point with a heat.</summary>
    public AnchoredPlan Condensed(MaterialPlan other, double kelvin, Estimate heat)
    {
        var enthalpy = At(CurveFunction.Enthalpy, kelvin) - heat.Value;
        var origin = new Origin(kelvin, enthalpy, At(CurveFunction.Entropy, kelvin) - (heat.Value / kelvin));
        return new(other, other.Chain(other.Phases, origin), kelvin, this)
        {
            Formation = Formation,
            Entropy = Entropy,
            HeatToParent = heat,
        };
    }

    public double At(CurveFunction function, double kelvin) => At(Segments, function, kelvin);

    /// <summary>The errors of the anchor, and of the way from there, along which they all lean one way.</summary>
    public Spread SpreadAt(double kelvin)
    {
        var enthalpy = ErrorOfWarming(kelvin);
        var entropy = At(Errors, CurveFunction.Entropy, kelvin);
        var ofWay = new Spread(
            Spread.Either(enthalpy),
            Spread.Either(entropy),
            Spread.Either(enthalpy - (kelvin * entropy))
        );
        if (_parent is null)
        {
            return OfStandardValues().CarriedOver(kelvin).PlusIndependent(ofWay);
        }

        // The two states' Gibbs energies are equal at the boiling point, whatever the heat.
        var ofHeat = Spread.Either(HeatToParent is null ? 0 : Spread.SizeOf(HeatToParent));
        var ofAnchor = _parent
            .SpreadAt(_kelvin)
            .PlusIndependent(new(ofHeat, ofHeat.Times(1 / _kelvin), Interval.NoError));
        return ofAnchor.CarriedOver(kelvin - _kelvin).PlusIndependent(ofWay);
    }

    /// <summary>The size of the error of H from the anchor on. It is negative below that.</summary>
    public double ErrorOfWarming(double kelvin) => At(Errors, CurveFunction.Enthalpy, kelvin);

    /// <summary>Every value on the way to a temperature: the standard ones, the heats that are crossed, and the Cp there.</summary>
    public IEnumerable<Estimate> EstimatesTo(double kelvin)
    {
        // Whoever writes 298 K means 298.15 K, where many tables start, and has not left them.
        var inTable = kelvin is >= 298 and <= Room ? Math.BitIncrement(Room) : kelvin;
        var cold = Math.Min(kelvin, _kelvin);
        var hot = Math.Max(kelvin, _kelvin);
        Estimate?[] own =
        [
            .. Plan.Phases.Where(phase => phase.Min >= cold && phase.Min < hot).Select(phase => phase.EntryHeat),
            Plan.PieceAt(inTable).EstimateAt(inTable),
        ];
        Estimate?[] ofAnchor = _parent is null
            ? [ValueOf(Formation), ValueOf(Entropy)]
            : [.. _parent.EstimatesTo(_kelvin), HeatToParent];
        return ofAnchor.Concat(own).OfType<Estimate>();
    }

    private static Estimate? ValueOf(Result<Estimate> result) => result.TryGet(out var value, out _) ? value : null;

    private static double At(Segment[] segments, CurveFunction function, double kelvin) =>
        segments[new Piecewise(segments).IndexOf(kelvin)].EvaluateUnchecked(function, kelvin);

    private static MaterialPhase ErrorsOf(MaterialPhase phase) =>
        phase with
        {
            EntryHeat = phase.EntryHeat?.Property.GivenEstimate(
                Spread.SizeOf(phase.EntryHeat),
                phase.EntryHeat.Substance
            ),
            Pieces = Array.ConvertAll(phase.Pieces, piece => piece with { Segment = ErrorOf(piece) }),
        };

    /// <summary>A straight line between the errors at the ends of a piece.</summary>
    private static Segment ErrorOf(PhaseSegment piece)
    {
        var min = piece.Segment.Min;
        var max = piece.Segment.Max;
        var cold = Spread.SizeOf(piece.EstimateAt(min));
        var hot = Spread.SizeOf(piece.EstimateAt(max));
        var slope = max - min < 1 ? 0 : (hot - cold) / (max - min);
        return new(new(cold - (slope * min), slope, 0, 0), Extra: null, min, max);
    }

    private Spread OfStandardValues()
    {
        var enthalpy = Spread.Either(Spread.SizeOf(ValueOf(Formation)));
        return new(enthalpy, Spread.Either(Spread.SizeOf(ValueOf(Entropy))), enthalpy);
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// One smooth, positive Cp from <paramref name="Min"/> to <paramref name="Max"/> K: the arithmetic behind curves and
/// materials, in whatever unit its terms have. Nothing here throws or allocates, and a value that it cannot serve gives
/// NaN.
/// </summary>
internal readonly partial record struct Segment(
    Polynomial Terms,
    ExtraTerms? Extra,
    double Min,
    double Max,
    bool HoldsEdges = false
)
{
    // H at an edge, computed another way, may differ in its last bits and must still invert.
    private const double EdgeSlack = 1e-10;

    // The share by which a real Cp may differ between room temperature and the edge of a curve.
    private const double LargestTameChange = 0.4;

    public bool IsDefault => Max == 0;

    public static Segment Constant(double heatCapacity, double min, double max) =>
        new(Polynomial.Constant(heatCapacity), null, min, max);

    /// <summary>The straight line between two points.</summary>
    public static Segment Line((double Kelvin, double Value) cold, (double Kelvin, double Value) hot)
    {
        var slope = (hot.Value - cold.Value) / (hot.Kelvin - cold.Kelvin);
        return new(new(cold.Value - (slope * cold.Kelvin), slope, 0, 0), Extra: null, cold.Kelvin, hot.Kelvin);
    }

    /// <summary>A copy whose H and S take these values at one temperature.</summary>
    public Segment Through(double kelvin, double enthalpy, double entropy) =>
        this with
        {
            Terms = Terms with
            {
                H0 = Terms.H0 + enthalpy - EvaluateUnchecked(CurveFunction.Enthalpy, kelvin),
                S0 = Terms.S0 + entropy - EvaluateUnchecked(CurveFunction.Entropy, kelvin),
            },
        };

    /// <summary>
    /// A copy whose H and S are zero at 298.15 K. If that is outside the range and the formula runs wild on the way
    /// there, as a melt's may, the Cp at the edge is taken to hold instead.
    /// </summary>
    public Segment CountedFromStandard()
    {
        const double Standard = Physics.StandardKelvin;
        var edge = Math.Clamp(Standard, Min, Max);
        var atEdge = EvaluateUnchecked(CurveFunction.HeatCapacity, edge);
        var change = (EvaluateUnchecked(CurveFunction.HeatCapacity, Standard) / atEdge) - 1;
        return Math.Abs(change) <= LargestTameChange
            ? Through(Standard, 0, 0)
            : Through(edge, atEdge * (edge - Standard), atEdge * Math.Log(edge / Standard));
    }

    /// <summary>A copy with so much added to H and to S.</summary>
    public Segment Shifted(double enthalpy, double entropy) =>
        this with
        {
            Terms = Terms + new Polynomial(0, 0, 0, 0, enthalpy, entropy),
        };

    public Segment Times(double factor) => this with { Terms = factor * Terms, Extra = Extra?.Times(factor) };

    /// <summary>The sum of both, over the range that they share.</summary>
    public Segment Plus(Segment other) =>
        Within(other.Min, other.Max) with
        {
            Terms = Terms + other.Terms,
            Extra = ExtraTerms.Sum(Extra, other.Extra),
        };

    /// <summary>One curve plus a multiple of another, over the range that they share.</summary>
    public static Segment[] Sum(Segment[] first, Segment[] second, double factor) =>
        [
            .. from sum in first
            from part in second
            where part.Overlaps(sum.Min, sum.Max)
            select sum.Plus(part.Times(factor)),
        ];

    public bool Overlaps(double min, double max) => Min < max && Max > min;

    /// <summary>The part between two temperatures.</summary>
    public Segment Within(double min, double max) => this with { Min = Math.Max(min, Min), Max = Math.Min(max, Max) };

    /// <summary>The formula itself, whatever the range.</summary>
    [MethodImpl(AggressiveInlining)]
    public double EvaluateUnchecked(CurveFunction function, double kelvin) =>
        function switch
        {
            CurveFunction.HeatCapacity => Evaluate<HeatCapacityFormula>(kelvin),
            CurveFunction.Slope => Evaluate<SlopeFormula>(kelvin),
            CurveFunction.Enthalpy => Evaluate<EnthalpyFormula>(kelvin),
            _ => Evaluate<EntropyFormula>(kelvin),
        };

    [MethodImpl(AggressiveInlining)]
    public double At(CurveFunction function, double kelvin) =>
        kelvin >= Min && kelvin <= Max && !IsDefault
            ? EvaluateUnchecked(function, kelvin)
            : EvaluateOutside(function, kelvin);

    /// <summary>How far Cp stays positive on the way from one temperature to another.</summary>
    public double PositiveUntil(double from, double to)
    {
        // Where Cp fades to nothing the inverse is ill-conditioned, so the range ends a little before the root.
        const int Steps = 128;
        var floor = 0.01 * EvaluateUnchecked(CurveFunction.HeatCapacity, from);
        if (Extra is null && Terms.Floor(Math.Min(from, to), Math.Max(from, to)) > floor)
        {
            return to;
        }

        var good = from;
        for (var step = 1; step <= Steps; step++)
        {
            var next = from + ((to - from) * step / Steps);
            if (!IsAbove(floor, next))
            {
                return LastAbove(floor, good, next);
            }

            good = next;
        }

        return to;
    }

    [MethodImpl(AggressiveInlining)]
    private double Evaluate<TFormula>(double kelvin)
        where TFormula : struct => Extra is null ? Terms.At<TFormula>(kelvin) : EvaluateWithExtra<TFormula>(kelvin);

    private double EvaluateWithExtra<TFormula>(double kelvin)
        where TFormula : struct
    {
        var terms = new Terms<Scalar>(Terms, Extra);
        return Formulas<Scalar, Terms<Scalar>>.All<TFormula>(ref terms, new(kelvin)).Value;
    }

    private bool IsAbove(double floor, double kelvin) => EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin) > floor;

    private double LastAbove(double floor, double good, double bad)
    {
        while (Math.Abs(bad - good) > 0.01)
        {
            var middle = (good + bad) / 2;
            if (IsAbove(floor, middle))
            {
                good = middle;
            }
            else
            {
                bad = middle;
            }
        }

        return good;
    }

    /// <summary>Beyond the range, Cp keeps its value at the edge if the segment holds its edges.</summary>
    private double EvaluateOutside(CurveFunction function, double kelvin)
    {
        var edge = kelvin < Min ? Min : Max;
        var isServed = HoldsEdges || Math.Abs(kelvin - edge) < EdgeSlack;
        if (!isServed || !double.IsFinite(kelvin))
        {
            return double.NaN;
        }

        var cp = EvaluateUnchecked(CurveFunction.HeatCapacity, edge);
        return function switch
        {
            CurveFunction.HeatCapacity => cp,
            CurveFunction.Slope => HoldsEdges ? 0 : EvaluateUnchecked(function, edge),
            CurveFunction.Enthalpy => EvaluateUnchecked(function, edge) + (cp * (kelvin - edge)),
            _ => kelvin > 0 ? EvaluateUnchecked(function, edge) + (cp * Math.Log(kelvin / edge)) : double.NaN,
        };
    }
}

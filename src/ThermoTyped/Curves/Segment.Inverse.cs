using ThermoTyped.Kernels;

namespace ThermoTyped;

// Temperature from enthalpy. Callers pass the ends in, so that a material computes them only once.
internal readonly partial record struct Segment
{
    private const int MaxBracketSteps = 200;

    // Where a held edge stops, in K. It is above zero, so that the entropy there has a value.
    private const double Coldest = 1e-9;

    public SegmentEnds Ends =>
        new(
            Min,
            Max,
            EvaluateUnchecked(CurveFunction.Enthalpy, Min),
            EvaluateUnchecked(CurveFunction.Enthalpy, Max),
            EvaluateUnchecked(CurveFunction.HeatCapacity, Min),
            EvaluateUnchecked(CurveFunction.HeatCapacity, Max)
        );

    public int? Invert(in SegmentEnds ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        var i = 0;
        while (i < enthalpies.Length)
        {
            if (IsPolynomial && enthalpies.Length - i >= Loops.Widest.Block)
            {
                i += Loops.Widest.Invert(Terms, ends, enthalpies[i..], kelvins[i..]);
            }

            for (var end = Math.Min(enthalpies.Length, i + Loops.Widest.Block); i < end; i++)
            {
                var kelvin = Invert(ends, enthalpies[i]);
                if (double.IsNaN(kelvin))
                {
                    return i;
                }

                kelvins[i] = kelvin;
            }
        }

        return null;
    }

    public double Invert(in SegmentEnds ends, double enthalpy)
    {
        if (enthalpy > ends.MinEnthalpy && enthalpy < ends.MaxEnthalpy)
        {
            var kelvin = IsPolynomial
                ? InverseSolver<Scalar>.Of(Terms, ends).At(new(enthalpy), default).Value
                : double.NaN;
            return double.IsNaN(kelvin) ? InvertInBracket(enthalpy) : kelvin;
        }

        return enthalpy <= ends.MinEnthalpy
            ? PastEdge(Min, (enthalpy - ends.MinEnthalpy) / ends.MinHeatCapacity)
            : PastEdge(Max, (enthalpy - ends.MaxEnthalpy) / ends.MaxHeatCapacity);
    }

    private double PastEdge(double edge, double kelvinsPast)
    {
        if (Math.Abs(kelvinsPast) < EdgeSlack)
        {
            return edge;
        }

        return HoldsEdges && double.IsFinite(kelvinsPast) ? Math.Max(edge + kelvinsPast, Coldest) : double.NaN;
    }

    // Newton's method kept inside a shrinking bracket, for the curves on which the quick solver does not settle.
    private double InvertInBracket(double enthalpy)
    {
        var low = Min;
        var high = Max;
        var kelvin = (low + high) / 2;
        for (var step = 0; step < MaxBracketSteps; step++)
        {
            var excess = EvaluateUnchecked(CurveFunction.Enthalpy, kelvin) - enthalpy;
            if (excess > 0)
            {
                high = kelvin;
            }
            else
            {
                low = kelvin;
            }

            var next = kelvin - (excess / EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin));
            if (Math.Abs(next - kelvin) < EdgeSlack)
            {
                return Math.Clamp(next, Min, Max);
            }

            kelvin = next > low && next < high ? next : (low + high) / 2;
        }

        return kelvin;
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

// Temperature from enthalpy. Callers pass the ends in, so that a material computes them only once.
internal readonly partial record struct Segment
{
    /// <summary>After so many steps from the first guess, a solver gives way to one that keeps a bracket.</summary>
    public const int MostQuickSteps = 12;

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

    public double Invert(in SegmentEnds ends, double enthalpy)
    {
        if (enthalpy > ends.MinEnthalpy && enthalpy < ends.MaxEnthalpy)
        {
            var kelvin = Extra is null
                ? Solve(new QuarticSolver<Scalar>(Terms), ends, enthalpy)
                : Solve(new NewtonSolver<Scalar>(new(Terms, Extra)), ends, enthalpy);
            return kelvin ?? InvertInBracket(enthalpy);
        }

        return enthalpy <= ends.MinEnthalpy
            ? PastEdge(Min, (enthalpy - ends.MinEnthalpy) / ends.MinHeatCapacity)
            : PastEdge(Max, (enthalpy - ends.MaxEnthalpy) / ends.MaxHeatCapacity);
    }

    private double? Solve<TSolver>(TSolver solver, in SegmentEnds ends, double enthalpy)
        where TSolver : struct, ISolver<Scalar>
    {
        var kelvin = new FirstGuess<Scalar>(ends).At(new(enthalpy));
        for (var count = 0; count < MostQuickSteps; count++)
        {
            var step = solver.Step(kelvin, new(enthalpy));
            kelvin = Scalar.Clamp(kelvin - step, new(Min), new(Max));
            if (Math.Abs(step.Value) <= solver.LastStep)
            {
                return kelvin.Value;
            }
        }

        return null;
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

namespace ThermoTyped.Kernels;

/// <summary>The ends of a curve's range, which give the inverse its bracket and its first guess.</summary>
internal readonly record struct Inversion(
    double MinKelvin,
    double MaxKelvin,
    double MinEnthalpy,
    double MaxEnthalpy,
    double MinHeatCapacity,
    double MaxHeatCapacity
);

/// <summary>
/// Temperature from enthalpy by Halley's method. It solves T (H(T) - h) = 0, which is a quartic and so needs no 1/T,
/// from the cubic through the range's ends and their slopes. Two steps usually do.
/// </summary>
internal readonly struct InverseSolver<T>
    where T : struct, ILanes<T>
{
    private const int MaxSteps = 12;

    // Halley's error is about step³/T², so a step this small leaves well under 1e-9 K.
    private const double LastStep = 0.005;

    private readonly T _p4,
        _p3,
        _p2,
        _p1,
        _p0,
        _g3,
        _g2,
        _g1,
        _minEnthalpy,
        _min,
        _max;

    [MethodImpl(AggressiveInlining)]
    public InverseSolver(in Polynomial terms, in Inversion range)
    {
        _p4 = T.Of(terms.D / 3);
        _p3 = T.Of(terms.B / 2);
        _p2 = T.Of(terms.A);
        _p1 = T.Of(terms.H0);
        _p0 = T.Of(-terms.C);

        // End slopes are capped as for a monotone cubic, so the guess stays in the range where Cp nearly vanishes.
        var perEnthalpy = 1 / (range.MaxEnthalpy - range.MinEnthalpy);
        var secant = (range.MaxKelvin - range.MinKelvin) * perEnthalpy;
        var first = double.MinNative(1 / range.MinHeatCapacity, 3 * secant);
        var last = double.MinNative(1 / range.MaxHeatCapacity, 3 * secant);
        _g1 = T.Of(first);
        _g2 = T.Of(((3 * secant) - (2 * first) - last) * perEnthalpy);
        _g3 = T.Of((first + last - (2 * secant)) * perEnthalpy * perEnthalpy);
        _minEnthalpy = T.Of(range.MinEnthalpy);
        _min = T.Of(range.MinKelvin);
        _max = T.Of(range.MaxKelvin);
    }

    /// <summary>Turns an enthalpy into a temperature. False if it does not settle.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TrySolve(ref T x)
    {
        var linear = _p1 - x;
        x = Guess(x);
        for (var step = 0; step < MaxSteps; step++)
        {
            if (IsSettled(Advance(ref x, linear)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Four at once, so that each one's latency hides behind the others' work.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TrySolve(ref T w, ref T x, ref T y, ref T z)
    {
        T lw = _p1 - w,
            lx = _p1 - x,
            ly = _p1 - y,
            lz = _p1 - z;
        w = Guess(w);
        x = Guess(x);
        y = Guess(y);
        z = Guess(z);
        for (var step = 0; step < MaxSteps; step++)
        {
            var moved = Advance(ref w, lw) + Advance(ref x, lx) + (Advance(ref y, ly) + Advance(ref z, lz));
            if (step > 0 && IsSettled(moved))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool IsSettled(T squaredStep) => T.AllWithin(squaredStep, T.Of(0), T.Of(LastStep * LastStep));

    /// <summary>Takes one step, and returns its square.</summary>
    [MethodImpl(AggressiveInlining)]
    private T Advance(ref T t, T linear)
    {
        var step = Step(t, linear);
        t = T.Clamp(t - step, _min, _max);
        return step * step;
    }

    [MethodImpl(AggressiveInlining)]
    private T Guess(T enthalpy)
    {
        var u = enthalpy - _minEnthalpy;
        return T.MulAdd(T.MulAdd(T.MulAdd(u, _g3, _g2), u, _g1), u, _min);
    }

    // Horner's scheme three deep gives the quartic f, f' and f''/2 together.
    [MethodImpl(AggressiveInlining)]
    private T Step(T t, T linear)
    {
        var f3 = T.MulAdd(t, _p4, _p3);
        var f2 = T.MulAdd(t, f3, _p2);
        var f1 = T.MulAdd(t, f2, linear);
        var f = T.MulAdd(t, f1, _p0);
        var s3 = T.MulAdd(t, _p4, f3);
        var s2 = T.MulAdd(t, s3, f2);
        var slope = T.MulAdd(t, s2, f1);
        var bend = T.MulAdd(t, T.MulAdd(t, _p4, s3), s2);
        return f * slope / ((slope * slope) - (f * bend));
    }
}

namespace ThermoTyped.Kernels;

/// <summary>The ends of a curve's range, which give the inverse its bracket and its first guess.</summary>
internal readonly record struct SegmentEnds(
    double MinKelvin,
    double MaxKelvin,
    double MinEnthalpy,
    double MaxEnthalpy,
    double MinHeatCapacity,
    double MaxHeatCapacity
);

/// <summary>
/// Finds the temperature at an enthalpy h by Halley's method. It solves T (H(T) - h) = 0, which is a quartic and so
/// needs no 1/T. The first guess is the cubic through the range's ends and their slopes, from which two steps usually
/// do.
/// </summary>
internal readonly struct InverseSolver<T>
    where T : struct, ILanes<T>
{
    private const int MaxSteps = 12;

    // Halley's error is about step³/T², so a step this small leaves well under 1e-9 K.
    private const double LastStep = 0.005;

    // The quartic's coefficients, by power of T. The enthalpy sought is still to be taken from the linear one.
    private readonly T _quartic4;
    private readonly T _quartic3;
    private readonly T _quartic2;
    private readonly T _quartic1;
    private readonly T _quartic0;

    // The first guess's coefficients, by power of the enthalpy above the cold end.
    private readonly T _guess3;
    private readonly T _guess2;
    private readonly T _guess1;

    private readonly T _minEnthalpy;
    private readonly T _minKelvin;
    private readonly T _maxKelvin;

    [MethodImpl(AggressiveInlining)]
    public InverseSolver(in Polynomial terms, in SegmentEnds ends)
    {
        _quartic4 = T.Of(terms.D / 3);
        _quartic3 = T.Of(terms.B / 2);
        _quartic2 = T.Of(terms.A);
        _quartic1 = T.Of(terms.H0);
        _quartic0 = T.Of(-terms.C);

        // End slopes are capped as for a monotone cubic, so the guess stays in the range where Cp nearly vanishes.
        var perEnthalpy = 1 / (ends.MaxEnthalpy - ends.MinEnthalpy);
        var secant = (ends.MaxKelvin - ends.MinKelvin) * perEnthalpy;
        var coldSlope = double.MinNative(1 / ends.MinHeatCapacity, 3 * secant);
        var hotSlope = double.MinNative(1 / ends.MaxHeatCapacity, 3 * secant);
        _guess1 = T.Of(coldSlope);
        _guess2 = T.Of(((3 * secant) - (2 * coldSlope) - hotSlope) * perEnthalpy);
        _guess3 = T.Of((coldSlope + hotSlope - (2 * secant)) * perEnthalpy * perEnthalpy);
        _minEnthalpy = T.Of(ends.MinEnthalpy);
        _minKelvin = T.Of(ends.MinKelvin);
        _maxKelvin = T.Of(ends.MaxKelvin);
    }

    /// <summary>Replaces an enthalpy with its temperature. False if that does not settle.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TrySolve(ref T value)
    {
        var linear = _quartic1 - value;
        value = Guess(value);
        for (var step = 0; step < MaxSteps; step++)
        {
            if (IsSettled(Advance(ref value, linear)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The same for four at once, so that the processor works on the others while it waits for one.</summary>
    [MethodImpl(AggressiveInlining)]
    public bool TrySolve(ref T w, ref T x, ref T y, ref T z)
    {
        var linearW = _quartic1 - w;
        var linearX = _quartic1 - x;
        var linearY = _quartic1 - y;
        var linearZ = _quartic1 - z;
        w = Guess(w);
        x = Guess(x);
        y = Guess(y);
        z = Guess(z);
        for (var step = 0; step < MaxSteps; step++)
        {
            var firstPair = Advance(ref w, linearW) + Advance(ref x, linearX);
            var secondPair = Advance(ref y, linearY) + Advance(ref z, linearZ);
            if (step > 0 && IsSettled(firstPair + secondPair))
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
    private T Advance(ref T kelvin, T linear)
    {
        var step = Step(kelvin, linear);
        kelvin = T.Clamp(kelvin - step, _minKelvin, _maxKelvin);
        return step * step;
    }

    [MethodImpl(AggressiveInlining)]
    private T Guess(T enthalpy)
    {
        var rise = enthalpy - _minEnthalpy;
        return T.MulAdd(T.MulAdd(T.MulAdd(rise, _guess3, _guess2), rise, _guess1), rise, _minKelvin);
    }

    // Horner's scheme, applied again to its own partial sums, gives the quartic, its slope and half its curvature.
    [MethodImpl(AggressiveInlining)]
    private T Step(T t, T linear)
    {
        var value3 = T.MulAdd(t, _quartic4, _quartic3);
        var value2 = T.MulAdd(t, value3, _quartic2);
        var value1 = T.MulAdd(t, value2, linear);
        var value = T.MulAdd(t, value1, _quartic0);
        var slope3 = T.MulAdd(t, _quartic4, value3);
        var slope2 = T.MulAdd(t, slope3, value2);
        var slope = T.MulAdd(t, slope2, value1);
        var halfCurvature = T.MulAdd(t, T.MulAdd(t, _quartic4, slope3), slope2);
        return value * slope / ((slope * slope) - (value * halfCurvature));
    }
}

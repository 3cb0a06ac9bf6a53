namespace ThermoTyped.Kernels;

/// <summary>
/// Finds the temperature at an enthalpy h by Halley's method. It solves T (H(T) - h) = 0, which is a quartic and so
/// needs no 1/T. From the first guess, two steps usually do.
/// </summary>
/// <remarks>The quartic's coefficients go by power of T. The enthalpy sought is still to be taken from the linear one.</remarks>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct InverseSolver<T>(
    T quartic4,
    T quartic3,
    T quartic2,
    T quartic1,
    T quartic0,
    FirstGuess<T> guess
) : ISegmentKernel<InverseSolver<T>, T>
    where T : struct, ILanes<T>
{
    private const int MaxSteps = 12;

    // Halley's error is about step³/T², so a step this small leaves well under 1e-9 K.
    private const double LastStep = 0.005;

    public static InverseSolver<T> Of(in Segment segment) => Of(segment.Terms, segment.Ends);

    [MethodImpl(AggressiveInlining)]
    public static InverseSolver<T> Of(in Polynomial terms, in SegmentEnds ends) =>
        new(
            Lanes.Of<T>(terms.D / 3),
            Lanes.Of<T>(terms.B / 2),
            Lanes.Of<T>(terms.A),
            Lanes.Of<T>(terms.H0),
            Lanes.Of<T>(-terms.C),
            FirstGuess<T>.Of(ends)
        );

    [MethodImpl(AggressiveInlining)]
    public InverseSolver<T> Pick(T places) =>
        new(
            Lanes.Pick(quartic4, places),
            Lanes.Pick(quartic3, places),
            Lanes.Pick(quartic2, places),
            Lanes.Pick(quartic1, places),
            Lanes.Pick(quartic0, places),
            guess.Pick(places)
        );

    /// <summary>
    /// The temperature at an enthalpy, or at the nearest end of the range. NaN if it does not settle.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public T At(T value, T inverse)
    {
        var enthalpy = guess.ClampEnthalpy(value);
        var linear = quartic1 - enthalpy;
        var kelvin = guess.At(enthalpy);
        Advance(ref kelvin, linear);
        for (var step = 1; step < MaxSteps; step++)
        {
            if (IsSettled(Advance(ref kelvin, linear)))
            {
                return guess.ExactAtEnds(enthalpy, kelvin);
            }
        }

        return Lanes.Of<T>(double.NaN);
    }

    /// <summary>
    /// Replaces four enthalpies inside the range with their temperatures, so that the processor works on the others
    /// while it waits for one. False if they do not settle.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public bool TrySolve(ref T w, ref T x, ref T y, ref T z)
    {
        var linearW = quartic1 - w;
        var linearX = quartic1 - x;
        var linearY = quartic1 - y;
        var linearZ = quartic1 - z;
        w = guess.At(w);
        x = guess.At(x);
        y = guess.At(y);
        z = guess.At(z);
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
    private static bool IsSettled(T squaredStep) =>
        Lanes.AllWithin(squaredStep, Lanes.Of<T>(0), Lanes.Of<T>(LastStep * LastStep));

    /// <summary>Takes one step, and returns its square.</summary>
    [MethodImpl(AggressiveInlining)]
    private T Advance(ref T kelvin, T linear)
    {
        var step = Step(kelvin, linear);
        kelvin = guess.ClampKelvin(kelvin - step);
        return step * step;
    }

    // Horner's scheme, applied again to its own partial sums, gives the quartic, its slope and half its curvature.
    [MethodImpl(AggressiveInlining)]
    private T Step(T t, T linear)
    {
        var value3 = Lanes.MulAdd(t, quartic4, quartic3);
        var value2 = Lanes.MulAdd(t, value3, quartic2);
        var value1 = Lanes.MulAdd(t, value2, linear);
        var value = Lanes.MulAdd(t, value1, quartic0);
        var slope3 = Lanes.MulAdd(t, quartic4, value3);
        var slope2 = Lanes.MulAdd(t, slope3, value2);
        var slope = Lanes.MulAdd(t, slope2, value1);
        var halfCurvature = Lanes.MulAdd(t, Lanes.MulAdd(t, quartic4, slope3), slope2);
        return value * slope / ((slope * slope) - (value * halfCurvature));
    }
}

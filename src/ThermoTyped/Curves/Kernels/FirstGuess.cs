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

/// <summary>Roughly the temperature at an enthalpy: the cubic through the range's ends and their slopes.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct FirstGuess<T>(
    T cubic,
    T square,
    T linear,
    T minEnthalpy,
    T maxEnthalpy,
    T minKelvin,
    T maxKelvin
)
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static FirstGuess<T> Of(in SegmentEnds ends)
    {
        // End slopes are capped as for a monotone cubic, so the guess stays in the range where Cp nearly vanishes.
        var perEnthalpy = 1 / (ends.MaxEnthalpy - ends.MinEnthalpy);
        var secant = (ends.MaxKelvin - ends.MinKelvin) * perEnthalpy;
        var coldSlope = double.MinNative(1 / ends.MinHeatCapacity, 3 * secant);
        var hotSlope = double.MinNative(1 / ends.MaxHeatCapacity, 3 * secant);
        return new(
            T.Of((coldSlope + hotSlope - (2 * secant)) * perEnthalpy * perEnthalpy),
            T.Of(((3 * secant) - (2 * coldSlope) - hotSlope) * perEnthalpy),
            T.Of(coldSlope),
            T.Of(ends.MinEnthalpy),
            T.Of(ends.MaxEnthalpy),
            T.Of(ends.MinKelvin),
            T.Of(ends.MaxKelvin)
        );
    }

    [MethodImpl(AggressiveInlining)]
    public FirstGuess<T> Pick(T places) =>
        new(
            T.Pick(cubic, places),
            T.Pick(square, places),
            T.Pick(linear, places),
            T.Pick(minEnthalpy, places),
            T.Pick(maxEnthalpy, places),
            T.Pick(minKelvin, places),
            T.Pick(maxKelvin, places)
        );

    [MethodImpl(AggressiveInlining)]
    public T At(T enthalpy)
    {
        var rise = enthalpy - minEnthalpy;
        return T.MulAdd(T.MulAdd(T.MulAdd(rise, cubic, square), rise, linear), rise, minKelvin);
    }

    [MethodImpl(AggressiveInlining)]
    public T ClampEnthalpy(T enthalpy) => T.Clamp(enthalpy, minEnthalpy, maxEnthalpy);

    [MethodImpl(AggressiveInlining)]
    public T ClampKelvin(T kelvin) => T.Clamp(kelvin, minKelvin, maxKelvin);

    /// <summary>A clamped enthalpy that is at an end, as on a plateau, gets exactly that end's temperature.</summary>
    [MethodImpl(AggressiveInlining)]
    public T ExactAtEnds(T enthalpy, T kelvin) =>
        T.Where(
            enthalpy,
            minEnthalpy,
            minEnthalpy,
            minKelvin,
            T.Where(enthalpy, maxEnthalpy, maxEnthalpy, maxKelvin, kelvin)
        );
}

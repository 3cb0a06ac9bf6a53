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
            Lanes.Of<T>((coldSlope + hotSlope - (2 * secant)) * perEnthalpy * perEnthalpy),
            Lanes.Of<T>(((3 * secant) - (2 * coldSlope) - hotSlope) * perEnthalpy),
            Lanes.Of<T>(coldSlope),
            Lanes.Of<T>(ends.MinEnthalpy),
            Lanes.Of<T>(ends.MaxEnthalpy),
            Lanes.Of<T>(ends.MinKelvin),
            Lanes.Of<T>(ends.MaxKelvin)
        );
    }

    [MethodImpl(AggressiveInlining)]
    public FirstGuess<T> Pick(T places) =>
        new(
            Lanes.Pick(cubic, places),
            Lanes.Pick(square, places),
            Lanes.Pick(linear, places),
            Lanes.Pick(minEnthalpy, places),
            Lanes.Pick(maxEnthalpy, places),
            Lanes.Pick(minKelvin, places),
            Lanes.Pick(maxKelvin, places)
        );

    [MethodImpl(AggressiveInlining)]
    public T At(T enthalpy)
    {
        var rise = enthalpy - minEnthalpy;
        return Lanes.MulAdd(Lanes.MulAdd(Lanes.MulAdd(rise, cubic, square), rise, linear), rise, minKelvin);
    }

    [MethodImpl(AggressiveInlining)]
    public T ClampEnthalpy(T enthalpy) => Lanes.Clamp(enthalpy, minEnthalpy, maxEnthalpy);

    [MethodImpl(AggressiveInlining)]
    public T ClampKelvin(T kelvin) => Lanes.Clamp(kelvin, minKelvin, maxKelvin);

    /// <summary>A clamped enthalpy that is at an end, as on a plateau, gets exactly that end's temperature.</summary>
    [MethodImpl(AggressiveInlining)]
    public T ExactAtEnds(T enthalpy, T kelvin) =>
        Lanes.Where(
            enthalpy,
            minEnthalpy,
            minEnthalpy,
            minKelvin,
            Lanes.Where(enthalpy, maxEnthalpy, maxEnthalpy, maxKelvin, kelvin)
        );
}

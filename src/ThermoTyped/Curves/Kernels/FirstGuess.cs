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
internal readonly struct FirstGuess<T>
    where T : struct, ILanes<T>
{
    private readonly T _cubic;
    private readonly T _square;
    private readonly T _linear;
    private readonly T _minEnthalpy;
    private readonly T _minKelvin;

    [MethodImpl(AggressiveInlining)]
    public FirstGuess(in SegmentEnds ends)
    {
        // End slopes are capped as for a monotone cubic, so the guess stays in the range where Cp nearly vanishes.
        var perEnthalpy = 1 / (ends.MaxEnthalpy - ends.MinEnthalpy);
        var secant = (ends.MaxKelvin - ends.MinKelvin) * perEnthalpy;
        var coldSlope = double.MinNative(1 / ends.MinHeatCapacity, 3 * secant);
        var hotSlope = double.MinNative(1 / ends.MaxHeatCapacity, 3 * secant);
        _cubic = Lanes.Of<T>((coldSlope + hotSlope - (2 * secant)) * perEnthalpy * perEnthalpy);
        _square = Lanes.Of<T>(((3 * secant) - (2 * coldSlope) - hotSlope) * perEnthalpy);
        _linear = Lanes.Of<T>(coldSlope);
        _minEnthalpy = Lanes.Of<T>(ends.MinEnthalpy);
        _minKelvin = Lanes.Of<T>(ends.MinKelvin);
    }

    [MethodImpl(AggressiveInlining)]
    public T At(T enthalpy)
    {
        var rise = enthalpy - _minEnthalpy;
        return Lanes.MulAdd(Lanes.MulAdd(Lanes.MulAdd(rise, _cubic, _square), rise, _linear), rise, _minKelvin);
    }
}

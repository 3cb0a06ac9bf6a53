namespace ThermoTyped.Kernels;

/// <summary>
/// One number or a vector of them, each in a lane, so that a formula is written once for every width.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T Of(double value);

    static abstract T Load(ref double source, nuint index);

    static abstract void Store(T value, ref double destination, nuint index);

    /// <summary>left * right + addend, fused where the hardware does that.</summary>
    static abstract T MulAdd(T left, T right, T addend);

    static abstract T Clamp(T value, T min, T max);

    /// <summary>False for NaN.</summary>
    static abstract bool AllWithin(T value, T min, T max);

    /// <summary>The same for two values and positive bounds, in one test.</summary>
    static abstract bool BothWithin(T first, T second, T min, T max);

    /// <summary>Writes a positive value as mantissa * 2^exponent, with the mantissa between √½ and √2.</summary>
    static abstract T Mantissa(T value, out T exponent);
}

/// <summary>Bit patterns of doubles, for taking one apart into mantissa and exponent.</summary>
internal static class Bits
{
    public const long RootHalf = 0x3FE6A09E667F3BCD;
    public const long Fraction = 0x000FFFFFFFFFFFFF;
    public const long One = 0x3FF0000000000000;

    // An integer placed in the low bits of 2^52 is converted to a double by subtracting 2^52.
    public const long TwoTo52 = 0x4330000000000000;
    public const double ExponentOffset = 4503599627370496.0 + 1023;
}

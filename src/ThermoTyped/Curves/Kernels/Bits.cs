namespace ThermoTyped.Kernels;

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

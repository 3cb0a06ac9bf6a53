namespace ThermoTyped.Kernels;

internal static class Logarithm
{
    // With x = m 2^e, ln x = ln m + e ln 2. Then ln m = 2 (s + s³/3 + s⁵/5 + ...), where s = (m - 1) / (m + 1).
    // As |s| < 0.172, nine terms of that series leave an error under 3e-16.
    [MethodImpl(AggressiveInlining)]
    public static T Of<T>(T x)
        where T : struct, ILanes<T>
    {
        const double Ln2 = 0.6931471805599453;
        var m = Lanes.Mantissa(x, out var exponent);
        var s = (m - Lanes.Of<T>(1)) / (m + Lanes.Of<T>(1));
        var square = s * s;
        var fourth = square * square;

        // Every other term is summed apart, so that the processor works on both halves at once.
        var even = Lanes.MulAdd(fourth, Lanes.Of<T>(2.0 / 17), Lanes.Of<T>(2.0 / 13));
        even = Lanes.MulAdd(fourth, even, Lanes.Of<T>(2.0 / 9));
        even = Lanes.MulAdd(fourth, even, Lanes.Of<T>(2.0 / 5));
        even = Lanes.MulAdd(fourth, even, Lanes.Of<T>(2));
        var odd = Lanes.MulAdd(fourth, Lanes.Of<T>(2.0 / 15), Lanes.Of<T>(2.0 / 11));
        odd = Lanes.MulAdd(fourth, odd, Lanes.Of<T>(2.0 / 7));
        odd = Lanes.MulAdd(fourth, odd, Lanes.Of<T>(2.0 / 3));
        return Lanes.MulAdd(s, Lanes.MulAdd(square, odd, even), exponent * Lanes.Of<T>(Ln2));
    }
}

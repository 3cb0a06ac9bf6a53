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
        var series = Lanes.MulAdd(square, Lanes.Of<T>(2.0 / 17), Lanes.Of<T>(2.0 / 15));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 13));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 11));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 9));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 7));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 5));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2.0 / 3));
        series = Lanes.MulAdd(square, series, Lanes.Of<T>(2));
        return Lanes.MulAdd(s, series, exponent * Lanes.Of<T>(Ln2));
    }
}

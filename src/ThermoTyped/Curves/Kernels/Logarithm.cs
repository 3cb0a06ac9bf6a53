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
        var m = T.Mantissa(x, out var exponent);
        var s = (m - T.Of(1)) / (m + T.Of(1));
        var square = s * s;
        var series = T.MulAdd(square, T.Of(2.0 / 17), T.Of(2.0 / 15));
        series = T.MulAdd(square, series, T.Of(2.0 / 13));
        series = T.MulAdd(square, series, T.Of(2.0 / 11));
        series = T.MulAdd(square, series, T.Of(2.0 / 9));
        series = T.MulAdd(square, series, T.Of(2.0 / 7));
        series = T.MulAdd(square, series, T.Of(2.0 / 5));
        series = T.MulAdd(square, series, T.Of(2.0 / 3));
        series = T.MulAdd(square, series, T.Of(2));
        return T.MulAdd(s, series, exponent * T.Of(Ln2));
    }
}

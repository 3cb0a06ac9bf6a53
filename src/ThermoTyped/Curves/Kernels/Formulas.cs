namespace ThermoTyped.Kernels;

/// <summary>
/// A function of temperature, with its constants ready in every lane of a vector. The caller supplies 1/T, since
/// division is slow and can be shared.
/// </summary>
internal interface IFormula<TSelf, T>
    where T : struct, ILanes<T>
{
    static abstract TSelf Of(in Polynomial terms);

    T At(T t, T inverse);
}

/// <summary>A + B T + C / T² + D T².</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct HeatCapacityFormula<T>(T a, T b, T c, T d) : IFormula<HeatCapacityFormula<T>, T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static HeatCapacityFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B), T.Of(terms.C), T.Of(terms.D));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse * inverse, c, T.MulAdd(T.MulAdd(t, d, b), t, a));
}

/// <summary>B - 2 C / T³ + 2 D T.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct SlopeFormula<T>(T b, T c, T d) : IFormula<SlopeFormula<T>, T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static SlopeFormula<T> Of(in Polynomial terms) => new(T.Of(terms.B), T.Of(-2 * terms.C), T.Of(2 * terms.D));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse * inverse * inverse, c, T.MulAdd(t, d, b));
}

/// <summary>H0 + A T + B T² / 2 - C / T + D T³ / 3.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EnthalpyFormula<T>(T a, T b, T c, T d, T h0) : IFormula<EnthalpyFormula<T>, T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static EnthalpyFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B / 2), T.Of(-terms.C), T.Of(terms.D / 3), T.Of(terms.H0));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse, c, T.MulAdd(T.MulAdd(T.MulAdd(t, d, b), t, a), t, h0));
}

/// <summary>S0 + A ln T + B T - C / (2 T²) + D T² / 2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EntropyFormula<T>(T a, T b, T c, T d, T s0) : IFormula<EntropyFormula<T>, T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static EntropyFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B), T.Of(-terms.C / 2), T.Of(terms.D / 2), T.Of(terms.S0));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) =>
        T.MulAdd(Log(t), a, T.MulAdd(inverse * inverse, c, T.MulAdd(T.MulAdd(t, d, b), t, s0)));

    // With x = m 2^e, ln x = ln m + e ln 2. Then ln m = 2 (s + s³/3 + s⁵/5 + ...), where s = (m - 1) / (m + 1).
    // As |s| < 0.172, nine terms of that series leave an error under 3e-16.
    [MethodImpl(AggressiveInlining)]
    private static T Log(T x)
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

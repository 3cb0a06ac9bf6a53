namespace ThermoTyped.Kernels;

/// <summary>Cp = A + B T + C / T² + D T², in SI, with the constants that its two integrals start from.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Polynomial(double A, double B, double C, double D, double H0 = 0, double S0 = 0)
{
    public static Polynomial operator +(Polynomial p, Polynomial q) =>
        new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D, p.H0 + q.H0, p.S0 + q.S0);

    public static Polynomial operator *(double k, Polynomial p) =>
        new(k * p.A, k * p.B, k * p.C, k * p.D, k * p.H0, k * p.S0);

    [MethodImpl(AggressiveInlining)]
    public double HeatCapacity(double kelvin) => At<HeatCapacityFormula<Scalar>>(kelvin);

    /// <summary>A value that Cp does not fall below between two temperatures: each term at its own worst end.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Floor(double low, double high) =>
        A
        + (B * (B > 0 ? low : high))
        + (C * (C > 0 ? 1 / (high * high) : 1 / (low * low)))
        + (D * (D > 0 ? low * low : high * high));

    [MethodImpl(AggressiveInlining)]
    public double At<TFormula>(double kelvin)
        where TFormula : struct, IFormula<TFormula, Scalar> => TFormula.Of(this).At(new(kelvin), new(1 / kelvin)).Value;
}

/// <summary>A function of temperature with its constants ready in every lane. The caller supplies 1/T, since division is the dear part.</summary>
internal interface IFormula<TSelf, T>
    where T : struct, ILanes<T>
{
    static abstract TSelf Of(in Polynomial terms);

    T At(T t, T inverse);
}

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

[method: MethodImpl(AggressiveInlining)]
internal readonly struct SlopeFormula<T>(T b, T c, T d) : IFormula<SlopeFormula<T>, T>
    where T : struct, ILanes<T>
{
    [MethodImpl(AggressiveInlining)]
    public static SlopeFormula<T> Of(in Polynomial terms) => new(T.Of(terms.B), T.Of(-2 * terms.C), T.Of(2 * terms.D));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse * inverse * inverse, c, T.MulAdd(t, d, b));
}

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

    // ln m = 2 atanh s, with s = (m - 1) / (m + 1). As |s| < 0.172, nine terms of the series leave under 3e-16.
    [MethodImpl(AggressiveInlining)]
    private static T Log(T x)
    {
        var m = T.Mantissa(x, out var exponent);
        var s = (m - T.Of(1)) / (m + T.Of(1));
        var z = s * s;
        var series = T.MulAdd(z, T.Of(2.0 / 17), T.Of(2.0 / 15));
        series = T.MulAdd(z, T.MulAdd(z, T.MulAdd(z, series, T.Of(2.0 / 13)), T.Of(2.0 / 11)), T.Of(2.0 / 9));
        series = T.MulAdd(z, T.MulAdd(z, T.MulAdd(z, series, T.Of(2.0 / 7)), T.Of(2.0 / 5)), T.Of(2.0 / 3));
        return T.MulAdd(s, T.MulAdd(z, series, T.Of(2)), exponent * T.Of(0.6931471805599453));
    }
}

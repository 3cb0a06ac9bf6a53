namespace ThermoTyped.Kernels;

/// <summary>A + B T + C / T² + D T².</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct HeatCapacityFormula<T>(T a, T b, T c, T d) : IFormula<HeatCapacityFormula<T>, T>
    where T : struct, ILanes<T>
{
    public static CurveFunction Function => CurveFunction.HeatCapacity;

    public static HeatCapacityFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public static HeatCapacityFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B), T.Of(terms.C), T.Of(terms.D));

    [MethodImpl(AggressiveInlining)]
    public HeatCapacityFormula<T> Pick(T places) =>
        new(T.Pick(a, places), T.Pick(b, places), T.Pick(c, places), T.Pick(d, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse * inverse, c, T.MulAdd(T.MulAdd(t, d, b), t, a));
}

/// <summary>B - 2 C / T³ + 2 D T.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct SlopeFormula<T>(T b, T c, T d) : IFormula<SlopeFormula<T>, T>
    where T : struct, ILanes<T>
{
    public static CurveFunction Function => CurveFunction.Slope;

    public static SlopeFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public static SlopeFormula<T> Of(in Polynomial terms) => new(T.Of(terms.B), T.Of(-2 * terms.C), T.Of(2 * terms.D));

    [MethodImpl(AggressiveInlining)]
    public SlopeFormula<T> Pick(T places) => new(T.Pick(b, places), T.Pick(c, places), T.Pick(d, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse * inverse * inverse, c, T.MulAdd(t, d, b));
}

/// <summary>H0 + A T + B T² / 2 - C / T + D T³ / 3.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EnthalpyFormula<T>(T a, T b, T c, T d, T h0) : IFormula<EnthalpyFormula<T>, T>
    where T : struct, ILanes<T>
{
    public static CurveFunction Function => CurveFunction.Enthalpy;

    public static EnthalpyFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public static EnthalpyFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B / 2), T.Of(-terms.C), T.Of(terms.D / 3), T.Of(terms.H0));

    [MethodImpl(AggressiveInlining)]
    public EnthalpyFormula<T> Pick(T places) =>
        new(T.Pick(a, places), T.Pick(b, places), T.Pick(c, places), T.Pick(d, places), T.Pick(h0, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => T.MulAdd(inverse, c, T.MulAdd(T.MulAdd(T.MulAdd(t, d, b), t, a), t, h0));
}

/// <summary>S0 + A ln T + B T - C / (2 T²) + D T² / 2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EntropyFormula<T>(T a, T b, T c, T d, T s0) : IFormula<EntropyFormula<T>, T>
    where T : struct, ILanes<T>
{
    public static CurveFunction Function => CurveFunction.Entropy;

    public static EntropyFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public static EntropyFormula<T> Of(in Polynomial terms) =>
        new(T.Of(terms.A), T.Of(terms.B), T.Of(-terms.C / 2), T.Of(terms.D / 2), T.Of(terms.S0));

    [MethodImpl(AggressiveInlining)]
    public EntropyFormula<T> Pick(T places) =>
        new(T.Pick(a, places), T.Pick(b, places), T.Pick(c, places), T.Pick(d, places), T.Pick(s0, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) =>
        T.MulAdd(Logarithm.Of(t), a, T.MulAdd(inverse * inverse, c, T.MulAdd(T.MulAdd(t, d, b), t, s0)));
}

namespace ThermoTyped.Kernels;

/// <summary>A + B T + C / T² + D T².</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct HeatCapacityFormula<T>(T a, T b, T c, T d) : IFormula<HeatCapacityFormula<T>, T>
    where T : struct, ILanes<T>
{
    public CurveFunction Function => CurveFunction.HeatCapacity;

    public static HeatCapacityFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public HeatCapacityFormula<T> With(in Polynomial terms) => Of(terms);

    [MethodImpl(AggressiveInlining)]
    public static HeatCapacityFormula<T> Of(in Polynomial terms) =>
        new(Lanes.Of<T>(terms.A), Lanes.Of<T>(terms.B), Lanes.Of<T>(terms.C), Lanes.Of<T>(terms.D));

    [MethodImpl(AggressiveInlining)]
    public HeatCapacityFormula<T> Pick(T places) =>
        new(Lanes.Pick(a, places), Lanes.Pick(b, places), Lanes.Pick(c, places), Lanes.Pick(d, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => Lanes.MulAdd(inverse * inverse, c, Lanes.MulAdd(Lanes.MulAdd(t, d, b), t, a));
}

/// <summary>B - 2 C / T³ + 2 D T.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct SlopeFormula<T>(T b, T c, T d) : IFormula<SlopeFormula<T>, T>
    where T : struct, ILanes<T>
{
    public CurveFunction Function => CurveFunction.Slope;

    public static SlopeFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public SlopeFormula<T> With(in Polynomial terms) => Of(terms);

    [MethodImpl(AggressiveInlining)]
    public static SlopeFormula<T> Of(in Polynomial terms) =>
        new(Lanes.Of<T>(terms.B), Lanes.Of<T>(-2 * terms.C), Lanes.Of<T>(2 * terms.D));

    [MethodImpl(AggressiveInlining)]
    public SlopeFormula<T> Pick(T places) => new(Lanes.Pick(b, places), Lanes.Pick(c, places), Lanes.Pick(d, places));

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) => Lanes.MulAdd(inverse * inverse * inverse, c, Lanes.MulAdd(t, d, b));
}

/// <summary>H0 + A T + B T² / 2 - C / T + D T³ / 3.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EnthalpyFormula<T>(T a, T b, T c, T d, T h0) : IFormula<EnthalpyFormula<T>, T>
    where T : struct, ILanes<T>
{
    public CurveFunction Function => CurveFunction.Enthalpy;

    public static EnthalpyFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public EnthalpyFormula<T> With(in Polynomial terms) => Of(terms);

    [MethodImpl(AggressiveInlining)]
    public static EnthalpyFormula<T> Of(in Polynomial terms) =>
        new(
            Lanes.Of<T>(terms.A),
            Lanes.Of<T>(terms.B / 2),
            Lanes.Of<T>(-terms.C),
            Lanes.Of<T>(terms.D / 3),
            Lanes.Of<T>(terms.H0)
        );

    [MethodImpl(AggressiveInlining)]
    public EnthalpyFormula<T> Pick(T places) =>
        new(
            Lanes.Pick(a, places),
            Lanes.Pick(b, places),
            Lanes.Pick(c, places),
            Lanes.Pick(d, places),
            Lanes.Pick(h0, places)
        );

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) =>
        Lanes.MulAdd(inverse, c, Lanes.MulAdd(Lanes.MulAdd(Lanes.MulAdd(t, d, b), t, a), t, h0));
}

/// <summary>S0 + A ln T + B T - C / (2 T²) + D T² / 2.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct EntropyFormula<T>(T a, T b, T c, T d, T s0) : IFormula<EntropyFormula<T>, T>
    where T : struct, ILanes<T>
{
    public CurveFunction Function => CurveFunction.Entropy;

    public static EntropyFormula<T> Of(in Segment segment) => Of(segment.Terms);

    [MethodImpl(AggressiveInlining)]
    public EntropyFormula<T> With(in Polynomial terms) => Of(terms);

    [MethodImpl(AggressiveInlining)]
    public static EntropyFormula<T> Of(in Polynomial terms) =>
        new(
            Lanes.Of<T>(terms.A),
            Lanes.Of<T>(terms.B),
            Lanes.Of<T>(-terms.C / 2),
            Lanes.Of<T>(terms.D / 2),
            Lanes.Of<T>(terms.S0)
        );

    [MethodImpl(AggressiveInlining)]
    public EntropyFormula<T> Pick(T places) =>
        new(
            Lanes.Pick(a, places),
            Lanes.Pick(b, places),
            Lanes.Pick(c, places),
            Lanes.Pick(d, places),
            Lanes.Pick(s0, places)
        );

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse) =>
        Lanes.MulAdd(
            Logarithm.Of(t),
            a,
            Lanes.MulAdd(inverse * inverse, c, Lanes.MulAdd(Lanes.MulAdd(t, d, b), t, s0))
        );
}

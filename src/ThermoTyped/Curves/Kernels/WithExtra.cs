namespace ThermoTyped.Kernels;

/// <summary>
/// A formula with the <see cref="ExtraTerms"/> added. Their slope and integrals have the same five powers as their Cp,
/// times a power of T, but that the integral of 1/T is a logarithm.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct WithExtra<TFormula, T>(
    TFormula usual,
    T cube,
    T inverseRoot,
    T reciprocal,
    T inverseRootCubed,
    T fourth
) : ISegmentKernel<WithExtra<TFormula, T>, T>
    where TFormula : struct, IFormula<TFormula, T>
    where T : struct, ILanes<T>
{
    public static WithExtra<TFormula, T> Of(in Segment segment)
    {
        var (cube, root, inverse, rootCubed, fourth) = segment.Extra ?? ExtraTerms.None;
        (cube, root, inverse, rootCubed, fourth) = default(TFormula).Function switch
        {
            CurveFunction.HeatCapacity => (cube, root, inverse, rootCubed, fourth),
            CurveFunction.Slope => (3 * cube, -root / 2, -inverse, -1.5 * rootCubed, 4 * fourth),
            CurveFunction.Enthalpy => (cube / 4, 2 * root, inverse, -2 * rootCubed, fourth / 5),
            _ => (cube / 3, -2 * root, -inverse, -rootCubed / 1.5, fourth / 4),
        };
        return new(
            default(TFormula).With(segment.Terms),
            Lanes.Of<T>(cube),
            Lanes.Of<T>(root),
            Lanes.Of<T>(inverse),
            Lanes.Of<T>(rootCubed),
            Lanes.Of<T>(fourth)
        );
    }

    [MethodImpl(AggressiveInlining)]
    public WithExtra<TFormula, T> Pick(T places) =>
        new(
            usual.Pick(places),
            Lanes.Pick(cube, places),
            Lanes.Pick(inverseRoot, places),
            Lanes.Pick(reciprocal, places),
            Lanes.Pick(inverseRootCubed, places),
            Lanes.Pick(fourth, places)
        );

    [MethodImpl(AggressiveInlining)]
    public T At(T t, T inverse)
    {
        var value = usual.At(t, inverse);
        var powers = Lanes.MulAdd(
            Lanes.Sqrt(inverse),
            Lanes.MulAdd(inverse, inverseRootCubed, inverseRoot),
            Lanes.MulAdd(fourth, t, cube) * t * t * t
        );
        if (default(TFormula).Function == CurveFunction.Enthalpy)
        {
            return Lanes.MulAdd(Logarithm.Of(t), reciprocal, Lanes.MulAdd(powers, t, value));
        }

        powers = Lanes.MulAdd(inverse, reciprocal, powers);
        return default(TFormula).Function == CurveFunction.Slope
            ? Lanes.MulAdd(powers, inverse, value)
            : powers + value;
    }
}

namespace ThermoTyped.Kernels;

// Chooses the kernel for a function and a stretch. Each choice is compiled into a loop of its own.
internal sealed partial class LoopsOf<T>
{
    public override int Map(
        CurveFunction function,
        in Stretch stretch,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    ) =>
        function switch
        {
            CurveFunction.HeatCapacity => MapFormula<HeatCapacityFormula<T>>(stretch, kelvins, results),
            CurveFunction.Slope => MapFormula<SlopeFormula<T>>(stretch, kelvins, results),
            CurveFunction.Enthalpy => MapFormula<EnthalpyFormula<T>>(stretch, kelvins, results),
            _ => MapFormula<EntropyFormula<T>>(stretch, kelvins, results),
        };

    public override void Blend(
        CurveFunction function,
        in Stretch stretch,
        ReadOnlySpan<double> values,
        Span<double> results
    )
    {
        switch (function)
        {
            case CurveFunction.HeatCapacity:
                BlendFormula<HeatCapacityFormula<T>>(stretch, values, results);
                break;
            case CurveFunction.Slope:
                BlendFormula<SlopeFormula<T>>(stretch, values, results);
                break;
            case CurveFunction.Enthalpy:
                BlendFormula<EnthalpyFormula<T>>(stretch, values, results);
                break;
            case CurveFunction.Entropy:
                BlendFormula<EntropyFormula<T>>(stretch, values, results);
                break;
            default:
                BlendEither<InverseSolver<T>, NewtonSolver<T>>(stretch, values, results);
                break;
        }
    }

    private static int MapFormula<TFormula>(in Stretch stretch, ReadOnlySpan<double> kelvins, Span<double> results)
        where TFormula : struct, IFormula<TFormula, T> =>
        stretch.HasExtra
            ? MapSegments<WithExtra<TFormula, T>>(stretch, kelvins, results)
            : MapSegments<TFormula>(stretch, kelvins, results);

    private static int MapSegments<TKernel>(in Stretch stretch, ReadOnlySpan<double> kelvins, Span<double> results)
        where TKernel : struct, ISegmentKernel<TKernel, T> =>
        stretch.Segments.Length == 1
            ? MapKernel(TKernel.Of(stretch.Segments[0]), stretch, kelvins, results)
            : MapKernel(Window<TKernel, T>.Of(stretch), stretch, kelvins, results);

    private static void BlendFormula<TFormula>(in Stretch stretch, ReadOnlySpan<double> kelvins, Span<double> results)
        where TFormula : struct, IFormula<TFormula, T> =>
        BlendEither<TFormula, WithExtra<TFormula, T>>(stretch, kelvins, results);

    private static void BlendEither<TUsual, TExtra>(
        in Stretch stretch,
        ReadOnlySpan<double> values,
        Span<double> results
    )
        where TUsual : struct, ISegmentKernel<TUsual, T>
        where TExtra : struct, ISegmentKernel<TExtra, T>
    {
        if (stretch.HasExtra)
        {
            BlendKernel(Window<TExtra, T>.Of(stretch), stretch, values, results);
        }
        else
        {
            BlendKernel(Window<TUsual, T>.Of(stretch), stretch, values, results);
        }
    }
}

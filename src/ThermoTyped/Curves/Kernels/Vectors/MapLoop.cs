using System.Runtime.InteropServices;

namespace ThermoTyped.Kernels;

/// <summary>The loops over temperatures. Each is compiled anew for every width, source of terms and formula.</summary>
internal readonly ref struct MapLoop<T, TTerms>(TTerms given, double min, double max)
    where T : struct, ILanes<T>
    where TTerms : struct, ITerms<T>
{
    public int Run(CurveFunction function, bool hasExtra, ReadOnlySpan<double> kelvins, Results results) =>
        function switch
        {
            CurveFunction.HeatCapacity => One<HeatCapacityFormula>(hasExtra, kelvins, results.First),
            CurveFunction.Slope => One<SlopeFormula>(hasExtra, kelvins, results.First),
            CurveFunction.Enthalpy => One<EnthalpyFormula>(hasExtra, kelvins, results.First),
            CurveFunction.Entropy => One<EntropyFormula>(hasExtra, kelvins, results.First),
            _ => hasExtra ? Three<ExtraToo>(kelvins, results) : Three<UsualOnly>(kelvins, results),
        };

    private int One<TFormula>(bool hasExtra, ReadOnlySpan<double> kelvins, Span<double> results)
        where TFormula : struct
    {
        if (hasExtra)
        {
            return OneByOne<TFormula, ExtraToo>(kelvins, results);
        }

        return typeof(TFormula) == typeof(EntropyFormula)
            ? OneByOne<TFormula, UsualOnly>(kelvins, results)
            : TwoByTwo<TFormula>(kelvins, results);
    }

    /// <summary>For formulas so short that their division would take most of the time.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private int TwoByTwo<TFormula>(ReadOnlySpan<double> kelvins, Span<double> results)
        where TFormula : struct
    {
        // Local copies can live in registers.
        var terms = given;
        var low = T.Of(min);
        var high = T.Of(max);
        ref var input = ref MemoryMarshal.GetReference(kelvins);
        ref var output = ref MemoryMarshal.GetReference(results);
        var width = (nuint)T.Count;
        var block = 2 * width;
        var end = (nuint)kelvins.Length / block * block;
        nuint i = 0;
        for (; i < end; i += block)
        {
            var x = T.Load(ref input, i);
            var y = T.Load(ref input, i + width);
            if (!T.BothWithin(x, y, low, high))
            {
                break;
            }

            // Two vectors share one division: 1/x = y/(xy) and 1/y = x/(xy).
            var shared = T.Of(1) / (x * y);
            terms.MoveTo(ref Unsafe.Add(ref input, i));
            var atX = Formulas<T, TTerms>.Usual<TFormula>(ref terms, x, y * shared);
            terms.MoveTo(ref Unsafe.Add(ref input, i + width));
            var atY = Formulas<T, TTerms>.Usual<TFormula>(ref terms, y, x * shared);
            T.Store(atX, ref output, i);
            T.Store(atY, ref output, i + width);
        }

        return (int)i;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private int OneByOne<TFormula, TKind>(ReadOnlySpan<double> kelvins, Span<double> results)
        where TFormula : struct
        where TKind : struct
    {
        var terms = given;
        var low = T.Of(min);
        var high = T.Of(max);
        ref var input = ref MemoryMarshal.GetReference(kelvins);
        ref var output = ref MemoryMarshal.GetReference(results);
        var width = (nuint)T.Count;
        var end = (nuint)kelvins.Length / width * width;
        nuint i = 0;
        for (; i < end && T.Load(ref input, i) is var t && T.BothWithin(t, t, low, high); i += width)
        {
            terms.MoveTo(ref Unsafe.Add(ref input, i));
            var value =
                typeof(TKind) == typeof(ExtraToo)
                    ? Formulas<T, TTerms>.All<TFormula>(ref terms, t)
                    : Formulas<T, TTerms>.Usual<TFormula>(ref terms, t, T.Of(1) / t);
            T.Store(value, ref output, i);
        }

        return (int)i;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private int Three<TKind>(ReadOnlySpan<double> kelvins, Results results)
        where TKind : struct
    {
        var terms = given;
        var low = T.Of(min);
        var high = T.Of(max);
        ref var input = ref MemoryMarshal.GetReference(kelvins);
        ref var first = ref MemoryMarshal.GetReference(results.First);
        ref var second = ref MemoryMarshal.GetReference(results.Second);
        ref var third = ref MemoryMarshal.GetReference(results.Third);
        var width = (nuint)T.Count;
        var end = (nuint)kelvins.Length / width * width;
        nuint i = 0;
        for (; i < end && T.Load(ref input, i) is var t && T.BothWithin(t, t, low, high); i += width)
        {
            terms.MoveTo(ref Unsafe.Add(ref input, i));
            var inverse = T.Of(1) / t;
            var log = Logarithm.Of(t);
            var heatCapacity = Formulas<T, TTerms>.Usual<HeatCapacityFormula>(ref terms, t, inverse, log);
            var enthalpy = Formulas<T, TTerms>.Usual<EnthalpyFormula>(ref terms, t, inverse, log);
            var entropy = Formulas<T, TTerms>.Usual<EntropyFormula>(ref terms, t, inverse, log);
            if (typeof(TKind) == typeof(ExtraToo))
            {
                var extra = ExtraOfThree(terms, t, inverse, log);
                heatCapacity += extra.HeatCapacity;
                enthalpy += extra.Enthalpy;
                entropy += extra.Entropy;
            }

            T.Store(heatCapacity, ref first, i);
            T.Store(enthalpy, ref second, i);
            T.Store(entropy, ref third, i);
        }

        return (int)i;
    }

    // The JIT of .NET 8 cannot hold so many locals in one method.
#if NET10_0_OR_GREATER
    [MethodImpl(AggressiveInlining)]
#else
    [MethodImpl(NoInlining | AggressiveOptimization)]
#endif
    private static (T HeatCapacity, T Enthalpy, T Entropy) ExtraOfThree(TTerms terms, T t, T inverse, T log)
    {
        var root = T.Sqrt(inverse);
        return (
            Formulas<T, TTerms>.Extra<HeatCapacityFormula>(ref terms, t, inverse, log, root),
            Formulas<T, TTerms>.Extra<EnthalpyFormula>(ref terms, t, inverse, log, root),
            Formulas<T, TTerms>.Extra<EntropyFormula>(ref terms, t, inverse, log, root)
        );
    }

    private readonly struct UsualOnly;

    private readonly struct ExtraToo;
}

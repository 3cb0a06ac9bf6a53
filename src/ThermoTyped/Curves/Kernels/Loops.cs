using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ThermoTyped.Kernels;

/// <summary>
/// The vector loops. Each works in whole blocks, stops before the first block with a value that it cannot serve,
/// and returns how far it got. The scalar code takes over from there, so errors and edges are handled in one place.
/// </summary>
internal static class Loops
{
    /// <summary>The most elements that a loop may leave untouched though all are in range.</summary>
    public static int Block => 2 * Lanes;

    private static int Lanes
    {
        get
        {
            if (Vector512.IsHardwareAccelerated)
            {
                return Wide.Count;
            }

            return Vector.IsHardwareAccelerated ? Narrow.Count : Scalar.Count;
        }
    }

    public static int Map(
        CurveFunction function,
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    )
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return Map<Wide>(function, terms, min, max, kelvins, results);
        }

        return Vector.IsHardwareAccelerated
            ? Map<Narrow>(function, terms, min, max, kelvins, results)
            : Map<Scalar>(function, terms, min, max, kelvins, results);
    }

    public static int MapAll(
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> cp,
        Span<double> h,
        Span<double> s
    )
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return MapAll<Wide>(terms, min, max, kelvins, cp, h, s);
        }

        return Vector.IsHardwareAccelerated
            ? MapAll<Narrow>(terms, min, max, kelvins, cp, h, s)
            : MapAll<Scalar>(terms, min, max, kelvins, cp, h, s);
    }

    public static int Invert(
        in Polynomial terms,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return Invert<Wide>(terms, ends, enthalpies, kelvins);
        }

        return Vector.IsHardwareAccelerated
            ? Invert<Narrow>(terms, ends, enthalpies, kelvins)
            : Invert<Scalar>(terms, ends, enthalpies, kelvins);
    }

    /// <summary>How many values from the start lie between the bounds.</summary>
    public static int CountWithin(ReadOnlySpan<double> values, double min, double max)
    {
        var count = 0;
        var low = Narrow.Of(min);
        var high = Narrow.Of(max);
        while (
            Vector.IsHardwareAccelerated
            && count + Narrow.Count <= values.Length
            && Narrow.AllWithin(Narrow.Load(ref MemoryMarshal.GetReference(values), (nuint)count), low, high)
        )
        {
            count += Narrow.Count;
        }

        while (count < values.Length && values[count] >= min && values[count] <= max)
        {
            count++;
        }

        return count;
    }

    private static int Map<T>(
        CurveFunction function,
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    )
        where T : struct, ILanes<T> =>
        function switch
        {
            CurveFunction.HeatCapacity => Map<HeatCapacityFormula<T>, T>(terms, min, max, kelvins, results),
            CurveFunction.Slope => Map<SlopeFormula<T>, T>(terms, min, max, kelvins, results),
            CurveFunction.Enthalpy => Map<EnthalpyFormula<T>, T>(terms, min, max, kelvins, results),
            _ => Map<EntropyFormula<T>, T>(terms, min, max, kelvins, results),
        };

    // Two vectors share one division: 1/x = y/(xy) and 1/y = x/(xy).
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static int Map<TFormula, T>(
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    )
        where TFormula : struct, IFormula<TFormula, T>
        where T : struct, ILanes<T>
    {
        var formula = TFormula.Of(terms);
        var low = T.Of(min);
        var high = T.Of(max);
        var one = T.Of(1);
        ref var source = ref MemoryMarshal.GetReference(kelvins);
        ref var target = ref MemoryMarshal.GetReference(results);
        var width = (nuint)T.Count;
        var block = 2 * width;
        var end = (nuint)kelvins.Length / block * block;
        nuint i = 0;
        for (; i < end; i += block)
        {
            var x = T.Load(ref source, i);
            var y = T.Load(ref source, i + width);
            if (!T.BothWithin(x, y, low, high))
            {
                break;
            }

            var shared = one / (x * y);
            T.Store(formula.At(x, y * shared), ref target, i);
            T.Store(formula.At(y, x * shared), ref target, i + width);
        }

        return (int)i;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static int MapAll<T>(
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> cp,
        Span<double> h,
        Span<double> s
    )
        where T : struct, ILanes<T>
    {
        var heatCapacity = HeatCapacityFormula<T>.Of(terms);
        var enthalpy = EnthalpyFormula<T>.Of(terms);
        var entropy = EntropyFormula<T>.Of(terms);
        var low = T.Of(min);
        var high = T.Of(max);
        var one = T.Of(1);
        ref var source = ref MemoryMarshal.GetReference(kelvins);
        var width = (nuint)T.Count;
        var end = (nuint)kelvins.Length / width * width;
        nuint i = 0;
        for (; i < end; i += width)
        {
            var t = T.Load(ref source, i);
            if (!T.BothWithin(t, t, low, high))
            {
                break;
            }

            var inverse = one / t;
            T.Store(heatCapacity.At(t, inverse), ref MemoryMarshal.GetReference(cp), i);
            T.Store(enthalpy.At(t, inverse), ref MemoryMarshal.GetReference(h), i);
            T.Store(entropy.At(t, inverse), ref MemoryMarshal.GetReference(s), i);
        }

        return (int)i;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static int Invert<T>(
        in Polynomial terms,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
        where T : struct, ILanes<T>
    {
        var solver = new InverseSolver<T>(terms, ends);
        var low = T.Of(ends.MinEnthalpy);
        var high = T.Of(ends.MaxEnthalpy);
        ref var source = ref MemoryMarshal.GetReference(enthalpies);
        ref var target = ref MemoryMarshal.GetReference(kelvins);
        var width = (nuint)T.Count;
        var block = 2 * width;
        var end = (nuint)enthalpies.Length / block * block;
        nuint i = 0;
        while (i < end)
        {
            // The solver takes two blocks at a time, so an odd last block is given to it twice.
            var second = end - i > block ? i + block : i;
            var w = T.Load(ref source, i);
            var x = T.Load(ref source, i + width);
            var y = T.Load(ref source, second);
            var z = T.Load(ref source, second + width);
            if (
                !T.AllWithin(w, low, high)
                || !T.AllWithin(x, low, high)
                || !T.AllWithin(y, low, high)
                || !T.AllWithin(z, low, high)
                || !solver.TrySolve(ref w, ref x, ref y, ref z)
            )
            {
                break;
            }

            T.Store(w, ref target, i);
            T.Store(x, ref target, i + width);
            T.Store(y, ref target, second);
            T.Store(z, ref target, second + width);
            i = second + block;
        }

        return (int)i;
    }
}

using System.Runtime.InteropServices;

namespace ThermoTyped.Kernels;

/// <summary>The loops for one width of vector.</summary>
internal sealed partial class LoopsOf<T> : Loops
    where T : struct, ILanes<T>
{
    public override int Block => 2 * T.Count;

    public override int WindowSize => T.Choices;

    [MethodImpl(AggressiveOptimization)]
    public override int CountWithin(ReadOnlySpan<double> values, double min, double max)
    {
        var low = T.Of(min);
        var high = T.Of(max);
        ref var source = ref MemoryMarshal.GetReference(values);
        var count = 0;
        while (count + T.Count <= values.Length && T.AllWithin(T.Load(ref source, (nuint)count), low, high))
        {
            count += T.Count;
        }

        while (count < values.Length && values[count] >= min && values[count] <= max)
        {
            count++;
        }

        return count;
    }

    [MethodImpl(AggressiveOptimization)]
    public override bool IsAnyWithin(ReadOnlySpan<double> values, double min, double max)
    {
        var zero = T.Of(0);
        for (var i = 0; i + T.Count <= values.Length; i += T.Count)
        {
            var value = T.Load(ref MemoryMarshal.GetReference(values), (nuint)i);
            var marks = T.Where(value, T.Of(min), T.Of(max), T.Of(1), zero);
            if (!T.AllWithin(marks, zero, zero))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public override int MapAll(
        in Segment segment,
        ReadOnlySpan<double> kelvins,
        Span<double> cp,
        Span<double> h,
        Span<double> s
    )
    {
        var terms = segment.Terms;
        var heatCapacity = HeatCapacityFormula<T>.Of(terms);
        var enthalpy = EnthalpyFormula<T>.Of(terms);
        var entropy = EntropyFormula<T>.Of(terms);
        var low = T.Of(segment.Min);
        var high = T.Of(segment.Max);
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
    public override int Invert(
        in Polynomial terms,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
    {
        var solver = InverseSolver<T>.Of(terms, ends);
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

    [MethodImpl(AggressiveOptimization)]
    public override void Shares(double from, double to, ReadOnlySpan<double> values, Span<double> shares)
    {
        ref var source = ref MemoryMarshal.GetReference(values);
        ref var target = ref MemoryMarshal.GetReference(shares);
        var i = 0;
        for (; i + T.Count <= values.Length; i += T.Count)
        {
            T.Store(Share.Of(T.Load(ref source, (nuint)i), from, to), ref target, (nuint)i);
        }

        for (; i < values.Length; i++)
        {
            shares[i] = Share.Of(new Scalar(values[i]), from, to).Value;
        }
    }

    // Two vectors share one division: 1/x = y/(xy) and 1/y = x/(xy).
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static int MapKernel<TKernel>(
        in TKernel given,
        in Stretch stretch,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    )
        where TKernel : struct, IKernel<T>
    {
        // A local copy can live in registers.
        var kernel = given;
        var low = T.Of(stretch.Min);
        var high = T.Of(stretch.Max);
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
            T.Store(kernel.At(x, y * shared), ref target, i);
            T.Store(kernel.At(y, x * shared), ref target, i + width);
        }

        return (int)i;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void BlendKernel<TKernel>(
        in TKernel given,
        in Stretch stretch,
        ReadOnlySpan<double> values,
        Span<double> results
    )
        where TKernel : struct, IKernel<T>
    {
        var kernel = given;
        var low = T.Of(stretch.Min);
        var high = T.Of(stretch.Max);
        ref var source = ref MemoryMarshal.GetReference(values);
        ref var target = ref MemoryMarshal.GetReference(results);
        var width = (nuint)T.Count;
        var end = (nuint)values.Length / width * width;
        for (nuint i = 0; i < end; i += width)
        {
            var value = T.Load(ref source, i);
            var result = kernel.At(value, T.Of(1) / value);
            T.Store(T.Where(value, low, high, result, T.Load(ref target, i)), ref target, i);
        }
    }
}

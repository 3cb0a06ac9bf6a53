using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ThermoTyped.Kernels;

internal enum CurveFunction
{
    HeatCapacity,
    Slope,
    Enthalpy,
    Entropy,
}

/// <summary>
/// The vector loops. Each works in whole blocks, stops before the first block with a value that it cannot serve,
/// and returns how far it got. The scalar code takes over from there, so errors and edges are handled in one place.
/// </summary>
internal static class Loops
{
    /// <summary>The most elements that a loop may leave untouched though all are in range.</summary>
    public static int Block =>
        2
        * (
            Vector512.IsHardwareAccelerated ? Wide.Count
            : Vector.IsHardwareAccelerated ? Narrow.Count
            : 1
        );

    public static int Map(
        CurveFunction function,
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    ) =>
        Vector512.IsHardwareAccelerated ? Map<Wide>(function, terms, min, max, kelvins, results)
        : Vector.IsHardwareAccelerated ? Map<Narrow>(function, terms, min, max, kelvins, results)
        : Map<Scalar>(function, terms, min, max, kelvins, results);

    public static int MapAll(
        in Polynomial terms,
        double min,
        double max,
        ReadOnlySpan<double> kelvins,
        Span<double> cp,
        Span<double> h,
        Span<double> s
    ) =>
        Vector512.IsHardwareAccelerated ? MapAll<Wide>(terms, min, max, kelvins, cp, h, s)
        : Vector.IsHardwareAccelerated ? MapAll<Narrow>(terms, min, max, kelvins, cp, h, s)
        : MapAll<Scalar>(terms, min, max, kelvins, cp, h, s);

    public static int Invert(
        in Polynomial terms,
        in Inversion range,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    ) =>
        Vector512.IsHardwareAccelerated ? Invert<Wide>(terms, range, enthalpies, kelvins)
        : Vector.IsHardwareAccelerated ? Invert<Narrow>(terms, range, enthalpies, kelvins)
        : Invert<Scalar>(terms, range, enthalpies, kelvins);

    /// <summary>How many values from the start lie between the bounds.</summary>
    public static int CountWithin(ReadOnlySpan<double> values, double min, double max)
    {
        var count = 0;
        Narrow low = Narrow.Of(min),
            high = Narrow.Of(max);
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

    /// <summary>The loops read and write unchecked, so every span passes here first.</summary>
    public static void CheckDestination(
        ReadOnlySpan<double> source,
        Span<double> destination,
        [CallerArgumentExpression(nameof(destination))] string? name = null
    )
    {
        if (destination.Length < source.Length)
        {
            throw new ArgumentException("The destination is shorter than the input.", name);
        }

        if (source.Overlaps(destination[..source.Length], out var offset) && offset != 0)
        {
            throw new ArgumentException(
                "The destination may be the input itself, but may not overlap it in part.",
                name
            );
        }
    }

    public static void CheckApart(
        Span<double> first,
        Span<double> second,
        int length,
        [CallerArgumentExpression(nameof(second))] string? name = null
    )
    {
        if (first[..length].Overlaps(second[..length]))
        {
            throw new ArgumentException("The destinations may not overlap each other.", name);
        }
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
        T low = T.Of(min),
            high = T.Of(max),
            one = T.Of(1);
        ref var source = ref MemoryMarshal.GetReference(kelvins);
        ref var target = ref MemoryMarshal.GetReference(results);
        nuint i = 0,
            width = (nuint)T.Count;
        for (var end = (nuint)kelvins.Length / (2 * width) * (2 * width); i < end; i += 2 * width)
        {
            T x = T.Load(ref source, i),
                y = T.Load(ref source, i + width);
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
        T low = T.Of(min),
            high = T.Of(max),
            one = T.Of(1);
        ref var source = ref MemoryMarshal.GetReference(kelvins);
        nuint i = 0,
            width = (nuint)T.Count;
        for (var end = (nuint)kelvins.Length / width * width; i < end; i += width)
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
        in Inversion range,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
        where T : struct, ILanes<T>
    {
        var solver = new InverseSolver<T>(terms, range);
        T low = T.Of(range.MinEnthalpy),
            high = T.Of(range.MaxEnthalpy);
        ref var source = ref MemoryMarshal.GetReference(enthalpies);
        ref var target = ref MemoryMarshal.GetReference(kelvins);
        nuint i = 0,
            width = (nuint)T.Count;
        for (var end = (nuint)enthalpies.Length / (2 * width) * (2 * width); i < end; )
        {
            // An odd last block is solved twice over.
            var next = end - i > 2 * width ? i + (2 * width) : i;
            T w = T.Load(ref source, i),
                x = T.Load(ref source, i + width),
                y = T.Load(ref source, next),
                z = T.Load(ref source, next + width);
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
            T.Store(y, ref target, next);
            T.Store(z, ref target, next + width);
            i = next + (2 * width);
        }

        return (int)i;
    }
}

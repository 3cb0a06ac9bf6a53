using System.Runtime.InteropServices;

namespace ThermoTyped.Kernels;

/// <summary>The loops over enthalpies.</summary>
internal static class InverseLoops
{
    /// <summary>How many values a solver takes at a time.</summary>
    public const int Chunk = 256;

    [MethodImpl(NoInlining | AggressiveOptimization)]
    public static int LookUp(RowTable table, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        var rows = new GatheredRows(table);
        var low = Narrow.Of(table.Min);
        var high = Narrow.Of(table.Max);
        ref var input = ref MemoryMarshal.GetReference(enthalpies);
        ref var output = ref MemoryMarshal.GetReference(kelvins);
        var width = (nuint)Narrow.Count;
        var end = (nuint)enthalpies.Length / width * width;
        nuint i = 0;
        for (; i < end; i += width)
        {
            var enthalpy = Narrow.Load(ref input, i);
            if (!Narrow.AllWithin(enthalpy, low, high))
            {
                break;
            }

            rows.MoveTo(ref Unsafe.Add(ref input, i));
            var kelvin = InverseTable.TemperatureIn(ref rows, enthalpy);
            if (Narrow.HasNaN(kelvin))
            {
                break;
            }

            Narrow.Store(kelvin, ref output, i);
        }

        return (int)i;
    }

    /// <summary>
    /// Solves for at most a chunk of whole vectors within a segment's range. Each step is a pass over them all, so that
    /// the processor works on others while it waits for one. False, with nothing written, if they do not settle.
    /// </summary>
    public static bool TrySolve<T, TSolver>(
        in TSolver solver,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
        where T : struct, ILanes<T>
        where TSolver : struct, ISolver<T>
    {
        Span<double> guesses = stackalloc double[enthalpies.Length];
        Guess<T>(ends, enthalpies, guesses);
        for (var pass = 0; pass < Segment.MostQuickSteps; pass++)
        {
            if (Pass<T, TSolver>(solver, ends, enthalpies, guesses))
            {
                guesses.CopyTo(kelvins);
                return true;
            }
        }

        return false;
    }

    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static void Guess<T>(in SegmentEnds ends, ReadOnlySpan<double> enthalpies, Span<double> guesses)
        where T : struct, ILanes<T>
    {
        var guess = new FirstGuess<T>(ends);
        ref var input = ref MemoryMarshal.GetReference(enthalpies);
        for (nuint i = 0; i < (nuint)enthalpies.Length; i += (nuint)T.Count)
        {
            T.Store(guess.At(T.Load(ref input, i)), ref MemoryMarshal.GetReference(guesses), i);
        }
    }

    /// <summary>Returns whether every step was small enough to be the last.</summary>
    [MethodImpl(NoInlining | AggressiveOptimization)]
    private static bool Pass<T, TSolver>(
        in TSolver given,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> guesses
    )
        where T : struct, ILanes<T>
        where TSolver : struct, ISolver<T>
    {
        var solver = given;
        var coldest = T.Of(ends.MinKelvin);
        var hottest = T.Of(ends.MaxKelvin);
        ref var input = ref MemoryMarshal.GetReference(enthalpies);
        ref var output = ref MemoryMarshal.GetReference(guesses);
        var squares = T.Of(0);
        for (nuint i = 0; i < (nuint)enthalpies.Length; i += (nuint)T.Count)
        {
            var kelvin = T.Load(ref output, i);
            var step = solver.Step(kelvin, T.Load(ref input, i));
            T.Store(T.Clamp(kelvin - step, coldest, hottest), ref output, i);
            squares = T.MulAdd(step, step, squares);
        }

        return T.AllWithin(squares, T.Of(0), T.Of(solver.LastStep * solver.LastStep));
    }
}

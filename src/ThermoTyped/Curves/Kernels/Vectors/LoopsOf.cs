using System.Runtime.InteropServices;

namespace ThermoTyped.Kernels;

/// <summary>The loops for one width of vector.</summary>
internal sealed class LoopsOf<T> : Loops
    where T : struct, ILanes<T>
{
    public override int Block => 2 * T.Count;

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

    public override int Map(CurveFunction function, in Segment segment, ReadOnlySpan<double> kelvins, Results results)
    {
        var loop = new MapLoop<T, Terms<T>>(new(segment.Terms, segment.Extra), segment.Min, segment.Max);
        return loop.Run(function, segment.Extra is not null, kelvins, results);
    }

    public override int Map(CurveFunction function, SegmentTables tables, ReadOnlySpan<double> kelvins, Results results)
    {
        ref readonly var rows = ref tables.Terms;
        if (typeof(T) == typeof(Wide) && tables.Count <= PickedRows.MostSegments)
        {
            var picked = new MapLoop<Wide, PickedRows>(new(tables), rows.Min, rows.Max);
            return picked.Run(function, tables.HasExtra, kelvins, results);
        }

        if (!Narrow.HasTwoOrFourLanes)
        {
            return 0;
        }

        return tables.Count <= PairedRows.MostSegments
            ? new MapLoop<Narrow, PairedRows>(new(tables), rows.Min, rows.Max).Run(
                function,
                tables.HasExtra,
                kelvins,
                results
            )
            : new MapLoop<Narrow, GatheredRows>(new(rows), rows.Min, rows.Max).Run(
                function,
                tables.HasExtra,
                kelvins,
                results
            );
    }

    public override int Invert(
        in Segment segment,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    )
    {
        var done = 0;
        while (true)
        {
            var next = enthalpies[done..Math.Min(enthalpies.Length, done + InverseLoops.Chunk)];
            var chunk = next[..(CountWithin(next, ends.MinEnthalpy, ends.MaxEnthalpy) / T.Count * T.Count)];
            if (chunk.IsEmpty)
            {
                return done;
            }

            var isSolved = segment.Extra is null
                ? InverseLoops.TrySolve<T, QuarticSolver<T>>(new(segment.Terms), ends, chunk, kelvins[done..])
                : InverseLoops.TrySolve<T, NewtonSolver<T>>(
                    new(new(segment.Terms, segment.Extra)),
                    ends,
                    chunk,
                    kelvins[done..]
                );
            for (var i = 0; !isSolved && i < chunk.Length; i++)
            {
                kelvins[done + i] = segment.Invert(ends, chunk[i]);
            }

            done += chunk.Length;
        }
    }

    public override int Invert(InverseTable table, ReadOnlySpan<double> enthalpies, Span<double> kelvins) =>
        Narrow.HasTwoOrFourLanes ? InverseLoops.LookUp(table.Rows, enthalpies, kelvins) : 0;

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
}

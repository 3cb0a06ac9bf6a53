using ThermoTyped.Kernels;

namespace ThermoTyped;

// Spans whose neighbouring values keep changing segment, as a solver's cells do where phases mingle.
internal readonly ref partial struct Piecewise
{
    // A run in one segment that is shorter than this would leave that segment's loop mostly idle.
    private const int ShortestRun = 64;

    // How many mingled values are held on the stack at a time.
    private const int MingledChunk = 1024;

    // How many values tell which segments those after them probably need.
    private const int Sample = 32;

    private const int LargestWindow = 8;

    private static int WindowSize => Loops.Widest.WindowSize;

    /// <summary>
    /// Goes on while the temperatures stay within one window of segments, and returns how far that was. That is all the
    /// way for a material of few pieces.
    /// </summary>
    private int MapInOneWindow(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        var first = 0;
        if (_segments.Length > WindowSize)
        {
            var (coldest, hottest) = Extremes(kelvins[..Math.Min(Sample, kelvins.Length)]);
            var spare = WindowSize - (IndexOf(hottest) - IndexOf(coldest) + 1);
            if (spare < 0)
            {
                return 0;
            }

            first = Math.Clamp(IndexOf(coldest) - (spare / 2), 0, _segments.Length - WindowSize);
        }

        var window = WindowAt(first, [], stackalloc double[LargestWindow]);
        return Loops.Widest.Map(function, window, kelvins, results);
    }

    /// <summary>
    /// Takes at most one chunk through each window that it touches, and what those leave out singly. Returns the index
    /// of the first bad value, if there is one.
    /// </summary>
    /// <param name="function">What to compute.</param>
    /// <param name="ends">Those of the segments if the values are enthalpies, and otherwise empty.</param>
    /// <param name="values">It may be the destination, so a bad value is left in its place.</param>
    /// <param name="results">The destination.</param>
    private int? MapInAllWindows(
        CurveFunction function,
        ReadOnlySpan<SegmentEnds> ends,
        ReadOnlySpan<double> values,
        Span<double> results
    )
    {
        Span<double> found = stackalloc double[values.Length];
        Span<double> upperEnds = stackalloc double[LargestWindow];
        found.Fill(double.NaN);

        // With no vectors, a pass for each segment would only be slower.
        for (var first = 0; first < _segments.Length && WindowSize > 1; first += WindowSize)
        {
            var window = WindowAt(first, ends, upperEnds);
            if (Loops.Widest.IsAnyWithin(values, window.Min, window.Max))
            {
                Loops.Widest.Blend(function, window, values, found);
            }
        }

        var done = CountFinite(found);
        while (done < values.Length)
        {
            var value = values[done];
            found[done] = ends.IsEmpty ? _segments[IndexOf(value)].At(function, value) : TemperatureAt(ends, value);
            if (double.IsNaN(found[done]))
            {
                break;
            }

            done += 1 + CountFinite(found[(done + 1)..]);
        }

        found[..done].CopyTo(results);
        return done < values.Length ? done : null;
    }

    private static int CountFinite(ReadOnlySpan<double> values) =>
        Loops.Widest.CountWithin(values, double.MinValue, double.MaxValue);

    private static (double Min, double Max) Extremes(ReadOnlySpan<double> values)
    {
        var min = values[0];
        var max = values[0];
        foreach (var value in values)
        {
            min = double.MinNative(min, value);
            max = double.MaxNative(max, value);
        }

        return (min, max);
    }

    /// <summary>
    /// The window that starts at a segment, over temperatures or, if ends are given, over enthalpies.
    /// </summary>
    private Stretch WindowAt(int first, ReadOnlySpan<SegmentEnds> ends, Span<double> upperEnds)
    {
        var count = Math.Min(WindowSize, _segments.Length - first);
        for (var i = 0; i < count; i++)
        {
            upperEnds[i] = UpperEnd(first + i, ends);
        }

        var lowest = ends.IsEmpty ? _segments[0].Min : ends[0].MinEnthalpy;
        var min = first == 0 ? lowest : Math.BitIncrement(UpperEnd(first - 1, ends));
        return new(_segments.Slice(first, count), min, upperEnds[..count]);
    }

    private double UpperEnd(int index, ReadOnlySpan<SegmentEnds> ends) =>
        ends.IsEmpty ? _segments[index].Max : ends[index].MaxEnthalpy;
}

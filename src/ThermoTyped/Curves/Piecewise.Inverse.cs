using ThermoTyped.Kernels;

namespace ThermoTyped;

// Temperature from enthalpy. Between two segments H may step, and an enthalpy on such a plateau has the step's
// temperature.
internal readonly ref partial struct Piecewise
{
    // A run shorter than this would leave the vector loop mostly idle.
    private const int ShortestRun = Chunk / 4;

    public Result<double> Invert(ReadOnlySpan<SegmentEnds> ends, double enthalpy)
    {
        var index = IndexOf(ends, enthalpy);
        if (enthalpy < LowestEnthalpy(ends, index))
        {
            return ends[index].MinKelvin;
        }

        var kelvin = _segments[index].Invert(ends[index], enthalpy);
        return double.IsNaN(kelvin) ? BadEnthalpy(ends, enthalpy) : kelvin;
    }

    /// <summary>
    /// A long run of values in one segment goes straight through the vector loop. Where neighbours keep changing
    /// segment, a chunk of them is sorted by segment first.
    /// </summary>
    public Refusal? Invert(ReadOnlySpan<SegmentEnds> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        SpanChecks.CheckDestination(enthalpies, kelvins);
        var start = 0;
        while (start < enthalpies.Length)
        {
            var index = IndexOf(ends, enthalpies[start]);
            var low = LowestEnthalpy(ends, index);
            var isOnPlateau = enthalpies[start] < low;
            var end = isOnPlateau ? start : EndOfRun(enthalpies, start, low, HighestEnthalpy(ends, index));
            int? firstBad;
            if (end - start >= ShortestRun || end == enthalpies.Length)
            {
                firstBad = _segments[index].Invert(ends[index], enthalpies[start..end], kelvins[start..]);
            }
            else
            {
                end = Math.Min(start + Chunk, enthalpies.Length);
                firstBad = InvertBySegment(ends, enthalpies[start..end], kelvins[start..]);
            }

            if (firstBad is { } bad)
            {
                return BadEnthalpy(ends, enthalpies[start + bad], start + bad);
            }

            start = end;
        }

        return null;
    }

    /// <summary>The segment of an enthalpy. A plateau belongs to the hotter side.</summary>
    private static int IndexOf(ReadOnlySpan<SegmentEnds> ends, double enthalpy)
    {
        var index = 0;
        while (index < ends.Length - 1 && enthalpy > ends[index].MaxEnthalpy)
        {
            index++;
        }

        return index;
    }

    // The first and last segments also take whatever lies beyond the range.
    private static double LowestEnthalpy(ReadOnlySpan<SegmentEnds> ends, int index) =>
        index == 0 ? double.NegativeInfinity : ends[index].MinEnthalpy;

    private static double HighestEnthalpy(ReadOnlySpan<SegmentEnds> ends, int index) =>
        index == ends.Length - 1 ? double.PositiveInfinity : ends[index].MaxEnthalpy;

    private static Refusal BadEnthalpy(ReadOnlySpan<SegmentEnds> ends, double enthalpy, int? index = null)
    {
        if (!double.IsFinite(enthalpy))
        {
            return AtIndex(
                index,
                new(RefusalKind.InvalidValue, $"The enthalpy must be a finite number, not {enthalpy.Text()}.")
            );
        }

        var enthalpies = $"{ends[0].MinEnthalpy.Text()} to {ends[^1].MaxEnthalpy.Text()}";
        var kelvins = $"{ends[0].MinKelvin.Text()} to {ends[^1].MaxKelvin.Text()} K";
        var message = $"The enthalpy {enthalpy.Text()} is outside {enthalpies}, which is {kelvins}. {Remedy}";
        return AtIndex(index, new(RefusalKind.OutOfRange, message));
    }

    /// <summary>
    /// Copies out one segment's enthalpies with the places that they came from, and returns how many.
    /// </summary>
    private static int Gather(
        ReadOnlySpan<SegmentEnds> ends,
        int index,
        ReadOnlySpan<double> enthalpies,
        Span<double> gathered,
        Span<int> places
    )
    {
        var above = index == 0 ? double.NegativeInfinity : ends[index - 1].MaxEnthalpy;
        var upTo = HighestEnthalpy(ends, index);
        var coldEnd = LowestEnthalpy(ends, index);
        var count = 0;
        for (var i = 0; i < enthalpies.Length; i++)
        {
            // Every value is written, and only those that belong are counted. A branch here would be mispredicted.
            gathered[count] = double.MaxNative(enthalpies[i], coldEnd);
            places[count] = i;
            count += (enthalpies[i] > above ? 1 : 0) & (enthalpies[i] <= upTo ? 1 : 0);
        }

        return count;
    }

    /// <summary>Inverts at most one chunk, and returns the index of the first bad value if there is one.</summary>
    private int? InvertBySegment(ReadOnlySpan<SegmentEnds> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        Span<double> results = stackalloc double[Chunk];
        Span<double> gathered = stackalloc double[Chunk + Loops.Block];
        Span<int> places = stackalloc int[Chunk];
        results.Fill(double.NaN);
        for (var index = 0; index < ends.Length; index++)
        {
            var count = Gather(ends, index, enthalpies, gathered, places);

            // Padded to whole blocks, so that the vector loop takes them all.
            var blocks = (count + Loops.Block - 1) / Loops.Block;
            var padded = gathered[..(blocks * Loops.Block)];
            padded[count..].Fill(gathered[0]);
            var solved = _segments[index].Invert(ends[index], padded, padded) ?? count;
            for (var k = 0; k < solved; k++)
            {
                results[places[k]] = gathered[k];
            }
        }

        // The input may be the destination, and the bad value must still be there to report.
        var good = Loops.CountWithin(results[..enthalpies.Length], double.MinValue, double.MaxValue);
        results[..good].CopyTo(kelvins);
        return good < enthalpies.Length ? good : null;
    }
}

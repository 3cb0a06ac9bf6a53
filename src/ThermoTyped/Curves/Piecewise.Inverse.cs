using ThermoTyped.Kernels;

namespace ThermoTyped;

// Temperature from enthalpy. Between two segments H may step, and an enthalpy on such a plateau has the step's
// temperature.
internal readonly ref partial struct Piecewise
{
    public Result<double> Invert(ReadOnlySpan<SegmentEnds> ends, double enthalpy)
    {
        var kelvin = TemperatureAt(ends, enthalpy);
        return double.IsNaN(kelvin) ? BadEnthalpy(ends, enthalpy) : kelvin;
    }

    public Refusal? Invert(ReadOnlySpan<SegmentEnds> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        SpanChecks.CheckDestination(enthalpies, kelvins);
        var start = 0;
        while (start < enthalpies.Length)
        {
            // A run leaves out the ends of its segment, whose temperatures must be exact.
            var index = IndexOf(ends, enthalpies[start]);
            var low = Math.BitIncrement(LowestEnthalpy(ends, index));
            var high = Math.BitDecrement(HighestEnthalpy(ends, index));
            var isInside = enthalpies[start] >= low && enthalpies[start] <= high;
            var end = isInside ? EndOfRun(enthalpies, start, low, high) : start;
            int? firstBad;
            if (IsLong(start, end, enthalpies) && _segments[index].Extra is null)
            {
                firstBad = _segments[index].Invert(ends[index], enthalpies[start..end], kelvins[start..]);
            }
            else
            {
                end = Math.Min(start + MingledChunk, enthalpies.Length);
                firstBad = MapInAllWindows(CurveFunction.Temperature, ends, enthalpies[start..end], kelvins[start..]);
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
        var message = $"The enthalpy {enthalpy.Text()} is outside {enthalpies}, which is {kelvins}. {Advice}";
        return AtIndex(index, new(RefusalKind.OutOfRange, message));
    }

    /// <summary>NaN if there is none.</summary>
    private double TemperatureAt(ReadOnlySpan<SegmentEnds> ends, double enthalpy)
    {
        var index = IndexOf(ends, enthalpy);
        return enthalpy < LowestEnthalpy(ends, index)
            ? ends[index].MinKelvin
            : _segments[index].Invert(ends[index], enthalpy);
    }
}

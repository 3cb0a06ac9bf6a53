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
            // The vector loop goes as far as it can. One block is then taken singly, and the loop is tried again.
            start += InvertInVectors(ends, enthalpies[start..], kelvins[start..]);
            for (var end = Math.Min(enthalpies.Length, start + Loops.Widest.Block); start < end; start++)
            {
                var kelvin = TemperatureAt(ends, enthalpies[start]);
                if (double.IsNaN(kelvin))
                {
                    return BadEnthalpy(ends, enthalpies[start], start);
                }

                kelvins[start] = kelvin;
            }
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

    // The first segment also takes whatever lies below the range.
    private static double LowestEnthalpy(ReadOnlySpan<SegmentEnds> ends, int index) =>
        index == 0 ? double.NegativeInfinity : ends[index].MinEnthalpy;

    [MethodImpl(NoInlining)]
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

    private int InvertInVectors(ReadOnlySpan<SegmentEnds> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        if (tables is not null)
        {
            return Loops.Widest.Invert(tables.Inverse, enthalpies, kelvins);
        }

        return _segments is [{ IsDefault: false }]
            ? Loops.Widest.Invert(_segments[0], ends[0], enthalpies, kelvins)
            : 0;
    }

    /// <summary>NaN if there is none.</summary>
    private double TemperatureAt(ReadOnlySpan<SegmentEnds> ends, double enthalpy)
    {
        if (tables?.Inverse.At(enthalpy) is > 0 and var fromTable)
        {
            return fromTable;
        }
        var index = IndexOf(ends, enthalpy);
        return enthalpy < LowestEnthalpy(ends, index)
            ? ends[index].MinKelvin
            : _segments[index].Invert(ends[index], enthalpy);
    }
}

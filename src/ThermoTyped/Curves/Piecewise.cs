using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Segments laid end to end, with H and S free to step between them. A curve is one segment and a material several.</summary>
internal readonly ref struct Piecewise(ReadOnlySpan<Segment> segments)
{
    private const string Remedy =
        "OutOfRange.HoldEdge serves iterates that stray; extrapolation widens an estimated curve.";

    // Over a narrower gap the difference of two enthalpies is mostly rounding, and Cp at the middle is the better mean.
    private const double NarrowGap = 1e-3;

    private const int Chunk = 256;

    private readonly ReadOnlySpan<Segment> _segments = segments;

    [MethodImpl(AggressiveInlining)]
    public Result<double> At(CurveFunction function, double kelvin) =>
        _segments[IndexOf(kelvin)].At(function, kelvin) is var value && !double.IsNaN(value)
            ? value
            : BadTemperature(kelvin);

    public Result<ThermoPoint> Evaluate(double kelvin) =>
        !At(CurveFunction.Entropy, kelvin).TryGet(out var entropy, out var refusal)
            ? refusal
            : new ThermoPoint(
                MolarHeatCapacity.FromJoulesPerMoleKelvin(At(CurveFunction.HeatCapacity, kelvin).Value),
                MolarEnthalpy.FromJoulesPerMole(At(CurveFunction.Enthalpy, kelvin).Value),
                MolarEntropy.FromJoulesPerMoleKelvin(entropy)
            );

    public double Mean(double from, double to) =>
        Mean(from, to, At(CurveFunction.Enthalpy, to).Value - At(CurveFunction.Enthalpy, from).Value);

    public void Mean(double from, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        Loops.CheckDestination(kelvins, results);
        var start = At(CurveFunction.Enthalpy, from).Value;
        Span<double> enthalpies = stackalloc double[Chunk];
        for (var i = 0; i < kelvins.Length; i += enthalpies.Length)
        {
            var chunk = kelvins.Slice(i, Math.Min(enthalpies.Length, kelvins.Length - i));
            Generated.ThrowIfRefused(
                MapRuns(CurveFunction.Enthalpy, chunk, enthalpies) is >= 0 and var bad
                    ? BadTemperature(chunk[bad], i + bad)
                    : null
            );
            for (var j = 0; j < chunk.Length; j++)
            {
                results[i + j] = Mean(from, chunk[j], enthalpies[j] - start);
            }
        }
    }

    public void Map(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        Loops.CheckDestination(kelvins, results);
        Generated.ThrowIfRefused(
            MapRuns(function, kelvins, results) is >= 0 and var bad ? BadTemperature(kelvins[bad], bad) : null
        );
    }

    public Refusal? MapAll(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies
    )
    {
        Loops.CheckDestination(kelvins, heatCapacities);
        Loops.CheckDestination(kelvins, enthalpies);
        Loops.CheckDestination(kelvins, entropies);
        Loops.CheckApart(heatCapacities, enthalpies, kelvins.Length);
        Loops.CheckApart(heatCapacities, entropies, kelvins.Length);
        Loops.CheckApart(enthalpies, entropies, kelvins.Length);
        for (int start = 0, end; start < kelvins.Length; start = end)
        {
            var index = Run(kelvins, start, out end);
            if (
                _segments[index]
                    .MapAll(kelvins[start..end], heatCapacities[start..], enthalpies[start..], entropies[start..])
                is >= 0
                    and var bad
            )
            {
                return BadTemperature(kelvins[start + bad], start + bad);
            }
        }

        return null;
    }

    public Result<double> Invert(ReadOnlySpan<Inversion> ends, double enthalpy)
    {
        var index = IndexOf(ends, enthalpy);
        var kelvin =
            index > 0 && enthalpy < ends[index].MinEnthalpy
                ? ends[index].MinKelvin
                : _segments[index].Invert(ends[index], enthalpy);
        return double.IsNaN(kelvin) ? BadEnthalpy(ends, enthalpy) : kelvin;
    }

    /// <summary>A long run of cells in one phase goes straight through the vector loop. Where phases mingle, they are sorted first.</summary>
    public Refusal? Invert(ReadOnlySpan<Inversion> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        Loops.CheckDestination(enthalpies, kelvins);
        for (int start = 0, end; start < enthalpies.Length; start = end)
        {
            var index = IndexOf(ends, enthalpies[start]);
            var low = index == 0 ? double.NegativeInfinity : ends[index].MinEnthalpy;
            end =
                enthalpies[start] < low
                    ? start
                    : EndOfRun(
                        enthalpies,
                        start,
                        low,
                        index == ends.Length - 1 ? double.PositiveInfinity : ends[index].MaxEnthalpy
                    );
            var mingled = end - start < Chunk / 4 && end < enthalpies.Length;
            end = mingled ? Math.Min(start + Chunk, enthalpies.Length) : end;
            if (
                (
                    mingled
                        ? InvertMingled(ends, enthalpies[start..end], kelvins[start..])
                        : _segments[index].Invert(ends[index], enthalpies[start..end], kelvins[start..])
                )
                is >= 0
                    and var bad
            )
            {
                return BadEnthalpy(ends, enthalpies[start + bad], start + bad);
            }
        }

        return null;
    }

    /// <summary>A boundary belongs to the colder side.</summary>
    [MethodImpl(AggressiveInlining)]
    public int IndexOf(double kelvin)
    {
        var index = 0;
        while (index < _segments.Length - 1 && kelvin > _segments[index].Max)
        {
            index++;
        }

        return index;
    }

    private static int IndexOf(ReadOnlySpan<Inversion> ends, double enthalpy)
    {
        var index = 0;
        while (index < ends.Length - 1 && enthalpy > ends[index].MaxEnthalpy)
        {
            index++;
        }

        return index;
    }

    private static Refusal BadEnthalpy(ReadOnlySpan<Inversion> ends, double enthalpy, int? index = null) =>
        Indexed(
            double.IsFinite(enthalpy)
                ? new(
                    RefusalKind.OutOfRange,
                    $"The enthalpy {enthalpy.Text()} is outside {ends[0].MinEnthalpy.Text()} to {ends[^1].MaxEnthalpy.Text()}, which is {ends[0].MinKelvin.Text()} to {ends[^1].MaxKelvin.Text()} K. {Remedy}"
                )
                : new(RefusalKind.InvalidValue, $"The enthalpy must be a finite number, not {enthalpy.Text()}."),
            index
        );

    private static Refusal Indexed(Refusal refusal, int? index) =>
        index is { } at ? new(refusal.Kind, $"At index {at.Text()}: {refusal.Message}", at) : refusal;

    private double Mean(double from, double to, double rise) =>
        Math.Abs(to - from) < NarrowGap && IndexOf(from) == IndexOf(to)
            ? At(CurveFunction.HeatCapacity, (from + to) / 2).Value
            : rise / (to - from);

    private int InvertMingled(ReadOnlySpan<Inversion> ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        Span<double> results = stackalloc double[Chunk],
            gathered = stackalloc double[Chunk + Loops.Block];
        Span<int> places = stackalloc int[Chunk];
        results.Fill(double.NaN);
        for (var index = 0; index < ends.Length; index++)
        {
            // Without branches, which would be mispredicted. A cell on the plateau below a phase is at that phase's cold end.
            var (above, upTo) = (
                index == 0 ? double.NegativeInfinity : ends[index - 1].MaxEnthalpy,
                index == ends.Length - 1 ? double.PositiveInfinity : ends[index].MaxEnthalpy
            );
            var (floor, count) = (index == 0 ? double.NegativeInfinity : ends[index].MinEnthalpy, 0);
            for (var i = 0; i < enthalpies.Length; i++)
            {
                gathered[count] = double.MaxNative(enthalpies[i], floor);
                places[count] = i;
                count += (enthalpies[i] > above ? 1 : 0) & (enthalpies[i] <= upTo ? 1 : 0);
            }

            var padded = gathered[..((count + Loops.Block - 1) / Loops.Block * Loops.Block)];
            padded[count..].Fill(gathered[0]);
            count = _segments[index].Invert(ends[index], padded, padded) is >= 0 and var bad ? bad : count;
            for (var k = 0; k < count; k++)
            {
                results[places[k]] = gathered[k];
            }
        }

        // The input may be the destination, and the bad value must still be there to report.
        var good = Loops.CountWithin(results[..enthalpies.Length], double.MinValue, double.MaxValue);
        results[..good].CopyTo(kelvins);
        return good < enthalpies.Length ? good : Segment.Done;
    }

    private int MapRuns(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        for (int start = 0, end; start < kelvins.Length; start = end)
        {
            var index = Run(kelvins, start, out end);
            if (_segments[index].Map(function, kelvins[start..end], results[start..]) is >= 0 and var bad)
            {
                return start + bad;
            }
        }

        return Segment.Done;
    }

    private int Run(ReadOnlySpan<double> kelvins, int start, out int end)
    {
        var index = IndexOf(kelvins[start]);
        end = EndOfRun(
            kelvins,
            start,
            index == 0 ? double.NegativeInfinity : Math.BitIncrement(_segments[index - 1].Max),
            index == _segments.Length - 1 ? double.PositiveInfinity : _segments[index].Max
        );
        return index;
    }

    private int EndOfRun(ReadOnlySpan<double> values, int start, double low, double high) =>
        _segments.Length == 1 ? values.Length : start + 1 + Loops.CountWithin(values[(start + 1)..], low, high);

    private Refusal BadTemperature(double kelvin, int? index = null) =>
        _segments[0].Max == 0
            ? new(RefusalKind.InvalidValue, "A default curve has no coefficients.")
            : Indexed(Physics.OutOfRange(kelvin, _segments[0].Min, _segments[^1].Max, "this curve", Remedy), index);
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Segments laid end to end, with H and S free to step between them. A curve is one segment and a material several.
/// Span calls hand each long run of values in one segment to that segment's loop, and the rest to loops that blend
/// several.
/// </summary>
internal readonly ref partial struct Piecewise(ReadOnlySpan<Segment> segments)
{
    private const string Advice =
        "OutOfRange.HoldEdge serves iterates that stray. "
        + "A material's MinTemperature and MaxTemperature, or extrapolation, widen an estimated curve.";

    // Over a narrower gap the difference of two enthalpies is mostly rounding, and Cp at the middle is the better mean.
    private const double NarrowGap = 1e-3;

    // How many values are held on the stack at a time.
    private const int Chunk = 256;

    private readonly ReadOnlySpan<Segment> _segments = segments;

    /// <summary>The segment of a temperature. A boundary belongs to the colder side.</summary>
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

    [MethodImpl(AggressiveInlining)]
    public Result<double> At(CurveFunction function, double kelvin)
    {
        var value = _segments[IndexOf(kelvin)].At(function, kelvin);
        return double.IsNaN(value) ? BadTemperature(kelvin) : value;
    }

    public Result<ThermoPoint> Evaluate(double kelvin)
    {
        // Entropy goes first, since only it has no value at and below 0 K.
        if (!At(CurveFunction.Entropy, kelvin).TryGet(out var entropy, out var refusal))
        {
            return refusal;
        }

        return new ThermoPoint(
            MolarHeatCapacity.FromJoulesPerMoleKelvin(At(CurveFunction.HeatCapacity, kelvin).Value),
            MolarEnthalpy.FromJoulesPerMole(At(CurveFunction.Enthalpy, kelvin).Value),
            MolarEntropy.FromJoulesPerMoleKelvin(entropy)
        );
    }

    public double Mean(double from, double to)
    {
        var rise = At(CurveFunction.Enthalpy, to).Value - At(CurveFunction.Enthalpy, from).Value;
        return Mean(from, to, rise);
    }

    public void Mean(double from, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        SpanChecks.CheckDestination(kelvins, results);
        var startEnthalpy = At(CurveFunction.Enthalpy, from).Value;
        Span<double> enthalpies = stackalloc double[Chunk];
        for (var start = 0; start < kelvins.Length; start += Chunk)
        {
            var chunk = kelvins.Slice(start, Math.Min(Chunk, kelvins.Length - start));
            if (MapRuns(CurveFunction.Enthalpy, chunk, enthalpies) is { } bad)
            {
                Refusal.ThrowIfAny(BadTemperature(chunk[bad], start + bad));
            }

            for (var i = 0; i < chunk.Length; i++)
            {
                results[start + i] = Mean(from, chunk[i], enthalpies[i] - startEnthalpy);
            }
        }
    }

    public void Map(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results) =>
        Refusal.ThrowIfAny(TryMap(function, kelvins, results));

    public Refusal? TryMap(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        SpanChecks.CheckDestination(kelvins, results);
        return MapRuns(function, kelvins, results) is { } bad ? BadTemperature(kelvins[bad], bad) : null;
    }

    /// <summary>The refusal of the first temperature that cannot be served, if there is one.</summary>
    public Refusal? Check(ReadOnlySpan<double> kelvins)
    {
        var min = _segments[0].Min;
        var max = _segments[^1].Max;
        var outside = Loops.Widest.CountWithin(kelvins, min, max);
        while (outside < kelvins.Length)
        {
            // A held edge serves what lies outside the range too.
            var kelvin = kelvins[outside];
            if (double.IsNaN(_segments[IndexOf(kelvin)].At(CurveFunction.HeatCapacity, kelvin)))
            {
                return BadTemperature(kelvin, outside);
            }

            outside += 1 + Loops.Widest.CountWithin(kelvins[(outside + 1)..], min, max);
        }

        return null;
    }

    /// <summary>Cp times that of another curve with the same range, and times a factor.</summary>
    public void MapProduct(Piecewise other, double factor, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        SpanChecks.CheckDestination(kelvins, results);
        Span<double> others = stackalloc double[Chunk];
        for (var start = 0; start < kelvins.Length; start += Chunk)
        {
            var chunk = kelvins.Slice(start, Math.Min(Chunk, kelvins.Length - start));
            var products = results.Slice(start, chunk.Length);
            var firstBad = other.MapRuns(CurveFunction.HeatCapacity, chunk, others)
                ?? MapRuns(CurveFunction.HeatCapacity, chunk, products);
            if (firstBad is { } bad)
            {
                Refusal.ThrowIfAny(BadTemperature(chunk[bad], start + bad));
            }

            for (var i = 0; i < products.Length; i++)
            {
                products[i] = products[i] * others[i] * factor;
            }
        }
    }

    public Refusal? MapAll(
        ReadOnlySpan<double> kelvins,
        Span<double> heatCapacities,
        Span<double> enthalpies,
        Span<double> entropies
    )
    {
        SpanChecks.CheckDestination(kelvins, heatCapacities);
        SpanChecks.CheckDestination(kelvins, enthalpies);
        SpanChecks.CheckDestination(kelvins, entropies);
        SpanChecks.CheckApart(heatCapacities, enthalpies, kelvins.Length);
        SpanChecks.CheckApart(heatCapacities, entropies, kelvins.Length);
        SpanChecks.CheckApart(enthalpies, entropies, kelvins.Length);
        var start = 0;
        while (start < kelvins.Length)
        {
            var index = IndexOf(kelvins[start]);
            var end = EndOfRunIn(index, kelvins, start);
            int? firstBad;
            if (IsLong(start, end, kelvins) && _segments[index].Extra is null)
            {
                firstBad = _segments[index]
                    .MapAll(kelvins[start..end], heatCapacities[start..], enthalpies[start..], entropies[start..]);
            }
            else
            {
                end = Math.Min(start + MingledChunk, kelvins.Length);
                firstBad = MapEach(
                    kelvins[start..end],
                    heatCapacities[start..],
                    enthalpies[start..],
                    entropies[start..]
                );
            }

            if (firstBad is { } bad)
            {
                return BadTemperature(kelvins[start + bad], start + bad);
            }

            start = end;
        }

        return null;
    }

    private static Refusal AtIndex(int? index, Refusal refusal) =>
        index is { } at ? refusal.InContext($"At index {at.Text()}: ", at) : refusal;

    private double Mean(double from, double to, double rise)
    {
        var isNarrow = Math.Abs(to - from) < NarrowGap && IndexOf(from) == IndexOf(to);
        return isNarrow ? At(CurveFunction.HeatCapacity, (from + to) / 2).Value : rise / (to - from);
    }

    /// <summary>Returns the index of the first temperature that cannot be served, if there is one.</summary>
    private int? MapRuns(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        var start = 0;
        while (start < kelvins.Length)
        {
            var index = IndexOf(kelvins[start]);
            var end = EndOfRunIn(index, kelvins, start);
            int? firstBad = null;
            if (IsLong(start, end, kelvins))
            {
                firstBad = _segments[index].Map(function, kelvins[start..end], results[start..]);
            }
            else if (MapInOneWindow(function, kelvins[start..], results[start..]) is var count and > 0)
            {
                end = start + count;
            }
            else
            {
                end = Math.Min(start + MingledChunk, kelvins.Length);
                firstBad = MapInAllWindows(function, [], kelvins[start..end], results[start..]);
            }

            if (firstBad is { } bad)
            {
                return start + bad;
            }

            start = end;
        }

        return null;
    }

    /// <summary>Cp, H and S of at most one chunk, in a pass each.</summary>
    private int? MapEach(ReadOnlySpan<double> kelvins, Span<double> cp, Span<double> h, Span<double> s)
    {
        // Any of the destinations may be the input.
        Span<double> copy = stackalloc double[kelvins.Length];
        kelvins.CopyTo(copy);

        // Entropy goes first, since only it has no value at and below 0 K.
        var firstBad = MapRuns(CurveFunction.Entropy, copy, s);
        var good = copy[..(firstBad ?? copy.Length)];
        MapRuns(CurveFunction.HeatCapacity, good, cp);
        MapRuns(CurveFunction.Enthalpy, good, h);
        return firstBad;
    }

    private static bool IsLong(int start, int end, ReadOnlySpan<double> values) =>
        end - start >= ShortestRun || end == values.Length;

    /// <summary>The first and last segments also take whatever lies beyond the range.</summary>
    private int EndOfRunIn(int index, ReadOnlySpan<double> kelvins, int start)
    {
        var low = index == 0 ? double.NegativeInfinity : Math.BitIncrement(_segments[index - 1].Max);
        var high = index == _segments.Length - 1 ? double.PositiveInfinity : _segments[index].Max;
        return EndOfRun(kelvins, start, low, high);
    }

    private int EndOfRun(ReadOnlySpan<double> values, int start, double low, double high)
    {
        if (_segments.Length == 1)
        {
            return values.Length;
        }

        var next = start + 1;
        return next + Loops.Widest.CountWithin(values[next..], low, high);
    }

    private Refusal BadTemperature(double kelvin, int? index = null)
    {
        if (_segments[0].IsDefault)
        {
            return new(RefusalKind.InvalidValue, "A default curve has no coefficients.");
        }

        return AtIndex(index, Physics.OutOfRange(kelvin, _segments[0].Min, _segments[^1].Max, "this curve", Advice));
    }
}

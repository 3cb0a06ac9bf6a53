using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Segments laid end to end, with H and S free to step between them. A curve is one segment and a material several.
/// Span calls hand each long run of values in one segment to that segment's loop, and the rest to loops that read the
/// tables.
/// </summary>
/// <param name="segments">From cold to hot.</param>
/// <param name="tables">Of these segments. Without them, values that keep changing segment are taken singly.</param>
internal readonly ref partial struct Piecewise(ReadOnlySpan<Segment> segments, SegmentTables? tables = null)
{
    private const string Advice =
        "OutOfRange.HoldEdge serves iterates that stray. "
        + "A material's MinTemperature and MaxTemperature, or extrapolation, widen an estimated curve.";

    // Over a narrower gap the difference of two enthalpies is mostly rounding, and Cp at the middle is the better mean.
    private const double NarrowGap = 1e-3;

    // How many values are held on the stack at a time.
    private const int Chunk = 256;

    // A run in one segment that is shorter than this would leave that segment's loop mostly idle.
    private const int ShortestRun = 64;

    // After so many mingled values, another long run is looked for.
    private const int MingledRun = 2048;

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
            if (MapRuns(CurveFunction.Enthalpy, chunk, new(enthalpies)) is { } bad)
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
        return MapRuns(function, kelvins, new(results)) is { } bad ? BadTemperature(kelvins[bad], bad) : null;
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
            var firstBad = other.MapRuns(CurveFunction.HeatCapacity, chunk, new(others))
                ?? MapRuns(CurveFunction.HeatCapacity, chunk, new(products));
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
        var firstBad = MapRuns(CurveFunction.All, kelvins, new(heatCapacities, enthalpies, entropies));
        return firstBad is { } bad ? BadTemperature(kelvins[bad], bad) : null;
    }

    private static Refusal AtIndex(int? index, Refusal refusal) =>
        index is { } at ? refusal.InContext($"At index {at.Text()}: ", at) : refusal;

    private double Mean(double from, double to, double rise)
    {
        var isNarrow = Math.Abs(to - from) < NarrowGap && IndexOf(from) == IndexOf(to);
        return isNarrow ? At(CurveFunction.HeatCapacity, (from + to) / 2).Value : rise / (to - from);
    }

    /// <summary>Returns the index of the first temperature that cannot be served, if there is one.</summary>
    private int? MapRuns(CurveFunction function, ReadOnlySpan<double> kelvins, Results results)
    {
        var start = 0;
        while (start < kelvins.Length)
        {
            var count = MapInVectors(function, kelvins[start..], results.From(start));
            start += count;
            if (count > 0)
            {
                continue;
            }

            // What stopped the vector loop lies within the next block.
            for (var end = Math.Min(kelvins.Length, start + Loops.Widest.Block); start < end; start++)
            {
                if (!TryMapOne(function, kelvins[start], results, start))
                {
                    return start;
                }
            }
        }

        return null;
    }

    /// <summary>Takes one long run in a segment, or else some mingled values. Returns how many that were.</summary>
    private int MapInVectors(CurveFunction function, ReadOnlySpan<double> kelvins, Results results)
    {
        if (kelvins.Length < Loops.Widest.Block || _segments[0].IsDefault)
        {
            return 0;
        }

        var index = IndexOf(kelvins[0]);
        var low = index == 0 ? _segments[0].Min : Math.BitIncrement(_segments[index - 1].Max);
        var segment = _segments[index] with { Min = low };
        var isLongRun =
            kelvins.Length >= ShortestRun
            && Loops.Widest.CountWithin(kelvins[..ShortestRun], low, segment.Max) == ShortestRun;
        return isLongRun || tables is null
            ? Loops.Widest.Map(function, segment, kelvins, results)
            : Loops.Widest.Map(function, tables, kelvins[..Math.Min(MingledRun, kelvins.Length)], results);
    }

    private bool TryMapOne(CurveFunction function, double kelvin, Results results, int index)
    {
        // Of the three, entropy goes first, since only it has no value at and below 0 K.
        ref readonly var segment = ref _segments[IndexOf(kelvin)];
        var value = segment.At(function == CurveFunction.All ? CurveFunction.Entropy : function, kelvin);
        if (double.IsNaN(value))
        {
            return false;
        }

        results.Third[index] = value;
        if (function == CurveFunction.All)
        {
            results.First[index] = segment.At(CurveFunction.HeatCapacity, kelvin);
            results.Second[index] = segment.At(CurveFunction.Enthalpy, kelvin);
        }

        return true;
    }

    [MethodImpl(NoInlining)]
    private Refusal BadTemperature(double kelvin, int? index = null)
    {
        if (_segments[0].IsDefault)
        {
            return new(RefusalKind.InvalidValue, "A default curve has no coefficients.");
        }

        return AtIndex(index, Physics.OutOfRange(kelvin, _segments[0].Min, _segments[^1].Max, "this curve", Advice));
    }
}

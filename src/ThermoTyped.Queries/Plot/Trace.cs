namespace ThermoTyped.Queries;

/// <summary>A change of state or of crystal form, at its place on the temperature axis.</summary>
internal sealed record PhaseChange(double X, StateChange Change)
{
    public bool IsOfState => Change.Colder != Change.Hotter;

    public string Name => $"{Change.Component} {Verb}".TrimStart();

    private string Verb =>
        Change switch
        {
            { Hotter: StateOfMatter.Solid } => "changes form",
            { Hotter: StateOfMatter.Liquid } => "melts",
            { Colder: StateOfMatter.Solid } => "sublimes",
            _ => "boils",
        };
}

/// <summary>One material's curve, in the units of a plot's axes.</summary>
internal sealed class Trace
{
    private const double ColdestDrawn = 200;

    private readonly Material _material;
    private readonly PlotQuery _plot;
    private readonly TransportCurve? _transport;
    private readonly (double Start, double End) _kelvins;

    public Trace(Material material, PlotQuery plot)
    {
        _material = material;
        _plot = plot;
        _transport = plot.Quantity.CurveOf?.Invoke(material);
        _kelvins = _transport is null ? RangeDrawn(material) : RangeDrawn(material, _transport);
    }

    public Substance Substance => _material.Substance;

    public IEnumerable<Warning> TypedWarnings =>
        _transport is null
            ? _material.Plan.AllWarnings
            : _material
                .Plan.AllWarnings.Where(warning => warning.Weight == WarningWeight.Serious)
                .Union(_transport.Estimates.SelectMany(estimate => estimate.TypedWarnings));

    public IEnumerable<string> Warnings => TypedWarnings.Texts();

    public Band Band => field ??= new($"{Substance} ({Methods})", [.. KelvinsDrawn().Select(PointAt)]);

    /// <summary>In K, the range of its material that is drawn, whichever quantity that is.</summary>
    public (double Start, double End) Kelvins => RangeDrawn(_material);

    /// <summary>What its material was made with.</summary>
    public MaterialOptions Options => _material.Plan.Options;

    public List<PhaseChange> Changes =>
        field ??= [
            .. _material
                .Plan.Phases.Where(phase => phase.EntryHeat is not null && IsInside(phase.Min))
                .Select(phase => new PhaseChange(_plot.OnAxis(phase.Min), phase.Change!)),
        ];

    /// <summary>Whether it is of one phase, with nothing known of where that phase ends.</summary>
    public bool LacksMeltingPoint =>
        _material.MeltingPoint is null
        && !_material.Plan.IsSumOfParts
        && _material.Plan.Phases[0].State != StateOfMatter.Gas
        && (Substance.IsMixture || _material.Estimates.Any(estimate => !estimate.RestsOnTable));

    /// <summary>Which of given, tabulated and estimated its pieces and its heats are.</summary>
    public string Sources => field ??= ListSources();

    private string Methods =>
        string.Join(
            ", ",
            (_transport?.Estimates ?? _material.Estimates)
                .Select(estimate => estimate.Method)
                .Distinct()
                .DefaultIfEmpty("given")
        );

    /// <summary>The value at a place on the axis, with its phase. Null where the curve is not drawn.</summary>
    public (Amount Amount, string Phase)? At(double x)
    {
        // An end of the curve may come back from °C a little beyond itself.
        var asked = _plot.InCelsius ? Temperature.FromCelsius(x).Kelvin : x;
        var kelvin = Math.Clamp(asked, _kelvins.Start, _kelvins.End);
        if (Math.Abs(asked - kelvin) > 1e-6)
        {
            return null;
        }

        var (_, value, low, high) = PointAt(kelvin);
        // An enthalpy at 298.15 K is zero but for rounding.
        var amount = Amount.Of(Math.Round(value, 9), Math.Round(low, 9), Math.Round(high, 9), scale: 1, _plot.Unit);
        return (amount, _material.Plan.PieceAt(kelvin).Name);
    }

    private static (double Start, double End) RangeDrawn(Material material)
    {
        var (coldest, end) = material.Plan.UsualRange;
        var asked = material.Plan.Options.MinTemperature?.Kelvin;
        return (Math.Max(coldest, asked < end ? asked.Value : Math.Min(ColdestDrawn, end / 2)), end);
    }

    private static (double Start, double End) RangeDrawn(Material material, TransportCurve curve)
    {
        if (curve.Segments is not [var first, ..])
        {
            throw new RefusalException(curve.Lack!);
        }

        // The whole of a state is drawn if it lies outside the usual range.
        var (start, end) = RangeDrawn(material);
        var min = Math.Max(start, first.Min);
        var max = Math.Min(end, curve.Segments[^1].Max);
        return min < max ? (min, max) : (first.Min, curve.Segments[^1].Max);
    }

    private (double Value, double Low, double High) ValueAt(double kelvin)
    {
        if (_transport is null)
        {
            return _plot.Quantity.At!(_material, kelvin);
        }

        var answer = _transport.AnswerAt(kelvin);
        return (answer.Value, answer.Bounds.Low ?? answer.Value, answer.Bounds.High ?? answer.Value);
    }

    private string ListSources()
    {
        var phases = _material
            .Plan.Phases.Select(phase => phase.Within(_kelvins.Start, _kelvins.End))
            .OfType<MaterialPhase>()
            .ToList();
        var ofPieces = phases.SelectMany(phase => phase.Pieces).Select(piece => piece.Source);
        var ofHeats = phases.Select(phase => phase.EntryHeat?.Source).OfType<ValueSource>();
        return ofPieces.Union(ofHeats).Select(source => source.Word()).Listed();
    }

    private bool IsInside(double kelvin) => kelvin > _kelvins.Start && kelvin < _kelvins.End;

    private (double X, double Value, double Low, double High) PointAt(double kelvin)
    {
        var (value, low, high) = ValueAt(kelvin);
        var scale = _plot.ScaleOf(Substance);
        return (_plot.OnAxis(kelvin), scale * value, scale * low, scale * high);
    }

    private IEnumerable<double> KelvinsDrawn()
    {
        var (start, end) = _kelvins;
        var even = Enumerable.Range(0, _plot.Steps).Select(i => start + ((end - start) * i / _plot.Steps));

        // A step is drawn upright by taking a point on each side of it.
        var steps = _material.Plan.Segments.Select(piece => piece.Segment.Max);
        var besideSteps = steps.SelectMany(kelvin => new[] { kelvin, kelvin + 1e-6 }).Where(IsInside);
        return even.Append(end).Concat(besideSteps).Order();
    }
}

namespace ThermoTyped.Queries;

/// <summary>Melting or a change of crystal form, at its place on the temperature axis.</summary>
internal sealed record PhaseChange(double X, bool IsMelting)
{
    public string Name => IsMelting ? "melts" : "changes form";
}

/// <summary>One material's curve, in the units of a plot's axes.</summary>
internal sealed class Trace
{
    private const double ColdestDrawn = 200;

    private readonly Material _material;
    private readonly PlotQuery _plot;
    private readonly (double Start, double End) _kelvins;

    public Trace(Material material, PlotQuery plot)
    {
        _material = material;
        _plot = plot;
        _kelvins = RangeDrawn(material);
        Band = new($"{Substance} ({Methods})", [.. KelvinsDrawn().Select(PointAt)]);
    }

    public Substance Substance => _material.Substance;

    public IEnumerable<Warning> TypedWarnings => _material.Plan.AllWarnings;

    public IEnumerable<string> Warnings => TypedWarnings.Texts();

    public Band Band { get; }

    public List<PhaseChange> Changes =>
        field ??= [
            .. _material
                .Plan.Phases.Where(phase => phase.EntryHeat is not null && IsInside(phase.Min))
                .Select(phase => new PhaseChange(
                    _plot.OnAxis(phase.Min),
                    IsMelting: phase.State == StateOfMatter.Liquid
                )),
        ];

    /// <summary>Whether it is of one phase, with nothing known of where that phase ends.</summary>
    public bool LacksMeltingPoint =>
        _material.MeltingPoint is null
        && _material.Plan.Phases[0].State != StateOfMatter.Gas
        && (Substance.IsMixture || _material.Estimates.Any(estimate => !estimate.RestsOnTable));

    /// <summary>Which of given, tabulated and estimated its pieces and its heats are.</summary>
    public string Sources => field ??= ListSources();

    private string Methods =>
        string.Join(", ", _material.Estimates.Select(estimate => estimate.Method).Distinct().DefaultIfEmpty("given"));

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
        var piece = _material.Plan.Segments.First(piece => kelvin <= piece.Segment.Max);
        // An enthalpy at 298.15 K is zero but for rounding.
        var amount = Amount.Of(Math.Round(value, 9), Math.Round(low, 9), Math.Round(high, 9), scale: 1, _plot.Unit);
        return (amount, piece.State.Word());
    }

    private static (double Start, double End) RangeDrawn(Material material)
    {
        var (coldest, end) = material.Plan.UsualRange;
        var asked = material.Plan.Options.MinTemperature?.Kelvin;
        return (Math.Max(coldest, asked < end ? asked.Value : Math.Min(ColdestDrawn, end / 2)), end);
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
        var (value, low, high) = _plot.Quantity.At(_material, Temperature.FromKelvin(kelvin));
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

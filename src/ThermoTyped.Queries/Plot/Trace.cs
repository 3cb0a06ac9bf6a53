namespace ThermoTyped.Queries;

/// <summary>A change of crystal form or of state, at its place on the temperature axis.</summary>
internal sealed record PhaseChange(double X, string Name)
{
    public const string OfForm = "changes form";

    public bool IsOfState => Name != OfForm;
}

/// <summary>One material's curve, in the units of a plot's axes.</summary>
/// <param name="material">What is drawn.</param>
/// <param name="quantity">Which of its curves.</param>
/// <param name="scale">From SI per mole to the unit of the vertical axis.</param>
/// <param name="inCelsius">Whether the horizontal axis is in °C, and not in K.</param>
internal sealed class Trace(Material material, PlotQuantity quantity, double scale, bool inCelsius)
{
    private const double ColdestDrawn = 200;

    private readonly (double Start, double End) _kelvins = RangeDrawn(material);

    /// <summary>Into how many even steps the range is cut.</summary>
    public required int Steps { get; init; }

    public Substance Substance => material.Substance;

    public IEnumerable<string> Warnings => material.Plan.AllWarnings;

    public Band Band => field ??= new($"{Substance} ({Methods})", [.. KelvinsDrawn().Select(PointAt)]);

    public List<PhaseChange> Changes =>
        [
            .. material
                .Plan.Segments.Zip(material.Plan.Segments.Skip(1))
                .Where(pair => pair.Second.Entry.Value > 0 && IsInside(pair.Second.Segment.Min))
                .Select(pair => new PhaseChange(
                    OnAxis(pair.Second.Segment.Min, inCelsius),
                    NameOf(pair.First, pair.Second)
                )),
        ];

    /// <summary>Whether it is of one phase, with nothing known of where that phase ends.</summary>
    public bool LacksMeltingPoint =>
        material.MeltingPoint is null
        && material.Plan.Segments[0].State != StateOfMatter.Gas
        && (Substance.IsMixture || material.Estimates.Any(estimate => !estimate.RestsOnTable));

    /// <summary>Which of given, tabulated and estimated its pieces and its heats are.</summary>
    public string Sources
    {
        get
        {
            var pieces = material.Plan.Segments.FindAll(piece => piece.Segment.Overlaps(_kelvins.Start, _kelvins.End));
            var heats = pieces.Skip(1).Where(piece => piece.Entry.Value > 0).Select(piece => piece.Entry.Estimate);
            var estimates = pieces.Select(piece => piece.EstimateAtMiddle).Concat(heats);
            return estimates.Select(estimate => (estimate?.Source ?? ValueSource.Given).Word()).Distinct().Listed();
        }
    }

    private string Methods =>
        string.Join(", ", material.Estimates.Select(estimate => estimate.Method).Distinct().DefaultIfEmpty("given"));

    public static double OnAxis(double kelvin, bool inCelsius) =>
        inCelsius ? Temperature.FromKelvin(kelvin).Celsius : kelvin;

    /// <summary>The value at a place on the axis, with its phase. Null where the curve is not drawn.</summary>
    public (Amount Amount, string Phase)? At(double x, string unit)
    {
        var kelvin = inCelsius ? Temperature.FromCelsius(x).Kelvin : x;
        if (kelvin < _kelvins.Start || kelvin > _kelvins.End)
        {
            return null;
        }

        var (_, value, low, high) = PointAt(kelvin);
        var piece = material.Plan.Segments.First(piece => kelvin <= piece.Segment.Max);
        // An enthalpy at 298.15 K is zero but for rounding.
        var amount = Amount.Of(Math.Round(value, 9), Math.Round(low, 9), Math.Round(high, 9), scale: 1, unit);
        return (amount, piece.State.Word());
    }

    private static (double Start, double End) RangeDrawn(Material material)
    {
        var (coldest, end) = material.Plan.UsualRange;
        var asked = material.Plan.Options.MinTemperature?.Kelvin;
        return (Math.Max(coldest, asked < end ? asked.Value : Math.Min(ColdestDrawn, end / 2)), end);
    }

    private static string NameOf(PhaseSegment colder, PhaseSegment hotter)
    {
        if (colder.State == hotter.State)
        {
            return PhaseChange.OfForm;
        }

        if (hotter.IsLiquid)
        {
            return "melts";
        }

        return colder.IsLiquid ? "boils" : "sublimes";
    }

    private bool IsInside(double kelvin) => kelvin > _kelvins.Start && kelvin < _kelvins.End;

    private (double X, double Value, double Low, double High) PointAt(double kelvin)
    {
        var (value, low, high) = quantity.At(material, Temperature.FromKelvin(kelvin));
        return (OnAxis(kelvin, inCelsius), scale * value, scale * low, scale * high);
    }

    private IEnumerable<double> KelvinsDrawn()
    {
        var (start, end) = _kelvins;
        var even = Enumerable.Range(0, Steps).Select(i => start + ((end - start) * i / Steps));

        // A step is drawn upright by taking a point on each side of it.
        var steps = material.Plan.Segments.Select(piece => piece.Segment.Max);
        var besideSteps = steps.SelectMany(kelvin => new[] { kelvin, kelvin + 1e-6 }).Where(IsInside);
        return even.Append(end).Concat(besideSteps).Order();
    }
}

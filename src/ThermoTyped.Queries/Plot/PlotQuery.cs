namespace ThermoTyped.Queries;

internal sealed record PlotReport(string Svg, List<string> Warnings, List<RowError> RefusedRows);

/// <summary>A curve with its 95 % band for each compound, by each of the options' methods.</summary>
internal sealed record PlotQuery(List<GivenCompound> Compounds, MaterialOptions Options, PlotQuantity Quantity)
{
    private const int Steps = 80;
    private const double ColdestDrawn = 200;

    /// <summary>What may be given for each compound.</summary>
    public static readonly Field[] Fields =
    [
        Field.MeltingPoint,
        Field.FusionEnthalpy,
        Field.SolidHeatCapacity,
        Field.LiquidHeatCapacity,
        Field.MinTemperature,
        Field.MaxTemperature,
    ];

    // Where a solid ends if nothing else says.
    private static readonly Temperature SolidEnd = Temperature.FromKelvin(1000);

    public bool PerKilogram { get; init; }

    public bool InCelsius { get; init; }

    /// <summary>Measurements to draw on top.</summary>
    public Sheet? Points { get; init; }

    /// <summary>Null for the usual names.</summary>
    public string? MeasuredColumn { get; init; }

    public PlotReport Run()
    {
        var methods = Options.Methods.DefaultIfEmpty(Method.Recommended);
        var materials = Compounds.SelectMany(compound => methods.Select(method => Build(compound, method))).ToList();
        var warnings = materials.SelectMany(material =>
            material.Plan.AllWarnings.Select(warning => $"{material.Substance}: {warning}")
        );
        var substances = Compounds.ConvertAll(compound => compound.Substance);
        var measured = Points is null
            ? null
            : new MeasuredPoints(Points, substances, Quantity.MeasuredLike, MeasuredColumn);
        var svg = SvgCharts.Curves(
            InCelsius ? "Temperature (°C)" : "Temperature (K)",
            Quantity.Title(PerKilogram ? "kg" : "mol"),
            materials.ConvertAll(Trace),
            [
                .. substances
                    .Distinct()
                    .Select(substance => Dots(substance, measured))
                    .Where(dots => dots.Points.Count > 0),
            ]
        );
        return new(svg, [.. warnings], measured?.RefusedRows ?? []);
    }

    private Material Build(GivenCompound compound, Method method)
    {
        var options = compound.ApplyTo(Options with { Methods = [method] });
        var material = Material.Create(compound.Substance, options);
        var hasNoEnd = material.MeltingPoint is null && options.MaxTemperature is null;
        var (min, max) = material.Plan.UsualRange;
        return hasNoEnd && min < SolidEnd.Kelvin && max > SolidEnd.Kelvin
            ? Material.Create(compound.Substance, options with { MaxTemperature = SolidEnd })
            : material;
    }

    private double ScaleOf(Substance substance) =>
        Quantity.Scale / (PerKilogram ? substance.MolarMass.KilogramsPerMole : 1);

    private Band Trace(Material material)
    {
        var scale = ScaleOf(material.Substance);
        var points = new List<(double, double, double, double)>();
        foreach (var kelvin in KelvinsDrawn(material))
        {
            var (value, low, high) = Quantity.At(material, Temperature.FromKelvin(kelvin));
            points.Add((OnAxis(kelvin), scale * value, scale * low, scale * high));
        }

        var methods = string.Join(", ", material.Estimates.Select(estimate => estimate.Method).Distinct());
        return new($"{material.Substance} ({(methods.Length > 0 ? methods : "given")})", points);
    }

    private static IEnumerable<double> KelvinsDrawn(Material material)
    {
        var (coldest, end) = material.Plan.UsualRange;
        var asked = material.Plan.Options.MinTemperature?.Kelvin;
        var start = Math.Max(coldest, asked < end ? asked.Value : Math.Min(ColdestDrawn, end / 2));
        var even = Enumerable.Range(0, Steps).Select(i => start + ((end - start) * i / Steps));

        // A step is drawn upright by taking a point on each side of it.
        var steps = material.Plan.Segments.Select(piece => piece.Segment.Max);
        var besideSteps = steps
            .SelectMany(kelvin => new[] { kelvin, kelvin + 1e-6 })
            .Where(kelvin => kelvin > start && kelvin < end);
        return even.Append(end).Concat(besideSteps).Order();
    }

    private double OnAxis(double kelvin) => InCelsius ? Temperature.FromKelvin(kelvin).Celsius : kelvin;

    private Scatter Dots(Substance substance, MeasuredPoints? measured)
    {
        var points = measured?.Of(substance) ?? [];
        return new(
            $"{substance} measured",
            points.ConvertAll(point => (OnAxis(point.Kelvin), point.Value * ScaleOf(substance)))
        )
        {
            Curve =
                Compounds.FindIndex(compound => compound.Substance == substance) * Math.Max(1, Options.Methods.Count),
        };
    }
}

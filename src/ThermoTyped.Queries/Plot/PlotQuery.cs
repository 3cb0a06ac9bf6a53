namespace ThermoTyped.Queries;

internal sealed record PlotReport(string Svg, WarningList Warnings, List<RowError> RefusedRows);

/// <summary>A curve with its 95 % band for each compound, by each of the options' methods.</summary>
internal sealed record PlotQuery(List<GivenCompound> Compounds, MaterialOptions Options, PlotQuantity Quantity)
{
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

    /// <summary>Where a solid or a gas ends if nothing else says.</summary>
    public Temperature OpenEnd { get; init; } = Temperature.FromKelvin(1000);

    public bool PerKilogram { get; init; }

    public bool InCelsius { get; init; }

    /// <summary>Into how many even steps a curve's range is cut.</summary>
    public int Steps { get; init; } = 80;

    /// <summary>Measurements to draw on top.</summary>
    public Sheet? Points { get; init; }

    /// <summary>The column of measured values, or null to look for the usual names.</summary>
    public string? MeasuredColumn { get; init; }

    public string TemperatureUnit => InCelsius ? "°C" : "K";

    public string Unit => Quantity.Unit(PerKilogram ? "kg" : "mol");

    public PlotReport Run()
    {
        var traces = Compounds.SelectMany(TracesOf).ToList();
        var warnings = traces.SelectMany(trace =>
            trace.TypedWarnings.Select(warning => warning.About(trace.Substance.Name))
        );
        var substances = Compounds.ConvertAll(compound => compound.Substance);
        var measured = Points is null
            ? null
            : new MeasuredPoints(Points, substances, Quantity.MeasuredLike, MeasuredColumn);
        var svg = SvgCharts.Curves(
            $"Temperature ({TemperatureUnit})",
            $"{Quantity.Name} ({Unit})",
            traces.ConvertAll(trace => trace.Band),
            [
                .. substances
                    .Distinct()
                    .Select(substance => Dots(substance, measured))
                    .Where(dots => dots.Points.Count > 0),
            ]
        );
        return new(svg, new(warnings), measured?.RefusedRows ?? []);
    }

    /// <summary>A compound's curve by each method.</summary>
    /// <exception cref="RefusalException">The compound makes no material.</exception>
    public List<Trace> TracesOf(GivenCompound compound) =>
        [
            .. Options
                .Methods.DefaultIfEmpty(Method.Recommended)
                .Select(method => new Trace(Build(compound, method), this)),
        ];

    public double OnAxis(double kelvin) => InCelsius ? Temperature.FromKelvin(kelvin).Celsius : kelvin;

    /// <summary>From SI per mole to the unit of the vertical axis.</summary>
    public double ScaleOf(Substance substance) =>
        Quantity.Scale / (PerKilogram ? substance.MolarMass.KilogramsPerMole : 1);

    private Material Build(GivenCompound compound, Method method)
    {
        var options = compound.ApplyTo(Options with { Methods = [method] });
        if (options.DataOf(compound.Substance).States.IsGas)
        {
            return GasOf(compound.Substance, options);
        }

        var material = Material.Create(compound.Substance, options);
        var hasNoEnd = material.MeltingPoint is null && options.MaxTemperature is null;
        var (min, max) = material.Plan.UsualRange;
        return hasNoEnd && min < OpenEnd.Kelvin && max > OpenEnd.Kelvin
            ? Material.Create(compound.Substance, options with { MaxTemperature = OpenEnd })
            : material;
    }

    private Material GasOf(Substance substance, MaterialOptions options)
    {
        var coldest = options.MinTemperature?.Kelvin ?? Physics.StandardKelvin;
        var hottest = (options.MaxTemperature ?? OpenEnd).Kelvin;
        Refusal.ThrowIfAny(Physics.CheckOrder(coldest, hottest));
        return new(MaterialPlanner.PlanBetween(substance, options, coldest, hottest).Value);
    }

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

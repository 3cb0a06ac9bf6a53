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
        .. Field.Transport,
        Field.MinTemperature,
        Field.MaxTemperature,
    ];

    /// <summary>Where a solid or a gas ends if nothing else says.</summary>
    public Temperature OpenEnd { get; } = Temperature.FromKelvin(1000);

    /// <summary>A temperature in K that an end which nobody gave does not cut off.</summary>
    public double Reaching { get; init; }

    /// <summary>A material with no formula can be drawn in no other way.</summary>
    public bool PerKilogram
    {
        get => field || Compounds.Exists(compound => compound.Substance.IsPerKilogram);
        init;
    }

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
        Quantity.Scale / (PerKilogram && Quantity.MeasuredLike.IsPerMole ? substance.KilogramsPerUnit : 1);

    private Material Build(GivenCompound compound, Method method)
    {
        var given = compound.ApplyTo(Options with { Methods = [method] }) with { IncludeGas = true };
        var options = JointMelting.Shown(compound.Substance, given);
        var material = Material.Create(compound.Substance, options);
        var (min, max) = material.Plan.UsualRange;
        var isStated = compound.Substance.StatedPhase != StateOfMatter.None;
        var end = isStated && max < Reaching ? Reaching : Math.Min(max, EndOf(material) ?? max);
        var drawn =
            options.MaxTemperature is null && end > min && end != max
                ? options with
                {
                    MaxTemperature = Temperature.FromKelvin(end),
                }
                : options;

        // As in a heat, a range that holds the whole interval of an estimated melting point melts at that.
        var melts = !isStated && material.Plan.Data.States.SurelyMeltsBetween(min, drawn.MaxTemperature?.Kelvin ?? max);
        if (
            melts
            && Material.TryCreate(compound.Substance, drawn with { EstimateMeltingPoint = true }, out var molten, out _)
        )
        {
            return molten;
        }

        return drawn == options ? material : Material.Create(compound.Substance, drawn);
    }

    /// <summary>In K, where to end a curve that would go on far beyond what is of interest. Null if it has an end of its own.</summary>
    private double? EndOf(Material material)
    {
        var hottest = material.Plan.Phases[^1];
        if (hottest is not { State: StateOfMatter.Gas, Change: not null } || hottest.Min < Physics.StandardKelvin)
        {
            var isOpen = material.MeltingPoint is null || hottest.State == StateOfMatter.Gas;
            return isOpen ? Math.Max(OpenEnd.Kelvin, Reaching) : null;
        }

        // A third more than the boiling point shows the gas, and leaves the other phases most of the chart.
        return Math.Max(hottest.Min * 4 / 3, Reaching);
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

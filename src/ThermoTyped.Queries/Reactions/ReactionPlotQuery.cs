namespace ThermoTyped.Queries;

/// <summary>What a plot of reactions draws against temperature.</summary>
/// <param name="Axis">The title of its axis.</param>
/// <param name="Scale">From SI to the unit of that.</param>
/// <param name="Of">Its value in a row, if that has one.</param>
internal sealed record ReactionQuantity(string Axis, double Scale, Func<ReactionRow, Bounded?> Of)
{
    public static ReactionQuantity Gibbs { get; } = new("ΔG (kJ per mole of the equation)", 1e-3, row => row.Gibbs);

    public static ReactionQuantity Enthalpy { get; } =
        new("ΔH (kJ per mole of the equation)", 1e-3, row => row.Enthalpy);

    public static ReactionQuantity Log10K { get; } = new("log10 K", 1, row => row.Log10K);
}

/// <summary>A curve with its 95 % band for each reaction, as in an Ellingham diagram. Temperatures are in K.</summary>
internal sealed record ReactionPlotQuery(List<Reaction> Reactions, ReactionQuantity Quantity)
{
    private const double UsualEnd = 2500;

    /// <summary>By default a curve starts at room temperature.</summary>
    public double? Min { get; init; }

    /// <summary>By default a curve ends with its species' data, or at 2500 K.</summary>
    public double? Max { get; init; }

    public bool InCelsius { get; init; }

    /// <summary>Into how many even steps a curve's range is cut.</summary>
    public int Steps { get; init; } = 80;

    public string TemperatureUnit => InCelsius ? "°C" : "K";

    /// <exception cref="RefusalException">A reaction has no data somewhere in the range.</exception>
    public PlotReport Run()
    {
        var (bands, warnings) = Curves();
        var svg = SvgCharts.Curves($"Temperature ({TemperatureUnit})", Quantity.Axis, bands, measured: []);
        return new(svg, warnings, RefusedRows: []);
    }

    /// <inheritdoc cref="Run"/>
    public (List<Band> Bands, WarningList Warnings) Curves()
    {
        var drawn = Reactions.ConvertAll(reaction => (Reaction: reaction, Kelvins: KelvinsOf(reaction)));

        // A curve that crosses zero is in doubt there, as its band shows.
        var warnings = drawn.SelectMany(curve =>
            ReactionWarnings
                .Of(curve.Reaction.Curve.Value, curve.Kelvins)
                .Where(warning => warning.Kind != WarningKind.SignInDoubt)
        );
        var bands = drawn.ConvertAll(curve => new Band(
            $"{curve.Reaction}",
            curve.Kelvins.ConvertAll(kelvin => PointAt(curve.Reaction, kelvin))
        ));
        return (bands, new(warnings.Distinct()));
    }

    private List<double> KelvinsOf(Reaction reaction)
    {
        var curve = reaction.Curve.Value;
        var min = Min ?? Physics.StandardKelvin;
        var max = Max ?? (min < Math.Min(UsualEnd, curve.Covered) ? Math.Min(UsualEnd, curve.Covered) : curve.Max);
        Refusal.ThrowIfAny(
            Physics.CheckOrder(min, max) ?? reaction.CurveAt(min).Refusal ?? reaction.CurveAt(max).Refusal
        );

        // A point on each side of every change of state keeps its bend sharp.
        var even = Enumerable.Range(0, Steps).Select(step => double.Lerp(min, max, (double)step / Steps));
        var changes = curve
            .Species.SelectMany(term => term.Curve.Segments)
            .SelectMany(segment => new[] { segment.Max, segment.Max + 1e-6 });
        return [.. even.Append(max).Concat(changes.Where(kelvin => kelvin > min && kelvin < max)).Distinct().Order()];
    }

    private (double X, double Value, double Low, double High) PointAt(Reaction reaction, double kelvin)
    {
        var curve = reaction.Curve.Value;
        var (value, bounds) = Quantity.Of(ReactionRow.At(curve, kelvin))
            ?? throw new RefusalException(curve.NoEntropy!);
        var x = InCelsius ? Temperature.FromKelvin(kelvin).Celsius : kelvin;
        return (
            x,
            Quantity.Scale * value,
            Quantity.Scale * (bounds.Low ?? value),
            Quantity.Scale * (bounds.High ?? value)
        );
    }
}

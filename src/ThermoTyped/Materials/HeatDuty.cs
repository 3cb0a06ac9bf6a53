namespace ThermoTyped;

/// <summary>The heat that takes a substance from one temperature to another at 1 bar, and what it goes into.</summary>
public sealed class HeatDuty
{
    // 100 °C must be the table's 373.15 K, and not its neighbour.
    private const int KelvinDecimals = 9;

    private const double WarmestEveryday = 373.15;

    private const string MeltingMayLieElsewhere =
        "The true melting point may lie inside the range or outside it, so the interval allows for both.";

    private readonly bool _hasInterval;

    // What the interval has besides its parts', for a melting point that may lie inside the range or outside it.
    private readonly (double Below, double Above) _margins;

    private HeatDuty(MaterialPlan plan, double from, double to)
    {
        var warming = HeatPart.OfWarming(plan);
        var first = from <= to ? plan.Segments[0] : plan.Segments[^1];
        var atMiddles = plan.Segments.Select(piece => piece.EstimateAtMiddle).OfType<Estimate>();

        Substance = plan.Substance;
        Parts = from <= to ? warming : [.. warming.Select(part => part.Reversed()).Reverse()];

        var (below, above) = plan.MarginsOfMeltingPoint(Math.Min(from, to), Math.Max(from, to));
        _margins = from <= to ? (below, above) : (above, below);
        Density = new PhaseDensity(plan, plan.Options).At(first.State, from).TryGet(out var density, out _)
            ? density
            : null;
        var doubtOfMelting = DoubtOfMelting(plan);
        LacksMeltingPoint = doubtOfMelting is not null;
        string?[] doubts = [doubtOfMelting, _margins == (0, 0) ? null : MeltingMayLieElsewhere];
        Warnings = [.. plan.AllWarnings.Concat(doubts).OfType<string>().Distinct()];
        _hasInterval = plan.Estimates.Concat(atMiddles).All(part => part.Low is not null || part.RestsOnTable);
    }

    /// <summary>What is heated.</summary>
    public Substance Substance { get; }

    /// <summary>The heat in J/mol. It is negative on cooling.</summary>
    public double Value => Parts.Sum(part => part.Value);

    /// <summary>
    /// The low end of the 95 % interval, taking all errors to lean one way. It is null, with a warning, if an estimated
    /// part has none.
    /// </summary>
    public double? Low => _hasInterval ? Parts.Sum(part => part.Low) - _margins.Below : null;

    /// <summary>The high end of the 95 % interval.</summary>
    public double? High => _hasInterval ? Parts.Sum(part => part.High) + _margins.Above : null;

    /// <summary>The heat in J/kg.</summary>
    public double ValuePerKilogram => Value / Substance.MolarMass.KilogramsPerMole;

    /// <summary>
    /// The heat in J/m³ of the substance as it is at the start. It is null if there is no <see cref="Density"/>.
    /// </summary>
    public double? ValuePerCubicMetre => ValuePerKilogram * Density?.Value;

    /// <summary>The parts that add up to <see cref="Value"/>, in the order in which they happen.</summary>
    public IReadOnlyList<HeatPart> Parts { get; }

    /// <summary>Every reason for doubt.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The density at the start, with its own source, interval and warnings. Null if none can be had.
    /// </summary>
    public Estimate? Density { get; }

    internal bool LacksMeltingPoint { get; }

    /// <summary>
    /// Works out the heat. Whatever <paramref name="options"/> does not give is tabulated or estimated, as for a
    /// <see cref="Material"/>. Melting is sharp, and a change of phase at exactly either end is not counted.
    /// </summary>
    /// <exception cref="RefusalException">A part between the temperatures cannot be had.</exception>
    public static HeatDuty Between(
        Substance substance,
        Temperature from,
        Temperature to,
        MaterialOptions? options = null
    ) => Build(substance, from, to, options).Value;

    /// <summary>Works out the heat, or gives the reason why it cannot.</summary>
    public static bool TryBetween(
        Substance substance,
        Temperature from,
        Temperature to,
        MaterialOptions? options,
        [NotNullWhen(true)] out HeatDuty? duty,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Build(substance, from, to, options).TryGet(out duty, out refusal);

    private static Result<HeatDuty> Build(
        Substance substance,
        Temperature from,
        Temperature to,
        MaterialOptions? options
    )
    {
        ArgumentNullException.ThrowIfNull(substance);
        var start = Math.Round(from.Kelvin, KelvinDecimals);
        var end = Math.Round(to.Kelvin, KelvinDecimals);
        if (
            (Physics.CheckInput(start, "first temperature in K") ?? Physics.CheckInput(end, "last temperature in K")) is
            { } refusal
        )
        {
            return refusal;
        }

        // No range at all is planned as the narrowest one, so that it is checked like any other.
        var cold = Math.Min(start, end);
        var hot = start == end ? Math.BitIncrement(cold) : Math.Max(start, end);
        return MaterialPlanner
            .PlanBetween(substance, options ?? new(), cold, hot)
            .Select(plan => new HeatDuty(plan, start, end));
    }

    /// <summary>A solid near room temperature, whose estimated melting point lies above the range with all its interval.</summary>
    private static bool IsSurelyTooColdToMelt(Substance substance, PhaseSegment hottest) =>
        hottest is { IsLiquid: false, Segment.Max: <= WarmestEveryday }
        && EstimatedMelting.Of(substance, Method.Recommended).TryGet(out var melting, out _)
        && melting.Low > WarmestEveryday;

    private static string? DoubtOfMelting(MaterialPlan plan)
    {
        var last = plan.Segments[^1];
        var tabulation = Method.Recommended.Tabulate(plan.Substance);
        var hasLimit = tabulation.MeltingPoint is not null || tabulation.Solids is [.., { StableTo: not null }];
        var isKnownLiquid = last.IsLiquid && tabulation.Melt?.Min <= plan.Segments[0].Segment.Min;
        if (
            plan.MeltingPoint is not null
            || hasLimit
            || isKnownLiquid
            || last.State == StateOfMatter.Gas
            || last.EstimateAtMiddle is null
            || IsSurelyTooColdToMelt(plan.Substance, last)
        )
        {
            return null;
        }

        return $"No melting point is known, so this is for a {last.State.Word()} throughout. "
            + "If the range crosses the melting point, give that, or the heat of melting is missing."
            + (last.IsLiquid ? " Nor is it known where the liquid boils." : "");
    }
}

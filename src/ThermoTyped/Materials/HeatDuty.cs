namespace ThermoTyped;

/// <summary>The heat that takes a substance from one temperature to another at 1 bar, and what it goes into.</summary>
public sealed class HeatDuty
{
    // 100 °C must be the table's 373.15 K, and not its neighbour.
    private const int KelvinDecimals = 9;

    private const double WarmestEveryday = 373.15;

    private static readonly Warning MeltingMayLieElsewhere = new(
        WarningKind.EstimatedMeltingPoint,
        "The true melting point may lie inside the range or outside it, so the interval allows for both."
    );

    private HeatDuty(MaterialPlan plan, double from, double to)
    {
        var isCooling = from > to;
        var first = isCooling ? plan.Phases[^1] : plan.Phases[0];
        Substance = plan.Substance;
        Parts = HeatPart.Of(plan, isCooling);
        Density = new PhaseDensity(plan).At(first.State, from).TryGet(out var density, out _) ? density : null;

        var ofMeltingPoint = plan.ErrorOfMeltingPoint(Math.Min(from, to), Math.Max(from, to));
        var ofParts = Parts.Select(part => Interval.Between(part.Low, part.High)).Sum();
        Bounds = HasInterval(plan) ? ofParts.Plus(ofMeltingPoint.Times(isCooling ? -1 : 1)) : Interval.Unknown;

        Warning?[] ofMelting =
        [
            WarningOfMelting(plan),
            ofMeltingPoint == Interval.NoError ? null : MeltingMayLieElsewhere,
        ];
        TypedWarnings = [.. plan.AllWarnings, .. ofMelting.OfType<Warning>()];
        Warnings = TypedWarnings.Texts();
    }

    /// <summary>What is heated.</summary>
    public Substance Substance { get; }

    /// <summary>The heat in J/mol. It is negative on cooling.</summary>
    public double Value => Parts.Sum(part => part.Value);

    /// <summary>
    /// The low end of the 95 % interval, taking all errors to lean one way. It is null, with a warning, if an estimated
    /// part has none.
    /// </summary>
    public double? Low => Bounds.Low;

    /// <summary>The high end of the 95 % interval.</summary>
    public double? High => Bounds.High;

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

    internal Interval Bounds { get; }

    internal Warning[] TypedWarnings { get; }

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

        // Two equal temperatures are planned as the narrowest range, so that they are checked like any others.
        var cold = Math.Min(start, end);
        var hot = start == end ? Math.BitIncrement(cold) : Math.Max(start, end);
        return MaterialPlanner
            .PlanBetween(substance, options ?? new(), cold, hot)
            .Select(plan => new HeatDuty(plan, start, end));
    }

    /// <summary>Whether every estimated part has an interval. A user's table has none, and counts as exact.</summary>
    private static bool HasInterval(MaterialPlan plan)
    {
        var atMiddles = plan.Segments.Select(piece => piece.EstimateAtMiddle).OfType<Estimate>();
        return plan.Estimates.Concat(atMiddles).All(part => part.Answer.Bounds.IsKnown || part.RestsOnTable);
    }

    /// <summary>A warning if the range may cross a melting point that nobody knows.</summary>
    private static Warning? WarningOfMelting(MaterialPlan plan)
    {
        var hottest = plan.Segments[^1];
        if (plan.Melting is not null || hottest.State == StateOfMatter.Gas || hottest.Source == ValueSource.Given)
        {
            return null;
        }

        var known = plan.Data.ForWarnings;
        var isLiquid = hottest.State == StateOfMatter.Liquid;
        var hasLimit = known.TabulatedMelting is not null || known.Tables.Solids is [.., { StableTo: not null }];
        var staysInState = isLiquid
            ? known.Tables.Melt?.Min <= plan.Phases[0].Min
            : hottest.Segment.Max <= WarmestEveryday && known.States.IsSurelySolid(WarmestEveryday);
        if (hasLimit || staysInState)
        {
            return null;
        }

        var text =
            $"No melting point is known, so this is for a {hottest.State.Word()} throughout. "
            + "If the range crosses the melting point, give that, or the heat of melting is missing."
            + (isLiquid ? " Nor is it known where the liquid boils." : "");

        // That of a mixture or of a very large molecule is never estimated.
        return new(WarningKind.NoMeltingPoint, text)
        {
            Remedy = known.MeltingByMethod().Refusal is null ? Remedy.UseEstimatedMeltingPoint : null,
        };
    }
}

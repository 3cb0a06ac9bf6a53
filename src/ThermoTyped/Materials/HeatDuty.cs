namespace ThermoTyped;

/// <summary>The heat that takes a substance from one temperature to another at 1 bar, and what it goes into.</summary>
public sealed class HeatDuty
{
    // 100 °C must be the table's 373.15 K, and not its neighbour.
    private const int KelvinDecimals = 9;

    private static readonly Warning MeltingMayLieElsewhere = new(
        WarningKind.EstimatedMeltingPoint,
        "The true melting point may lie inside the range or outside it, so the interval allows for both."
    );

    internal HeatDuty(
        Substance substance,
        List<HeatPart> parts,
        Warning[] warnings,
        Estimate? density,
        double kilograms
    )
    {
        Substance = substance;
        Parts = parts;
        Density = density;
        Kilograms = kilograms;
        Bounds = parts.Select(part => part.Bounds).Sum();
        TypedWarnings = warnings;
        Warnings = warnings.Texts();
    }

    /// <summary>What is heated. For a reaction it is the mixture of its reactants.</summary>
    public Substance Substance { get; }

    /// <summary>The heat in J/mol, of the substance or of a reaction's equation. It is negative on cooling.</summary>
    /// <exception cref="RefusalException">The substance is from a data sheet, and has no molar mass.</exception>
    public double Value => Molar(Total);

    /// <summary>
    /// The low end of the 95 % interval, taking all errors to lean one way. It is null if a part has none.
    /// </summary>
    public double? Low => Molar(Bounds.Low);

    /// <summary>The high end of the 95 % interval.</summary>
    public double? High => Molar(Bounds.High);

    /// <summary>The heat in J/kg.</summary>
    public double ValuePerKilogram => Total / Kilograms;

    /// <summary>
    /// The heat in J/m³ of the substance as it is at the start. It is null if there is no <see cref="Density"/>.
    /// </summary>
    public double? ValuePerCubicMetre => ValuePerKilogram * Density?.Value;

    /// <summary>The parts that add up to <see cref="Value"/>, in the order in which they happen. A data sheet's are in J/kg.</summary>
    public IReadOnlyList<HeatPart> Parts { get; }

    /// <summary>Every reason for doubt.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>
    /// The density at the start, with its own source, interval and warnings. Null if none can be had.
    /// </summary>
    public Estimate? Density { get; }

    /// <summary>The heat in J, for <see cref="Kilograms"/>.</summary>
    internal double Total => Parts.Sum(part => part.Value);

    /// <summary>The mass of a mole, or one kilogram for what has no formula.</summary>
    internal double Kilograms { get; }

    internal Interval Bounds { get; private init; }

    internal Warning[] TypedWarnings { get; }

    /// <summary>
    /// Works out the heat. Whatever <paramref name="options"/> does not give is tabulated or estimated, as for a
    /// <see cref="Material"/>. Melting is sharp, and a change of phase at exactly either end is not counted. A state
    /// that the substance's text states is the one at the start.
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

    private T Molar<T>(T value) => Substance.IsPerKilogram ? throw new RefusalException(Substance.InputError!) : value;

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

        return Planning
            .Heat(substance, options ?? new(), start, end)
            .Select(plan => Through(plan, substance, start, end));
    }

    private static HeatDuty Through(MaterialPlan plan, Substance substance, double from, double to)
    {
        var isCooling = from > to;
        var parts = HeatPart.Of(plan, isCooling);
        new PhaseDensity(plan)
            .At(isCooling ? plan.Segments[^1] : plan.Segments[0], from)
            .TryGet(out var density, out _);

        var ofMeltingPoint = plan.ErrorOfMeltingPoint(Math.Min(from, to), Math.Max(from, to));
        Warning[] ofDoubt = ofMeltingPoint == Interval.NoError ? [] : [MeltingMayLieElsewhere];
        return new(substance, parts, [.. plan.AllWarnings, .. ofDoubt], density, plan.Kilograms ?? double.NaN)
        {
            Bounds = parts.Select(part => part.Bounds).Sum().Plus(ofMeltingPoint.Times(isCooling ? -1 : 1)),
        };
    }
}

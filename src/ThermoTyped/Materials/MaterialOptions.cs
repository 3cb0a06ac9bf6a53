namespace ThermoTyped;

/// <summary>What is known of a material. Each piece that is left out is tabulated, or else estimated.</summary>
public sealed record MaterialOptions
{
    /// <summary>
    /// If none is given or tabulated, a pure material keeps one state, and each component of a mixture melts by itself.
    /// </summary>
    public Temperature? MeltingPoint { get; init; }

    /// <summary>
    /// Whether to estimate the melting point, if none is given or tabulated. An inorganic one is often 150 K off, so
    /// otherwise it only chooses the state, and serves to warn. A mixture then melts from its solidus to its liquidus.
    /// </summary>
    public bool EstimateMeltingPoint { get; init; }

    /// <summary>
    /// A measured curve for the solid. No tabulated transition is added to it. Like every curve given here, it is
    /// rescaled if its molar mass is that of another formula unit.
    /// </summary>
    public HeatCapacityCurve? Solid { get; init; }

    /// <summary>A measured heat of melting.</summary>
    public MolarEnthalpy? EnthalpyOfMelting { get; init; }

    /// <summary>A measured curve for the liquid.</summary>
    public HeatCapacityCurve? Liquid { get; init; }

    /// <summary>Transitions of the solid, in any order. They replace the tabulated ones.</summary>
    public IReadOnlyList<SolidTransition> Transitions { get; init; } = [];

    /// <summary>
    /// The width in K, centred on the melting point, over which melting is spread. Zero gives a plateau.
    /// </summary>
    public double MushyWidth { get; init; }

    /// <summary>
    /// Whether the material boils or sublimes and goes on as a gas, where the tables have that. Without this, only what
    /// is a gas at room temperature, or is written as one, is a gas. A <see cref="HeatDuty"/> always includes the gas.
    /// </summary>
    public bool IncludeGas { get; init; }

    /// <summary>Where the range ends. An estimated melt ends 500 K above its melting point by default.</summary>
    public Temperature? MaxTemperature { get; init; }

    /// <summary>
    /// Where the range starts. An estimated solid starts at 273 K by default, and can go down to 100 K. At the
    /// melting point or above, it gives the melt alone.
    /// </summary>
    public Temperature? MinTemperature { get; init; }

    /// <summary>What to do outside the range.</summary>
    public OutOfRange OutOfRange { get; init; }

    /// <summary>
    /// Whether a curve may go beyond its method's range, to reach the melting point or an end that is given.
    /// </summary>
    public bool Extrapolate { get; init; }

    /// <summary>
    /// Each piece comes from the first of these that offers its property and covers the compound. A property that none
    /// offers comes from the recommended method.
    /// </summary>
    public IReadOnlyList<Method> Methods { get; init; } = [];

    /// <summary>A measured enthalpy of formation at 298.15 K, for exports.</summary>
    public MolarEnthalpy? FormationEnthalpy { get; init; }

    /// <summary>A measured absolute entropy at 298.15 K, for exports.</summary>
    public MolarEntropy? StandardEntropy { get; init; }

    /// <summary>What you have measured at single temperatures. A curve or a melt's density that is given goes before them.</summary>
    public IReadOnlyList<MeasuredPoint> Points { get; init; } = [];

    /// <summary>A measured density of the solid alone. The melt keeps its own.</summary>
    public MassDensity? SolidDensity { get; init; }

    /// <summary>A measured density of the melt or liquid alone, which is held constant.</summary>
    public MassDensity? MeltDensity { get; init; }

    /// <summary>One density in kg/m³, for the solid and for a melt that is given none.</summary>
    public double? Density { get; init; }

    /// <summary>The melt's density in kg/m³. By default it is <see cref="Density"/>, if that is given.</summary>
    public double? LiquidDensity { get; init; }

    /// <summary>A measured viscosity of the liquid, which is held constant. <see cref="Points"/> give one that varies.</summary>
    public DynamicViscosity? Viscosity { get; init; }

    /// <summary>A measured conductivity of the liquid, which is held constant.</summary>
    public ThermalConductivity? LiquidConductivity { get; init; }

    /// <summary>A measured conductivity of the solid, which is held constant.</summary>
    public ThermalConductivity? SolidConductivity { get; init; }

    /// <summary>Those three, or else what the substance's data sheet has, unless there are points.</summary>
    internal GivenData ConstantsOf(SheetValues? sheet)
    {
        return new(
            Either(Property.LiquidViscosity, Viscosity?.PascalSeconds, sheet?.Viscosity),
            Either(Property.LiquidConductivity, LiquidConductivity?.WattsPerMetreKelvin, sheet?.LiquidConductivity),
            Either(Property.SolidConductivity, SolidConductivity?.WattsPerMetreKelvin, sheet?.SolidConductivity)
        );

        (Property, double?) Either(Property property, double? own, double? ofSheet) =>
            (property, own ?? (Points.Any(point => point.Property == property) ? null : ofSheet));
    }

    /// <summary>Warnings of a front end's own, about how it made these options.</summary>
    internal IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Whether the curves were made from single values, which have been judged already and hold no transition's heat.</summary>
    internal bool HasCurvesFromValues { get; init; }

    internal bool DescribesMelting => EnthalpyOfMelting is not null || MushyWidth > 0;

    internal GivenData Given =>
        new(
            (Property.MeltingPoint, MeltingPoint?.Kelvin),
            (Property.FusionEnthalpy, EnthalpyOfMelting?.JoulesPerMole),
            (Property.FormationEnthalpy, FormationEnthalpy?.JoulesPerMole),
            (Property.SolidEntropy, StandardEntropy?.JoulesPerMoleKelvin),
            (Property.SolidDensity, SolidDensity?.KilogramsPerCubicMetre ?? Density),
            (Property.LiquidDensity, MeltDensity?.KilogramsPerCubicMetre ?? LiquidDensity)
        )
        {
            LendsDensityToMelt = Density is not null && SolidDensity is null,
            MayEstimateMeltingPoint = EstimateMeltingPoint,
            HasCurve = Solid is not null || Liquid is not null,
            WantsOnePhase = DescribesSolid != Liquid is not null && !DescribesMelting,
        };

    private bool DescribesSolid => Solid is not null || Transitions.Any(step => step.Above is not null);

    internal SubstanceData DataOf(Substance substance) => new(substance, Given, MethodFor);

    /// <summary>
    /// The method that answers for a property. Each passes what it lacks on to the one that is listed after it.
    /// </summary>
    internal Method MethodFor(Property property) =>
        Methods
            .Where(method => method.Offers(property))
            .DefaultIfEmpty(Method.Recommended)
            .Reverse()
            .Aggregate((next, method) => method.Before(next));

    internal Refusal? Check() =>
        Physics.CheckIfGiven(MeltingPoint?.Kelvin, "melting point in K")
        ?? Physics.CheckIfGiven(MaxTemperature?.Kelvin, "highest temperature in K")
        ?? Physics.CheckIfGiven(MinTemperature?.Kelvin, "lowest temperature in K")
        ?? Physics.CheckOrder(MinTemperature?.Kelvin, MaxTemperature?.Kelvin)
        ?? Physics.CheckIfGiven(MushyWidth == 0 ? null : MushyWidth, "mushy width in K")
        ?? MeasuredPoint.Check(Points)
        ?? ConstantsOf(sheet: null)
            .All.Select(given => Physics.CheckInput(given.Value, given.Property.Label))
            .FirstOrDefault(fault => fault is not null)
        ?? CheckDensities();

    /// <summary>Whether the options are sound, and allow a heat over a range.</summary>
    internal Refusal? Check(Journey journey)
    {
        if (Check() is { } badInput)
        {
            return badInput;
        }

        if (journey.Hot > MaxTemperature?.Kelvin)
        {
            return new(
                RefusalKind.OutOfRange,
                $"{journey.Hot.Text()} K is above the highest temperature that was given."
            );
        }

        // A start that was moved to the cold side of a change of state is still at the lowest temperature.
        return Math.BitIncrement(journey.Cold) < MinTemperature?.Kelvin
            ? new(RefusalKind.OutOfRange, $"{journey.Cold.Text()} K is below the lowest temperature that was given.")
            : null;
    }

    /// <summary>Warnings of the values that the substance can hardly have.</summary>
    internal IEnumerable<Warning> WarningsFor(Substance substance) =>
        [
            .. Plausibility.Warnings(Given, substance),
            .. Transitions.Select(WarningOf).Concat(WarningsOfCurves(substance)).OfType<Warning>(),
            .. Warnings,
        ];

    private IEnumerable<Warning?> WarningsOfCurves(Substance substance)
    {
        var solids = Transitions
            .Select(step => step.Above)
            .Prepend(Solid)
            .Select(curve => (Property: Property.SolidHeatCapacity, Curve: curve));
        var curves = HasCurvesFromValues ? [] : solids.Append((Property: Property.LiquidHeatCapacity, Curve: Liquid));
        return curves.Select(given =>
            given.Curve is { } curve ? Plausibility.OfCurve(given.Property, curve.Segment, substance) : null
        );
    }

    private static Warning? WarningOf(SolidTransition transition) =>
        transition.Enthalpy.JoulesPerMole is > 0 and < PhysicalBounds.SmallestHeat
            ? new(
                WarningKind.ImplausibleValue,
                $"The heat of the transition at {transition.Temperature} is only {transition.Enthalpy}. Is it in kJ/mol?"
            )
            : null;

    internal Refusal? CheckDensities() =>
        Physics.CheckIfGiven(Given[Property.SolidDensity], "density")
        ?? Physics.CheckIfGiven(Given[Property.LiquidDensity], "liquid's density");
}

namespace ThermoTyped;

/// <summary>What is known of a material. Each piece that is left out is tabulated, or else estimated.</summary>
public sealed record MaterialOptions
{
    /// <summary>If none is given or tabulated, an inorganic material is a solid and an organic one a liquid.</summary>
    public Temperature? MeltingPoint { get; init; }

    /// <summary>
    /// Whether to estimate the melting point, if none is given or tabulated. An inorganic one is often 150 K off, so
    /// otherwise the estimate only serves to warn. A mixture's is never estimated.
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
    /// Where the range ends. An estimated melt ends 500 K above its melting point by default, since boiling is not
    /// estimated.
    /// </summary>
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
    /// Each piece comes from the first of these that offers its property, and otherwise from the recommended method.
    /// </summary>
    public IReadOnlyList<Method> Methods { get; init; } = [];

    /// <summary>A measured enthalpy of formation at 298.15 K, for exports.</summary>
    public MolarEnthalpy? FormationEnthalpy { get; init; }

    /// <summary>A measured absolute entropy at 298.15 K, for exports.</summary>
    public MolarEntropy? StandardEntropy { get; init; }

    /// <summary>A measured density of the solid, in kg/m³.</summary>
    public double? Density { get; init; }

    /// <summary>The melt's density in kg/m³. By default it is <see cref="Density"/>, if that is given.</summary>
    public double? LiquidDensity { get; init; }

    /// <summary>Warnings of a front end's own, about how it made these options.</summary>
    internal IReadOnlyList<Warning> Warnings { get; init; } = [];

    internal bool DescribesMelting => EnthalpyOfMelting is not null || MushyWidth > 0;

    internal GivenData Given =>
        new(
            (Property.MeltingPoint, MeltingPoint?.Kelvin),
            (Property.FusionEnthalpy, EnthalpyOfMelting?.JoulesPerMole),
            (Property.FormationEnthalpy, FormationEnthalpy?.JoulesPerMole),
            (Property.SolidEntropy, StandardEntropy?.JoulesPerMoleKelvin),
            (Property.SolidDensity, Density),
            (Property.LiquidDensity, LiquidDensity)
        )
        {
            MayEstimateMeltingPoint = EstimateMeltingPoint,
            HasCurve = Solid is not null || Liquid is not null,
            WantsOnePhase = DescribesSolid != Liquid is not null && !DescribesMelting,
        };

    private bool DescribesSolid => Solid is not null || Transitions.Any(step => step.Above is not null);

    internal SubstanceData DataOf(Substance substance) => new(substance, Given, MethodFor);

    /// <summary>
    /// The method that answers for a property. A reference table passes what it lacks on to the method that is listed
    /// after it.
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
        ?? CheckDensities();

    /// <summary>Warnings of the values that the substance can hardly have.</summary>
    internal IEnumerable<Warning> WarningsFor(Substance substance) =>
        [.. Plausibility.Warnings(Given, substance), .. Transitions.Select(WarningOf).OfType<Warning>(), .. Warnings];

    // Smaller heats than this are hardly measured.
    private static Warning? WarningOf(SolidTransition transition) =>
        transition.Enthalpy.JoulesPerMole is > 0 and < 50
            ? new(
                WarningKind.ImplausibleValue,
                $"The heat of the transition at {transition.Temperature} is only {transition.Enthalpy}. Is it in kJ/mol?"
            )
            : null;

    internal Refusal? CheckDensities() =>
        Physics.CheckIfGiven(Density, "density") ?? Physics.CheckIfGiven(LiquidDensity, "liquid's density");
}

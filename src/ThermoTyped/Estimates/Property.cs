namespace ThermoTyped;

/// <summary>Something that the <see cref="Estimator"/> can be asked for.</summary>
[SuppressMessage(
    "Naming",
    "CA1716",
    Justification = "It is the word of the field, and a keyword only in Visual Basic."
)]
public abstract partial class Property
{
    private const string SolidToLiquid = "solid to liquid";

    private static readonly PlausibleValues AnyCpOrEntropy = PlausibleValues.PerAtom(_ => 0.3, 300);
    private static readonly PlausibleValues AnyDensity = PlausibleValues.Between(50, 30_000) with { Leeway = null };
    private static readonly PlausibleValues AnyLatentHeat = PlausibleValues.PerAtom(
        substance => substance.Composition.HasMetal ? 1000 : 100,
        1e6
    );

    /// <summary>Cp of the crystal at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<MolarHeatCapacity> SolidHeatCapacity { get; } =
        new("solid-cp", "solid Cp", Dimension.HeatCapacity, AnyCpOrEntropy)
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature],
            GivenAs = Input.SolidHeatCapacity,
        };

    /// <summary>The entropy of melting.</summary>
    public static Property<MolarEntropy> FusionEntropy { get; } =
        new("fusion-entropy", "entropy of melting", Dimension.Entropy, PlausibleValues.PerAtom(_ => 0.05, 300))
        {
            TypicalValue = substance => 10 * substance.Composition.Total,
            Change = SolidToLiquid,
            Mixing = Mixing.ByMoleFraction,
            OptionalInputs = [Input.SymmetryNumber, Input.Flexibility],
            SumsMayBeNegative = true,
        };

    /// <summary>
    /// The enthalpy of melting at <see cref="Conditions.MeltingPoint"/>, or else at the tabulated one. Without either
    /// it needs <see cref="Conditions.EstimateMeltingPoint"/>.
    /// </summary>
    public static Property<MolarEnthalpy> FusionEnthalpy { get; } =
        new(
            "fusion-enthalpy",
            "enthalpy of melting",
            Dimension.Enthalpy,
            PlausibleValues.PerAtom(substance => substance.Composition.HasMetal ? 150 : 15, 1e6)
        )
        {
            Change = SolidToLiquid,
            Mixing = Mixing.ByMoleFraction,
            DerivedFromEntropy = FusionEntropy,
            RequiredInputs = [Input.MeltingPoint],
            OptionalInputs = FusionEntropy.OptionalInputs,
            GivenAs = Input.FusionEnthalpy,
            IsImpliedBy = given => given is { MeltingPoint: not null, FusionEnthalpy: null },
        };

    /// <summary>
    /// Cp of the liquid at <see cref="Conditions.Temperature"/>. An estimate for an inorganic melt is constant.
    /// </summary>
    public static Property<MolarHeatCapacity> LiquidHeatCapacity { get; } =
        new("liquid-cp", "liquid Cp", Dimension.HeatCapacity, AnyCpOrEntropy)
        {
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByMoleFraction,
            TemperatureDependence = TemperatureDependence.OrganicOnly,
            OptionalInputs = [Input.Temperature, Input.CriticalTemperature],
            GivenAs = Input.LiquidHeatCapacity,
        };

    /// <summary>The absolute entropy of the crystal at 298.15 K.</summary>
    public static Property<MolarEntropy> SolidEntropy { get; } =
        new("solid-entropy", "solid entropy at 298.15 K", Dimension.Entropy, AnyCpOrEntropy)
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
        };

    /// <summary>
    /// The enthalpy of formation at 298.15 K and 1 bar. A tabulated one is of the state that is stable there, and an
    /// estimate is of the crystal.
    /// </summary>
    public static Property<MolarEnthalpy> FormationEnthalpy { get; } =
        new(
            "formation-enthalpy",
            "formation enthalpy at 298.15 K",
            Dimension.Enthalpy,
            PlausibleValues.PerAtom(substance => substance.IsOrganic ? 0 : 500, 1e6)
        )
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
            Errors = ErrorScale.PerAtom,
            IsZeroForElements = true,
            IsOfStableState = true,
            WarningOfFit = new(
                WarningKind.RoughEstimate,
                "This formation enthalpy is too rough for equilibria; use a measured one for those."
            ),
        };

    /// <summary>
    /// Cp of the ideal gas. A tabulated one is at <see cref="Conditions.Temperature"/>. An estimate is at 298.15 K,
    /// and needs <see cref="Conditions.BoilingPoint"/>.
    /// </summary>
    public static Property<MolarHeatCapacity> GasHeatCapacity { get; } =
        new("gas-cp", "gas Cp", Dimension.HeatCapacity, AnyCpOrEntropy)
        {
            State = StateOfMatter.Gas,
            Mixing = Mixing.ByMoleFraction,
            OptionalInputs = [Input.Temperature],
            RequiredInputs = [Input.BoilingPoint],
            IsImpliedBy = given => given.BoilingPoint is not null,
        };

    /// <summary>
    /// The entropy of the ideal gas at 298.15 K and <see cref="Conditions.Pressure"/>. An estimate needs
    /// <see cref="Conditions.BoilingPoint"/>.
    /// </summary>
    public static Property<MolarEntropy> GasEntropy { get; } =
        new("gas-entropy", "gas entropy at 298.15 K", Dimension.Entropy, AnyCpOrEntropy)
        {
            State = StateOfMatter.Gas,
            Mixing = Mixing.ByMoleFraction,
            RequiredInputs = [Input.BoilingPoint],
            IsImpliedBy = given => given.BoilingPoint is not null,
        };

    /// <summary>A measured <see cref="Conditions.FusionEnthalpy"/>, moved from the melting point to 298.15 K.</summary>
    public static Property<MolarEnthalpy> FusionEnthalpy298 { get; } =
        new("fusion-enthalpy-298", "fusion enthalpy at 298.15 K", Dimension.Enthalpy, AnyLatentHeat)
        {
            Change = SolidToLiquid,
            AdjustsMeasurement = true,
            RequiredInputs = [Input.MeltingPoint, Input.FusionEnthalpy],
            OptionalInputs = [Input.SolidHeatCapacity, Input.LiquidHeatCapacity],
            IsImpliedBy = given => given.FusionEnthalpy is not null,
        };

    /// <summary>
    /// A measured <see cref="Conditions.VaporizationEnthalpy"/> moved to 298.15 K, or else a molecule's estimate.
    /// </summary>
    public static Property<MolarEnthalpy> VaporizationEnthalpy298 { get; } =
        new("vaporization-enthalpy-298", "vaporization enthalpy at 298.15 K", Dimension.Enthalpy, AnyLatentHeat)
        {
            Change = "liquid to gas",
            AdjustsMeasurement = true,
            OptionalInputs = [Input.VaporizationEnthalpy, Input.MeasuredAt, Input.LiquidHeatCapacity],
            GivenAs = Input.VaporizationEnthalpy,
            IsImpliedBy = given => given.VaporizationEnthalpy is not null,
        };

    /// <summary>
    /// The sublimation enthalpy at 298.15 K: from those of fusion and vaporization, given or estimated, or a measured
    /// one moved there.
    /// </summary>
    public static Property<MolarEnthalpy> SublimationEnthalpy298 { get; } =
        new("sublimation-enthalpy-298", "sublimation enthalpy at 298.15 K", Dimension.Enthalpy, AnyLatentHeat)
        {
            Change = "solid to gas",
            GivenAs = Input.SublimationEnthalpy,
            AdjustsMeasurement = true,
            RequiredInputs = [Input.MeltingPoint],
            OptionalInputs =
            [
                Input.SublimationEnthalpy,
                Input.FusionEnthalpy,
                Input.VaporizationEnthalpy,
                Input.MeasuredAt,
                Input.SolidHeatCapacity,
                Input.LiquidHeatCapacity,
            ],
            IsImpliedBy = given =>
                given
                    is { SublimationEnthalpy: not null }
                        or { FusionEnthalpy: not null, VaporizationEnthalpy: not null },
        };

    /// <summary>
    /// The melting point of a pure compound. An estimate cannot tell whether the compound decomposes first.
    /// </summary>
    public static Property<Temperature> MeltingPoint { get; } =
        new(
            "melting-point",
            "melting point",
            Dimension.Temperature,
            PlausibleValues.Between(double.MinValue, 5000) with
            {
                Leeway = 1.25,
            }
        )
        {
            TypicalValue = _ => 600,
            DependsOnPacking = true,
            Change = SolidToLiquid,
            WarningOfFit = new(WarningKind.MayNotMelt, "The compound may decompose or sublime before it melts."),
        };

    /// <summary>The density of the crystal at room temperature, with no pores.</summary>
    public static Property<MassDensity> SolidDensity { get; } =
        new("solid-density", "solid density at 298.15 K", Dimension.Density, AnyDensity)
        {
            TypicalValue = TypicalDensity,
            DependsOnPacking = true,
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByVolumeFraction,
        };

    /// <summary>The density of the liquid at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<MassDensity> LiquidDensity { get; } =
        new("liquid-density", "liquid density", Dimension.Density, AnyDensity)
        {
            TypicalValue = TypicalDensity,
            DependsOnPacking = true,
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByVolumeFraction,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature, Input.MeltingPoint],
        };

    /// <summary>The density of the ideal gas at <see cref="Conditions.Temperature"/> and 1 bar.</summary>
    public static Property<MassDensity> GasDensity { get; } =
        new("gas-density", "gas density", Dimension.Density, PlausibleValues.Between(0.001, 100) with { Leeway = null })
        {
            State = StateOfMatter.Gas,
            Mixing = Mixing.ByVolumeFraction,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature],
        };

    /// <summary>The viscosity of the liquid at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<DynamicViscosity> LiquidViscosity { get; } =
        new(
            "liquid-viscosity",
            "liquid viscosity",
            Dimension.Viscosity,
            PlausibleValues.Between(1e-5, 1e13) with
            {
                Leeway = 5,
            }
        )
        {
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByMethod,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature, Input.MeltingPoint],
            HowToGive = Remedy.GiveViscosity,
        };

    /// <summary>The thermal conductivity of the liquid at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<ThermalConductivity> LiquidConductivity { get; } =
        new("liquid-conductivity", "liquid conductivity", Dimension.Conductivity, PlausibleValues.Between(0.02, 300))
        {
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByMethod,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature, Input.MeltingPoint],
            HowToGive = Remedy.GiveLiquidConductivity,
        };

    /// <summary>
    /// The thermal conductivity of the dense solid at <see cref="Conditions.Temperature"/>. It is tabulated or given, and
    /// never estimated.
    /// </summary>
    public static Property<ThermalConductivity> SolidConductivity { get; } =
        new(
            "solid-conductivity",
            "solid conductivity",
            Dimension.Conductivity,
            PlausibleValues.Between(0.003, 3000) with
            {
                Leeway = null,
            }
        )
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMethod,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature],
            HowToGive = Remedy.GiveSolidConductivity,
        };

    /// <summary>Where a mixture starts to melt. Only reports have it, beside the liquidus.</summary>
    internal static Property<Temperature> Solidus { get; } =
        new("solidus", "solidus", Dimension.Temperature, PlausibleValues.Between(0, double.MaxValue))
        {
            Change = "solid to liquid",
        };

    /// <summary>Only reports and materials have it, where its parts are known.</summary>
    internal static Property<double> PrandtlNumber { get; } =
        new("prandtl-number", "Prandtl number", Dimension.None, PlausibleValues.Between(0, double.MaxValue));

    /// <summary>Only reports and materials have it, where its parts are known.</summary>
    internal static Property<double> ThermalDiffusivity { get; } =
        new("thermal-diffusivity", "thermal diffusivity", Dimension.Diffusivity, PlausibleValues.Between(0, 1));

    /// <summary>That of a mixture whose components are in several states. Only its material has it.</summary>
    internal static Property<MolarHeatCapacity> MixedHeatCapacity { get; } =
        new("cp", "Cp", Dimension.HeatCapacity, AnyCpOrEntropy) { Mixing = Mixing.ByMoleFraction };

    /// <summary>That of a mixture whose components are in several states. Only its material has it.</summary>
    internal static Property<MassDensity> MixedDensity { get; } =
        new("density", "density", Dimension.Density, AnyDensity) { Mixing = Mixing.ByVolumeFraction };

    /// <summary>At the boiling point. Only a material has it.</summary>
    internal static Property<MolarEnthalpy> HeatOfBoiling { get; } =
        new("boiling-enthalpy", "enthalpy of boiling", Dimension.Enthalpy, AnyLatentHeat) { Change = "liquid to gas" };

    /// <summary>Where the solid sublimes. Only a material has it.</summary>
    internal static Property<MolarEnthalpy> HeatOfSubliming { get; } =
        new("subliming-enthalpy", "enthalpy of subliming", Dimension.Enthalpy, AnyLatentHeat)
        {
            Change = "solid to gas",
        };

    /// <summary>Only tables have it, and only exports ask for it.</summary>
    internal static Property<MolarEntropy> LiquidEntropy { get; } =
        new("liquid-entropy", "liquid entropy at 298.15 K", Dimension.Entropy, AnyCpOrEntropy)
        {
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByMoleFraction,
        };

    /// <summary>Every property.</summary>
    public static IReadOnlyList<Property> All { get; } =
    [
        SolidHeatCapacity,
        FusionEntropy,
        FusionEnthalpy,
        LiquidHeatCapacity,
        SolidEntropy,
        FormationEnthalpy,
        GasHeatCapacity,
        GasEntropy,
        FusionEnthalpy298,
        VaporizationEnthalpy298,
        SublimationEnthalpy298,
        MeltingPoint,
        SolidDensity,
        LiquidDensity,
        GasDensity,
        LiquidViscosity,
        LiquidConductivity,
        SolidConductivity,
    ];

    private static double TypicalDensity(Substance substance)
    {
        const double VolumePerAtom = 12e-6;
        return substance.MolarMass.KilogramsPerMole / (substance.Composition.Total * VolumePerAtom);
    }
}

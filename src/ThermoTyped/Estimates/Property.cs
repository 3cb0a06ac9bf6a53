namespace ThermoTyped;

/// <summary>Something that the <see cref="Estimator"/> can be asked for.</summary>
[SuppressMessage(
    "Naming",
    "CA1716",
    Justification = "It is the word of the field, and a keyword only in Visual Basic."
)]
public abstract partial class Property
{
    /// <summary>Cp of the crystal at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<MolarHeatCapacity> SolidHeatCapacity { get; } =
        new("solid-cp", "solid Cp", Dimension.HeatCapacity)
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
            TemperatureDependence = TemperatureDependence.Always,
            OptionalInputs = [Input.Temperature],
        };

    /// <summary>The entropy of melting.</summary>
    public static Property<MolarEntropy> FusionEntropy { get; } =
        new("fusion-entropy", "entropy of melting", Dimension.Entropy)
        {
            Mixing = Mixing.ByMoleFraction,
            OptionalInputs = [Input.SymmetryNumber, Input.Flexibility],
            SumsMayBeNegative = true,
        };

    /// <summary>The enthalpy of melting at <see cref="Conditions.MeltingPoint"/>.</summary>
    public static Property<MolarEnthalpy> FusionEnthalpy { get; } =
        new("fusion-enthalpy", "enthalpy of melting", Dimension.Enthalpy)
        {
            Mixing = Mixing.ByMoleFraction,
            MeltingPointTimes = FusionEntropy,
            RequiredInputs = [Input.MeltingPoint],
            OptionalInputs = FusionEntropy.OptionalInputs,
            IsImpliedBy = given => given is { MeltingPoint: not null, FusionEnthalpy: null },
        };

    /// <summary>
    /// Cp of an inorganic melt, taken as constant, or of an organic liquid at <see cref="Conditions.Temperature"/>.
    /// </summary>
    public static Property<MolarHeatCapacity> LiquidHeatCapacity { get; } =
        new("liquid-cp", "liquid Cp", Dimension.HeatCapacity)
        {
            State = StateOfMatter.Liquid,
            Mixing = Mixing.ByMoleFraction,
            TemperatureDependence = TemperatureDependence.OrganicOnly,
            OptionalInputs = [Input.Temperature, Input.CriticalTemperature],
        };

    /// <summary>The absolute entropy of the crystal at 298.15 K.</summary>
    public static Property<MolarEntropy> SolidEntropy { get; } =
        new("solid-entropy", "solid entropy at 298.15 K", Dimension.Entropy)
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
        };

    /// <summary>The enthalpy of formation of the crystal at 298.15 K.</summary>
    public static Property<MolarEnthalpy> FormationEnthalpy { get; } =
        new("formation-enthalpy", "formation enthalpy at 298.15 K", Dimension.Enthalpy)
        {
            State = StateOfMatter.Solid,
            Mixing = Mixing.ByMoleFraction,
            Errors = ErrorScale.PerAtom,
            IsZeroForElements = true,
            Caution = "This formation enthalpy is too rough for equilibria; use a measured one for those.",
        };

    /// <summary>Cp of the ideal gas at 298.15 K, from <see cref="Conditions.BoilingPoint"/>.</summary>
    public static Property<MolarHeatCapacity> GasHeatCapacity { get; } =
        new("gas-cp", "gas Cp at 298.15 K", Dimension.HeatCapacity)
        {
            State = StateOfMatter.Gas,
            RequiredInputs = [Input.BoilingPoint],
            IsImpliedBy = given => given.BoilingPoint is not null,
        };

    /// <summary>
    /// The entropy of the ideal gas at 298.15 K and <see cref="Conditions.Pressure"/>, from
    /// <see cref="Conditions.BoilingPoint"/>.
    /// </summary>
    public static Property<MolarEntropy> GasEntropy { get; } =
        new("gas-entropy", "gas entropy at 298.15 K", Dimension.Entropy)
        {
            State = StateOfMatter.Gas,
            RequiredInputs = [Input.BoilingPoint],
            IsImpliedBy = given => given.BoilingPoint is not null,
        };

    /// <summary>A measured <see cref="Conditions.FusionEnthalpy"/>, moved from the melting point to 298.15 K.</summary>
    public static Property<MolarEnthalpy> FusionEnthalpy298 { get; } =
        new("fusion-enthalpy-298", "fusion enthalpy at 298.15 K", Dimension.Enthalpy)
        {
            AdjustsMeasurement = true,
            RequiredInputs = [Input.MeltingPoint, Input.FusionEnthalpy],
            OptionalInputs = [Input.SolidHeatCapacity, Input.LiquidHeatCapacity],
            IsImpliedBy = given => given.FusionEnthalpy is not null,
        };

    /// <summary>A measured <see cref="Conditions.VaporizationEnthalpy"/>, moved to 298.15 K.</summary>
    public static Property<MolarEnthalpy> VaporizationEnthalpy298 { get; } =
        new("vaporization-enthalpy-298", "vaporization enthalpy at 298.15 K", Dimension.Enthalpy)
        {
            AdjustsMeasurement = true,
            RequiredInputs = [Input.VaporizationEnthalpy],
            OptionalInputs = [Input.MeasuredAt, Input.LiquidHeatCapacity],
            IsImpliedBy = given => given.VaporizationEnthalpy is not null,
        };

    /// <summary>
    /// The sublimation enthalpy at 298.15 K: from those of fusion and vaporization, or a measured one moved there.
    /// </summary>
    public static Property<MolarEnthalpy> SublimationEnthalpy298 { get; } =
        new("sublimation-enthalpy-298", "sublimation enthalpy at 298.15 K", Dimension.Enthalpy)
        {
            AdjustsMeasurement = true,
            RequiredInputs = [Input.MeltingPoint, Input.FusionEnthalpy, Input.VaporizationEnthalpy],
            OptionalInputs = [Input.MeasuredAt, Input.SolidHeatCapacity, Input.LiquidHeatCapacity],
            IsImpliedBy = given =>
                given
                    is { SublimationEnthalpy: not null }
                        or { FusionEnthalpy: not null, VaporizationEnthalpy: not null },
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
    ];
}

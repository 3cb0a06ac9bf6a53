namespace ThermoTyped;

/// <summary>
/// What a maker says of a material that has no formula, such as a commercial wax. Give it one Cp, or a melting point
/// with its heat and both heat capacities, or an enthalpy curve. <see cref="Material.FromDataSheet"/> builds the material.
/// </summary>
/// <param name="Name">What messages and reports call it.</param>
public sealed record DataSheet(string Name)
{
    /// <summary>The solid's Cp, which is held constant.</summary>
    public SpecificHeatCapacity? SolidHeatCapacity { get; init; }

    /// <summary>The liquid's Cp, which is held constant.</summary>
    public SpecificHeatCapacity? LiquidHeatCapacity { get; init; }

    /// <summary>The middle of the melting.</summary>
    public Temperature? MeltingPoint { get; init; }

    /// <summary>The width in K over which melting is spread. Zero gives a plateau.</summary>
    public double MushyWidth { get; init; }

    /// <summary>The latent heat alone, without what warms the material across that width.</summary>
    public SpecificEnthalpy? EnthalpyOfMelting { get; init; }

    /// <summary>
    /// A measured h(T) from any zero, in place of the melting point, its width and its heat. It runs straight between its
    /// points, and beyond them only with the heat capacities that are given.
    /// </summary>
    public IReadOnlyList<(Temperature Temperature, SpecificEnthalpy Enthalpy)> EnthalpyCurve { get; init; } = [];

    /// <summary>The solid's density, and the liquid's unless that is given.</summary>
    public MassDensity? Density { get; init; }

    /// <summary>The liquid's density.</summary>
    public MassDensity? MeltDensity { get; init; }

    /// <summary>The liquid's viscosity, which is held constant.</summary>
    public DynamicViscosity? Viscosity { get; init; }

    /// <summary>The liquid's conductivity, which is held constant.</summary>
    public ThermalConductivity? LiquidConductivity { get; init; }

    /// <summary>The solid's conductivity, which is held constant.</summary>
    public ThermalConductivity? SolidConductivity { get; init; }

    /// <summary>Where the range starts.</summary>
    public Temperature? MinTemperature { get; init; }

    /// <summary>Where the range ends.</summary>
    public Temperature? MaxTemperature { get; init; }

    /// <summary>What to do outside the range.</summary>
    public OutOfRange OutOfRange { get; init; }

    internal SheetValues Values =>
        new(Name)
        {
            SolidHeatCapacity = SolidHeatCapacity?.JoulesPerKilogramKelvin,
            LiquidHeatCapacity = LiquidHeatCapacity?.JoulesPerKilogramKelvin,
            MeltingPoint = MeltingPoint?.Kelvin,
            MeltingWidth = MushyWidth,
            FusionEnthalpy = EnthalpyOfMelting?.JoulesPerKilogram,
            Curve =
            [
                .. EnthalpyCurve.Select(point => (point.Temperature.Kelvin, point.Enthalpy.JoulesPerKilogram)).Order(),
            ],
            Density = Density?.KilogramsPerCubicMetre,
            LiquidDensity = MeltDensity?.KilogramsPerCubicMetre,
            Viscosity = Viscosity?.PascalSeconds,
            LiquidConductivity = LiquidConductivity?.WattsPerMetreKelvin,
            SolidConductivity = SolidConductivity?.WattsPerMetreKelvin,
            MinKelvin = MinTemperature?.Kelvin,
            MaxKelvin = MaxTemperature?.Kelvin,
        };
}

namespace ThermoTyped;

/// <summary>A heat capacity at constant pressure per mole. The default is zero.</summary>
public readonly partial record struct MolarHeatCapacity
{
    private MolarHeatCapacity(double value) => JoulesPerMoleKelvin = value;

    /// <summary>The value in J/(mol K).</summary>
    public double JoulesPerMoleKelvin { get; init; }

    /// <summary>From a value in J/(mol K).</summary>
    public static MolarHeatCapacity FromJoulesPerMoleKelvin(double value) => new(value);

    /// <summary>The heat capacity per kilogram.</summary>
    public static SpecificHeatCapacity operator /(MolarHeatCapacity value, MolarMass mass) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(value.JoulesPerMoleKelvin / mass.KilogramsPerMole);

    /// <summary>The heat of that warming.</summary>
    public static MolarEnthalpy operator *(MolarHeatCapacity heatCapacity, TemperatureDifference rise) =>
        MolarEnthalpy.FromJoulesPerMole(heatCapacity.JoulesPerMoleKelvin * rise.Kelvin);

    /// <summary>The heat of that warming.</summary>
    public static MolarEnthalpy operator *(TemperatureDifference rise, MolarHeatCapacity heatCapacity) =>
        heatCapacity * rise;
}

/// <summary>A heat capacity at constant pressure per kilogram. The default is zero.</summary>
public readonly partial record struct SpecificHeatCapacity
{
    private SpecificHeatCapacity(double value) => JoulesPerKilogramKelvin = value;

    /// <summary>The value in J/(kg K).</summary>
    public double JoulesPerKilogramKelvin { get; init; }

    /// <summary>From a value in J/(kg K).</summary>
    public static SpecificHeatCapacity FromJoulesPerKilogramKelvin(double value) => new(value);

    /// <summary>The heat capacity per mole.</summary>
    public static MolarHeatCapacity operator *(SpecificHeatCapacity value, MolarMass mass) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(value.JoulesPerKilogramKelvin * mass.KilogramsPerMole);

    /// <summary>The heat capacity per mole.</summary>
    public static MolarHeatCapacity operator *(MolarMass mass, SpecificHeatCapacity value) => value * mass;

    /// <summary>The heat of that warming.</summary>
    public static SpecificEnthalpy operator *(SpecificHeatCapacity heatCapacity, TemperatureDifference rise) =>
        SpecificEnthalpy.FromJoulesPerKilogram(heatCapacity.JoulesPerKilogramKelvin * rise.Kelvin);

    /// <summary>The heat of that warming.</summary>
    public static SpecificEnthalpy operator *(TemperatureDifference rise, SpecificHeatCapacity heatCapacity) =>
        heatCapacity * rise;

    /// <summary>The heat capacity per cubic metre.</summary>
    public static VolumetricHeatCapacity operator *(SpecificHeatCapacity value, MassDensity density) =>
        VolumetricHeatCapacity.FromJoulesPerCubicMetreKelvin(
            value.JoulesPerKilogramKelvin * density.KilogramsPerCubicMetre
        );

    /// <summary>The heat capacity per cubic metre.</summary>
    public static VolumetricHeatCapacity operator *(MassDensity density, SpecificHeatCapacity value) => value * density;
}

/// <summary>A heat capacity at constant pressure per cubic metre, ρ·Cp. The default is zero.</summary>
public readonly partial record struct VolumetricHeatCapacity
{
    private VolumetricHeatCapacity(double value) => JoulesPerCubicMetreKelvin = value;

    /// <summary>The value in J/(m³ K).</summary>
    public double JoulesPerCubicMetreKelvin { get; init; }

    /// <summary>From a value in J/(m³ K).</summary>
    public static VolumetricHeatCapacity FromJoulesPerCubicMetreKelvin(double value) => new(value);

    /// <summary>The heat capacity per kilogram.</summary>
    public static SpecificHeatCapacity operator /(VolumetricHeatCapacity value, MassDensity density) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(
            value.JoulesPerCubicMetreKelvin / density.KilogramsPerCubicMetre
        );
}

namespace ThermoTyped;

/// <summary>An enthalpy, or another energy, per mole. The default is zero.</summary>
public readonly partial record struct MolarEnthalpy
{
    private MolarEnthalpy(double value) => JoulesPerMole = value;

    /// <summary>The value in J/mol.</summary>
    public double JoulesPerMole { get; init; }

    /// <summary>From a value in J/mol.</summary>
    public static MolarEnthalpy FromJoulesPerMole(double value) => new(value);

    /// <summary>The enthalpy per kilogram.</summary>
    public static SpecificEnthalpy operator /(MolarEnthalpy value, MolarMass mass) =>
        SpecificEnthalpy.FromJoulesPerKilogram(value.JoulesPerMole / mass.KilogramsPerMole);

    /// <summary>The entropy of taking up this heat at that temperature.</summary>
    public static MolarEntropy operator /(MolarEnthalpy heat, Temperature temperature) =>
        MolarEntropy.FromJoulesPerMoleKelvin(heat.JoulesPerMole / temperature.Kelvin);

    /// <summary>The mean heat capacity over that warming.</summary>
    public static MolarHeatCapacity operator /(MolarEnthalpy heat, TemperatureDifference rise) =>
        MolarHeatCapacity.FromJoulesPerMoleKelvin(heat.JoulesPerMole / rise.Kelvin);

    /// <summary>The warming that this heat causes.</summary>
    public static TemperatureDifference operator /(MolarEnthalpy heat, MolarHeatCapacity heatCapacity) =>
        TemperatureDifference.FromKelvin(heat.JoulesPerMole / heatCapacity.JoulesPerMoleKelvin);

    /// <summary>The temperature at which this heat brings that entropy.</summary>
    public static Temperature operator /(MolarEnthalpy heat, MolarEntropy entropy) =>
        Temperature.FromKelvin(heat.JoulesPerMole / entropy.JoulesPerMoleKelvin);
}

/// <summary>An enthalpy, or another energy, per kilogram. The default is zero.</summary>
public readonly partial record struct SpecificEnthalpy
{
    private SpecificEnthalpy(double value) => JoulesPerKilogram = value;

    /// <summary>The value in J/kg.</summary>
    public double JoulesPerKilogram { get; init; }

    /// <summary>From a value in J/kg.</summary>
    public static SpecificEnthalpy FromJoulesPerKilogram(double value) => new(value);

    /// <summary>The enthalpy per mole.</summary>
    public static MolarEnthalpy operator *(SpecificEnthalpy value, MolarMass mass) =>
        MolarEnthalpy.FromJoulesPerMole(value.JoulesPerKilogram * mass.KilogramsPerMole);

    /// <summary>The enthalpy per mole.</summary>
    public static MolarEnthalpy operator *(MolarMass mass, SpecificEnthalpy value) => value * mass;

    /// <summary>The entropy of taking up this heat at that temperature.</summary>
    public static SpecificEntropy operator /(SpecificEnthalpy heat, Temperature temperature) =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(heat.JoulesPerKilogram / temperature.Kelvin);

    /// <summary>The mean heat capacity over that warming.</summary>
    public static SpecificHeatCapacity operator /(SpecificEnthalpy heat, TemperatureDifference rise) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(heat.JoulesPerKilogram / rise.Kelvin);

    /// <summary>The warming that this heat causes.</summary>
    public static TemperatureDifference operator /(SpecificEnthalpy heat, SpecificHeatCapacity heatCapacity) =>
        TemperatureDifference.FromKelvin(heat.JoulesPerKilogram / heatCapacity.JoulesPerKilogramKelvin);

    /// <summary>The temperature at which this heat brings that entropy.</summary>
    public static Temperature operator /(SpecificEnthalpy heat, SpecificEntropy entropy) =>
        Temperature.FromKelvin(heat.JoulesPerKilogram / entropy.JoulesPerKilogramKelvin);
}

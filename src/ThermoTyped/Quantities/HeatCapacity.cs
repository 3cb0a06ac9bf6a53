namespace ThermoTyped;

/// <summary>A heat capacity at constant pressure per mole. The default is zero.</summary>
public readonly record struct MolarHeatCapacity
{
    private MolarHeatCapacity(double value) => JoulesPerMoleKelvin = value;

    /// <summary>The value in J/(mol K).</summary>
    public double JoulesPerMoleKelvin { get; }

    /// <summary>From a value in J/(mol K).</summary>
    public static MolarHeatCapacity FromJoulesPerMoleKelvin(double value) => new(value);

    /// <summary>The same per kilogram.</summary>
    public static SpecificHeatCapacity operator /(MolarHeatCapacity value, MolarMass mass) =>
        SpecificHeatCapacity.FromJoulesPerKilogramKelvin(value.JoulesPerMoleKelvin / mass.KilogramsPerMole);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerMoleKelvin.Text()} J/(mol K)";
}

/// <summary>A heat capacity at constant pressure per kilogram. The default is zero.</summary>
public readonly record struct SpecificHeatCapacity
{
    private SpecificHeatCapacity(double value) => JoulesPerKilogramKelvin = value;

    /// <summary>The value in J/(kg K).</summary>
    public double JoulesPerKilogramKelvin { get; }

    /// <summary>From a value in J/(kg K).</summary>
    public static SpecificHeatCapacity FromJoulesPerKilogramKelvin(double value) => new(value);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerKilogramKelvin.Text()} J/(kg K)";
}

/// <summary>A heat capacity at constant pressure per cubic metre, ρ·Cp. The default is zero.</summary>
public readonly record struct VolumetricHeatCapacity
{
    private VolumetricHeatCapacity(double value) => JoulesPerCubicMetreKelvin = value;

    /// <summary>The value in J/(m³ K).</summary>
    public double JoulesPerCubicMetreKelvin { get; }

    /// <summary>From a value in J/(m³ K).</summary>
    public static VolumetricHeatCapacity FromJoulesPerCubicMetreKelvin(double value) => new(value);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerCubicMetreKelvin.Text()} J/(m³ K)";
}

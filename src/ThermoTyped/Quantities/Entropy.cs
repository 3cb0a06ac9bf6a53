namespace ThermoTyped;

/// <summary>An entropy or difference of entropies per mole. The default is zero.</summary>
public readonly partial record struct MolarEntropy
{
    private MolarEntropy(double value) => JoulesPerMoleKelvin = value;

    /// <summary>The value in J/(mol K).</summary>
    public double JoulesPerMoleKelvin { get; init; }

    /// <summary>From a value in J/(mol K).</summary>
    public static MolarEntropy FromJoulesPerMoleKelvin(double value) => new(value);

    /// <summary>The entropy per kilogram.</summary>
    public static SpecificEntropy operator /(MolarEntropy value, MolarMass mass) =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(value.JoulesPerMoleKelvin / mass.KilogramsPerMole);

    /// <summary>T S, as in G = H - T S.</summary>
    public static MolarEnthalpy operator *(MolarEntropy entropy, Temperature temperature) =>
        MolarEnthalpy.FromJoulesPerMole(entropy.JoulesPerMoleKelvin * temperature.Kelvin);

    /// <summary>T S, as in G = H - T S.</summary>
    public static MolarEnthalpy operator *(Temperature temperature, MolarEntropy entropy) => entropy * temperature;
}

/// <summary>An entropy or difference of entropies per kilogram. The default is zero.</summary>
public readonly partial record struct SpecificEntropy
{
    private SpecificEntropy(double value) => JoulesPerKilogramKelvin = value;

    /// <summary>The value in J/(kg K).</summary>
    public double JoulesPerKilogramKelvin { get; init; }

    /// <summary>From a value in J/(kg K).</summary>
    public static SpecificEntropy FromJoulesPerKilogramKelvin(double value) => new(value);

    /// <summary>The entropy per mole.</summary>
    public static MolarEntropy operator *(SpecificEntropy value, MolarMass mass) =>
        MolarEntropy.FromJoulesPerMoleKelvin(value.JoulesPerKilogramKelvin * mass.KilogramsPerMole);

    /// <summary>The entropy per mole.</summary>
    public static MolarEntropy operator *(MolarMass mass, SpecificEntropy value) => value * mass;

    /// <summary>T S, as in G = H - T S.</summary>
    public static SpecificEnthalpy operator *(SpecificEntropy entropy, Temperature temperature) =>
        SpecificEnthalpy.FromJoulesPerKilogram(entropy.JoulesPerKilogramKelvin * temperature.Kelvin);

    /// <summary>T S, as in G = H - T S.</summary>
    public static SpecificEnthalpy operator *(Temperature temperature, SpecificEntropy entropy) =>
        entropy * temperature;
}

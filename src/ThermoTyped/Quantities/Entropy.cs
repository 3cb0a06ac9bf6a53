namespace ThermoTyped;

/// <summary>An entropy or difference of entropies per mole. The default is zero.</summary>
public readonly record struct MolarEntropy
{
    private MolarEntropy(double value) => JoulesPerMoleKelvin = value;

    /// <summary>The value in J/(mol K).</summary>
    public double JoulesPerMoleKelvin { get; }

    /// <summary>From a value in J/(mol K).</summary>
    public static MolarEntropy FromJoulesPerMoleKelvin(double value) => new(value);

    /// <summary>The same per kilogram.</summary>
    public static SpecificEntropy operator /(MolarEntropy value, MolarMass mass) =>
        SpecificEntropy.FromJoulesPerKilogramKelvin(value.JoulesPerMoleKelvin / mass.KilogramsPerMole);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerMoleKelvin.Text()} J/(mol K)";
}

/// <summary>An entropy or difference of entropies per kilogram. The default is zero.</summary>
public readonly record struct SpecificEntropy
{
    private SpecificEntropy(double value) => JoulesPerKilogramKelvin = value;

    /// <summary>The value in J/(kg K).</summary>
    public double JoulesPerKilogramKelvin { get; }

    /// <summary>From a value in J/(kg K).</summary>
    public static SpecificEntropy FromJoulesPerKilogramKelvin(double value) => new(value);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerKilogramKelvin.Text()} J/(kg K)";
}

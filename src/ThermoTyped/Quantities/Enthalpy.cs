namespace ThermoTyped;

/// <summary>An enthalpy, or another energy, per mole. The default is zero.</summary>
public readonly record struct MolarEnthalpy
{
    private MolarEnthalpy(double value) => JoulesPerMole = value;

    /// <summary>The value in J/mol.</summary>
    public double JoulesPerMole { get; }

    /// <summary>From a value in J/mol.</summary>
    public static MolarEnthalpy FromJoulesPerMole(double value) => new(value);

    /// <summary>The same per kilogram.</summary>
    public static SpecificEnthalpy operator /(MolarEnthalpy value, MolarMass mass) =>
        SpecificEnthalpy.FromJoulesPerKilogram(value.JoulesPerMole / mass.KilogramsPerMole);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerMole.Text()} J/mol";
}

/// <summary>An enthalpy, or another energy, per kilogram. The default is zero.</summary>
public readonly record struct SpecificEnthalpy
{
    private SpecificEnthalpy(double value) => JoulesPerKilogram = value;

    /// <summary>The value in J/kg.</summary>
    public double JoulesPerKilogram { get; }

    /// <summary>From a value in J/kg.</summary>
    public static SpecificEnthalpy FromJoulesPerKilogram(double value) => new(value);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{JoulesPerKilogram.Text()} J/kg";
}

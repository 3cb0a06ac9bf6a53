namespace ThermoTyped;

/// <summary>A mass per volume. The default is zero.</summary>
public readonly record struct MassDensity
{
    private MassDensity(double value) => KilogramsPerCubicMetre = value;

    /// <summary>The value in kg/m³.</summary>
    public double KilogramsPerCubicMetre { get; }

    /// <summary>From a value in kg/m³.</summary>
    public static MassDensity FromKilogramsPerCubicMetre(double value) => new(value);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{KilogramsPerCubicMetre.Text()} kg/m³";
}

namespace ThermoTyped;

/// <summary>A mass per volume. The default is zero.</summary>
public readonly partial record struct MassDensity
{
    private MassDensity(double value) => KilogramsPerCubicMetre = value;

    /// <summary>The value in kg/m³.</summary>
    public double KilogramsPerCubicMetre { get; init; }

    /// <summary>From a value in kg/m³.</summary>
    public static MassDensity FromKilogramsPerCubicMetre(double value) => new(value);
}

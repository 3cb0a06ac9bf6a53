namespace ThermoTyped;

/// <summary>A liquid's resistance to shear. The default is zero.</summary>
public readonly partial record struct DynamicViscosity
{
    private DynamicViscosity(double value) => PascalSeconds = value;

    /// <summary>The value in Pa s.</summary>
    public double PascalSeconds { get; init; }

    /// <summary>From a value in Pa s.</summary>
    public static DynamicViscosity FromPascalSeconds(double value) => new(value);
}

/// <summary>How well a material conducts heat. The default is zero.</summary>
public readonly partial record struct ThermalConductivity
{
    private ThermalConductivity(double value) => WattsPerMetreKelvin = value;

    /// <summary>The value in W/(m K).</summary>
    public double WattsPerMetreKelvin { get; init; }

    /// <summary>From a value in W/(m K).</summary>
    public static ThermalConductivity FromWattsPerMetreKelvin(double value) => new(value);
}

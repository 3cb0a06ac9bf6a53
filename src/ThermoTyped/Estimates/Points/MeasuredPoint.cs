namespace ThermoTyped;

/// <summary>
/// A value that you have measured at one temperature. An estimated curve keeps its shape and is moved to pass through
/// it. A tabulated one stays as it is if it agrees, and is otherwise scaled.
/// </summary>
public sealed record MeasuredPoint
{
    internal MeasuredPoint(Property property, double value, Temperature temperature)
    {
        Property = property;
        Value = value;
        Temperature = temperature;
    }

    /// <summary>What was measured.</summary>
    public Property Property { get; }

    /// <summary>In <see cref="Property.Unit"/>.</summary>
    public double Value { get; }

    /// <summary>Where it was measured.</summary>
    public Temperature Temperature { get; }

    internal double Kelvin => Temperature.Kelvin;

    /// <summary>A measured Cp of the solid.</summary>
    public static MeasuredPoint Solid(MolarHeatCapacity value, Temperature temperature) =>
        new(Property.SolidHeatCapacity, value.JoulesPerMoleKelvin, temperature);

    /// <summary>A measured Cp of the liquid.</summary>
    public static MeasuredPoint Liquid(MolarHeatCapacity value, Temperature temperature) =>
        new(Property.LiquidHeatCapacity, value.JoulesPerMoleKelvin, temperature);

    /// <summary>A measured density of the liquid.</summary>
    public static MeasuredPoint Liquid(MassDensity value, Temperature temperature) =>
        new(Property.LiquidDensity, value.KilogramsPerCubicMetre, temperature);

    /// <summary>A measured viscosity of the liquid.</summary>
    public static MeasuredPoint Liquid(DynamicViscosity value, Temperature temperature) =>
        new(Property.LiquidViscosity, value.PascalSeconds, temperature);

    /// <summary>A measured conductivity of the liquid.</summary>
    public static MeasuredPoint Liquid(ThermalConductivity value, Temperature temperature) =>
        new(Property.LiquidConductivity, value.WattsPerMetreKelvin, temperature);

    /// <summary>A measured conductivity of the solid.</summary>
    public static MeasuredPoint Solid(ThermalConductivity value, Temperature temperature) =>
        new(Property.SolidConductivity, value.WattsPerMetreKelvin, temperature);

    internal static Refusal? Check(IReadOnlyList<MeasuredPoint> points)
    {
        // Each point cuts a material's curve, and a whole series is better imported.
        const int MostPoints = 100;
        return points.Count switch
        {
            0 => null,
            > MostPoints => new(
                RefusalKind.TooLarge,
                $"These are over the limit of {MostPoints} measured points. Make a table of them."
            ),
            _ => points.Select(point => point.Check()).FirstOrDefault(fault => fault is not null),
        };
    }

    private Refusal? Check() =>
        Physics.CheckInput(Kelvin, "temperature of a measured point in K") ?? Physics.CheckInput(Value, Property.Label);
}

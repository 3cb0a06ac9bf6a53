namespace ThermoTyped.Queries;

/// <summary>A value in SI for a table, whether an estimate gave it or the user did.</summary>
internal sealed record PropertyValue(Property Property, Substance Substance, double Value, ValueSource Source)
{
    public double? Low { get; init; }

    public double? High { get; init; }

    /// <summary>Per mole, if the property is.</summary>
    public Amount Amount => Amount.Of(Value, Low, High, Scale, Prefix + Property.Unit);

    /// <summary>Null if the property is not per mole, or there is no compound.</summary>
    public Amount? PerKilogram =>
        Property.Dimension.PerKilogram(Scale, Substance.MolarMass) is { } scale
            ? Amount.Of(Value, Low, High, scale, Prefix + Property.Dimension.UnitPerKilogram)
            : null;

    /// <summary>Null if the property is no temperature.</summary>
    public Amount? InCelsius =>
        Property.Dimension == Dimension.Temperature
            ? Amount.Of(Celsius(Value)!.Value, Celsius(Low), Celsius(High), scale: 1, "°C")
            : null;

    private double Scale => Property.Dimension.RunsToThousands ? 1e-3 : 1;

    private string Prefix => Property.Dimension.RunsToThousands ? "k" : "";

    public static PropertyValue Of(Estimate estimate) =>
        new(estimate.Property, estimate.Substance, estimate.Value, estimate.Source)
        {
            Low = estimate.Low,
            High = estimate.High,
        };

    private static double? Celsius(double? kelvin) =>
        kelvin is { } known ? Temperature.FromKelvin(known).Celsius : null;
}

namespace ThermoTyped;

/// <summary>An absolute temperature. The default is 0 K, which every method refuses, as it does NaN.</summary>
public readonly partial record struct Temperature
{
    private Temperature(double kelvin) => Kelvin = kelvin;

    /// <summary>298.15 K, from which enthalpies and entropies are counted.</summary>
    public static Temperature Standard => new(Physics.StandardKelvin);

    /// <summary>The value in K.</summary>
    public double Kelvin { get; init; }

    /// <summary>The value in °C.</summary>
    public double Celsius => Kelvin - Scales.IcePoint;

    /// <summary>From a value in K.</summary>
    public static Temperature FromKelvin(double kelvin) => new(kelvin);

    /// <summary>From a value in °C.</summary>
    public static Temperature FromCelsius(double celsius) => new(Scales.FromCelsius(celsius));

    /// <summary>From a value in °F.</summary>
    public static Temperature FromFahrenheit(double fahrenheit) => new(Scales.FromFahrenheit(fahrenheit));

    /// <summary>How much hotter the left is.</summary>
    public static TemperatureDifference operator -(Temperature left, Temperature right) =>
        TemperatureDifference.FromKelvin(left.Kelvin - right.Kelvin);

    /// <summary>Hotter by that much.</summary>
    public static Temperature operator +(Temperature start, TemperatureDifference rise) =>
        new(start.Kelvin + rise.Kelvin);

    /// <summary>Colder by that much.</summary>
    public static Temperature operator -(Temperature start, TemperatureDifference fall) =>
        new(start.Kelvin - fall.Kelvin);
}

/// <summary>A rise or fall of temperature. The default is zero.</summary>
public readonly partial record struct TemperatureDifference
{
    private TemperatureDifference(double kelvin) => Kelvin = kelvin;

    /// <summary>The value in K, which is the same as in °C.</summary>
    public double Kelvin { get; init; }

    /// <summary>From a value in K.</summary>
    public static TemperatureDifference FromKelvin(double kelvin) => new(kelvin);
}

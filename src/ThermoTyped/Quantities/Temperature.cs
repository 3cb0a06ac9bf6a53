namespace ThermoTyped;

/// <summary>An absolute temperature. The default is 0 K, which every method refuses, as it does NaN.</summary>
public readonly record struct Temperature : IComparable<Temperature>
{
    private Temperature(double kelvin) => Kelvin = kelvin;

    /// <summary>298.15 K, from which enthalpies and entropies are counted.</summary>
    public static Temperature Standard => new(Physics.StandardKelvin);

    /// <summary>The value in K.</summary>
    public double Kelvin { get; }

    /// <summary>The value in °C.</summary>
    public double Celsius => Kelvin - Scales.IcePoint;

    /// <summary>From a value in K.</summary>
    public static Temperature FromKelvin(double kelvin) => new(kelvin);

    /// <summary>From a value in °C.</summary>
    public static Temperature FromCelsius(double celsius) => new(Scales.FromCelsius(celsius));

    /// <summary>From a value in °F.</summary>
    public static Temperature FromFahrenheit(double fahrenheit) => new(Scales.FromFahrenheit(fahrenheit));

    /// <summary>Whether the left is colder.</summary>
    public static bool operator <(Temperature left, Temperature right) => left.Kelvin < right.Kelvin;

    /// <summary>Whether the left is hotter.</summary>
    public static bool operator >(Temperature left, Temperature right) => left.Kelvin > right.Kelvin;

    /// <summary>Whether the left is no hotter.</summary>
    public static bool operator <=(Temperature left, Temperature right) => left.Kelvin <= right.Kelvin;

    /// <summary>Whether the left is no colder.</summary>
    public static bool operator >=(Temperature left, Temperature right) => left.Kelvin >= right.Kelvin;

    /// <inheritdoc/>
    public int CompareTo(Temperature other) => Kelvin.CompareTo(other.Kelvin);

    /// <summary>The value with its unit, the same in every culture.</summary>
    public override string ToString() => $"{Kelvin.Text()} K";
}

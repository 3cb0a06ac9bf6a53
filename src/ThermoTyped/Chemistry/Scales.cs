namespace ThermoTyped.Chemistry;

/// <summary>Temperatures in kelvins, for the library and the analyzers alike.</summary>
internal static class Scales
{
    public const double IcePoint = 273.15;

    public static double FromCelsius(double celsius) => celsius + IcePoint;

    public static double FromFahrenheit(double fahrenheit) => FromCelsius((fahrenheit - 32) / 1.8);
}

namespace ThermoTyped.Chemistry;

/// <summary>Temperatures in kelvins, for the library and the analyzers alike.</summary>
internal static class Scales
{
    public const double IcePoint = 273.15;
    public const double StandardKelvin = 298.15;

    public static double FromCelsius(double celsius) => celsius + IcePoint;

    public static double FromFahrenheit(double fahrenheit) => FromCelsius(FromRankine(fahrenheit - 32));

    public static double FromRankine(double rankine) => rankine / 1.8;
}

namespace ThermoTyped;

/// <summary>The logarithm in an Antoine equation.</summary>
public enum AntoineLog
{
    /// <summary>log10.</summary>
    Base10,

    /// <summary>ln.</summary>
    Natural,
}

/// <summary>The unit of T in an Antoine equation.</summary>
public enum AntoineScale
{
    /// <summary>K.</summary>
    Kelvin,

    /// <summary>°C.</summary>
    Celsius,
}

/// <summary>log p = A - B / (T + C). The unit of p only shifts A, so it does not affect an enthalpy.</summary>
public sealed record Antoine(double A, double B, double C, AntoineLog Log, AntoineScale Scale);

namespace ThermoTyped;

/// <summary>A melting point, and where it came from. That of a named mixture counts as given.</summary>
internal sealed record Melting(double Kelvin, ValueSource Source)
{
    /// <summary>The share by which handbooks' melting points of one substance may differ.</summary>
    public const double UsualScatter = 0.02;

    /// <summary>The method's answer, if the user asked for the melting point to be estimated.</summary>
    public Estimate? Estimate { get; private init; }

    public Temperature Temperature => Temperature.FromKelvin(Kelvin);

    /// <summary>False if only a table brought it in.</summary>
    public bool IsAskedFor => Source == ValueSource.Given || Estimate is not null;

    public static Melting Of(Estimate estimate) => new(estimate.Value, estimate.Source) { Estimate = estimate };

    /// <summary>Whether two temperatures of a change of phase differ by more than handbooks do.</summary>
    public static bool AreFarApart(double givenKelvin, double tabulatedKelvin) =>
        Math.Abs((givenKelvin / tabulatedKelvin) - 1) > UsualScatter;
}

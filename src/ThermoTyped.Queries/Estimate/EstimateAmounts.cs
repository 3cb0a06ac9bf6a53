namespace ThermoTyped.Queries;

/// <summary>An estimate in the units that people read.</summary>
internal static class EstimateAmounts
{
    /// <summary>The value, which is per mole if the property is.</summary>
    public static Amount Amount(this Estimate estimate) => Scaled(estimate, scale: 1, estimate.Property.Unit);

    /// <summary>Null if the property is not per mole, or there is no compound.</summary>
    public static Amount? AmountPerKilogram(this Estimate estimate)
    {
        var dimension = estimate.Property.Dimension;
        return dimension.PerKilogram(1, estimate.Substance.MolarMass.KilogramsPerMole) is { } scale
            ? Scaled(estimate, scale, dimension.UnitPerKilogram!)
            : null;
    }

    /// <summary>Null if the property is no temperature.</summary>
    public static Amount? AmountInCelsius(this Estimate estimate)
    {
        const double Shift = -Scales.IcePoint;
        return estimate.Property.Dimension == Dimension.Temperature
            ? Queries.Amount.Of(estimate.Value + Shift, estimate.Low + Shift, estimate.High + Shift, scale: 1, "°C")
            : null;
    }

    private static Amount Scaled(Estimate estimate, double scale, string unit)
    {
        var dimension = estimate.Property.Dimension;
        var (factor, prefix) = dimension switch
        {
            { RunsToThousands: true } => (1e-3, "k"),
            _ when dimension == Dimension.Viscosity => (1e3, "m"),
            _ when dimension == Dimension.Diffusivity => (1e6, "m"),
            _ => (1, ""),
        };
        return Queries.Amount.Of(estimate.Value, estimate.Low, estimate.High, factor * scale, prefix + unit);
    }
}

namespace ThermoTyped;

/// <summary>The numbers that follow from a conductivity and the other properties of its state.</summary>
internal static class TransportNumbers
{
    public static double Prandtl(double cpPerKilogram, double viscosity, double conductivity) =>
        cpPerKilogram * viscosity / conductivity;

    /// <summary>In m²/s.</summary>
    public static double Diffusivity(double conductivity, double cpPerVolume) => conductivity / cpPerVolume;

    /// <summary>The thermal diffusivity, and a liquid's Prandtl number, as far as their parts can be had.</summary>
    /// <param name="conductivity">Of either state.</param>
    /// <param name="ask">Gives another property at the same temperature, or null.</param>
    public static IEnumerable<Estimate> Of(Estimate conductivity, Func<Property, Estimate?> ask)
    {
        var state = conductivity.Property.State;
        if (ask(Property.HeatCapacityOf(state)) is not { ValuePerKilogram: { } perKilogram } cp)
        {
            yield break;
        }

        if (state == StateOfMatter.Liquid && ask(Property.LiquidViscosity) is { } viscosity)
        {
            var prandtl = Prandtl(perKilogram, viscosity.Value, conductivity.Value);
            yield return Derived(Property.PrandtlNumber, prandtl, conductivity, cp, viscosity);
        }

        if (ask(Property.DensityOf(state)) is { } density)
        {
            var diffusivity = Diffusivity(conductivity.Value, perKilogram * density.Value);
            yield return Derived(Property.ThermalDiffusivity, diffusivity, conductivity, cp, density);
        }
    }

    /// <summary>The parts err for reasons of their own, so the squares of their relative errors add.</summary>
    private static Estimate Derived(Property property, double value, params Estimate[] parts)
    {
        var halfWidths = Array.ConvertAll(parts, part => Correction.HalfWidthOf(part.Answer));
        var halfWidth = Math.Sqrt(halfWidths.Sum(own => own * own) ?? 0);
        var answer = new Answer(value, Split: null, [new(property.Label, 1, value)])
        {
            Bounds = halfWidths.Contains(null) ? Interval.Unknown : property.Errors.Bounds(value, halfWidth, atoms: 0),
            Source = parts.All(part => part.Source == ValueSource.Tabulated)
                ? ValueSource.Tabulated
                : ValueSource.Estimated,
            RestsOnTable = parts.Any(part => part.RestsOnTable),
            State = parts[0].Property.State,
            Accuracy = $"from the {parts.Select(part => part.Property.Label).Listed()}",
        };
        return property.NewEstimate(answer.ByMethodsOf(parts.Select(part => part.Answer)), parts[0].Substance);
    }
}

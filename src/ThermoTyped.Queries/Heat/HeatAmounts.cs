namespace ThermoTyped.Queries;

/// <summary>A whole heat on one basis, such as per kilogram, in one or more units.</summary>
internal sealed record HeatTotal(string Label, Amount[] Amounts, string Note = "");

/// <summary>A heat and its parts in the units that people ask for.</summary>
internal static class HeatAmounts
{
    public const double JoulesPerKilowattHour = 3.6e6;

    public static IEnumerable<HeatTotal> Totals(this HeatDuty duty)
    {
        var molesPerKilogram = 1 / duty.Kilograms;
        var inKilowattHours = molesPerKilogram / JoulesPerKilowattHour;
        if (!duty.Substance.IsPerKilogram)
        {
            yield return new("per mole", [PerAmount(1e-3, "kJ/mol")]);
        }
        yield return new(
            "per kilogram",
            [PerAmount(molesPerKilogram / 1e3, "kJ/kg"), PerAmount(inKilowattHours, "kWh/kg")]
        );
        if (duty.Density is not { } density)
        {
            yield break;
        }

        var note = $"of {density.Value.Rounded(4)} kg/m³ at the start, {density.Source.Word()}";
        var perVolume = IntervalTimes(duty, density);
        Amount[] amounts = [PerVolume(molesPerKilogram / 1e6, "MJ/m³"), PerVolume(inKilowattHours, "kWh/m³")];
        yield return new("per cubic metre", amounts, note);

        Amount PerAmount(double scale, string unit) =>
            Amount.Of(duty.Total, duty.Bounds.Low, duty.Bounds.High, scale, unit);

        Amount PerVolume(double scale, string unit) =>
            Amount.Of(duty.Total * density.Value, perVolume.Low, perVolume.High, scale, unit);
    }

    /// <summary>One of its numbers, or null if it has no molar mass and so is not per mole.</summary>
    public static double? IfMolar(this HeatDuty duty, double? value) => duty.Substance.IsPerKilogram ? null : value;

    public static Amount PerMole(this HeatPart part) =>
        Amount.Of(part.Value, part.Bounds.Low, part.Bounds.High, 1e-3, "kJ/mol");

    public static Amount PerKilogram(this HeatPart part, HeatDuty duty) =>
        Amount.Of(part.Value, part.Bounds.Low, part.Bounds.High, 1e-3 / duty.Kilograms, "kJ/kg");

    /// <summary>The interval of the heat times the density. An estimated density's error leans the same way.</summary>
    private static Interval IntervalTimes(HeatDuty duty, Estimate density) =>
        density.Source == ValueSource.Estimated
            ? duty.Bounds.Times(density.Answer.Bounds)
            : duty.Bounds.Times(density.Value);
}

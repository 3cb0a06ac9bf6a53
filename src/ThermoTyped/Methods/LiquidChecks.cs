namespace ThermoTyped;

/// <summary>Where an organic liquid's Cp stops being a sum over its groups.</summary>
internal static class LiquidChecks
{
    private const double MaxReducedTemperature = 0.75;

    /// <summary>Refuses a temperature too near the critical one, if that is known.</summary>
    public static Refusal? CheckReduced(Temperature temperature, Temperature? criticalTemperature)
    {
        if (criticalTemperature is not { } critical)
        {
            return null;
        }

        if (Physics.CheckInput(critical.Kelvin, "critical temperature in K") is { } refusal)
        {
            return refusal;
        }

        var reduced = temperature.Kelvin / critical.Kelvin;
        if (reduced <= MaxReducedTemperature)
        {
            return null;
        }

        return new(
            RefusalKind.OutOfRange,
            $"The reduced temperature is {reduced.Text("G3")}, "
                + $"and liquid Cp is estimated only up to {MaxReducedTemperature.Text()}."
        );
    }
}

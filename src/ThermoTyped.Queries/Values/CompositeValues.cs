namespace ThermoTyped.Queries;

/// <summary>Reads the inputs that are several values in one text.</summary>
internal static class CompositeValues
{
    /// <summary>Reads 549K:3.9kJ/mol.</summary>
    public static SolidTransition Transition(string text)
    {
        if (text.Split(':') is not [var temperature, var heat])
        {
            throw new InputException($"'{text}' is not a temperature, a colon and an enthalpy.");
        }

        return new(
            Temperature.FromKelvin(Units.Kelvin.Read(temperature)),
            MolarEnthalpy.FromJoulesPerMole(Units.Enthalpy.Read(heat))
        );
    }

    /// <summary>Reads "4.018 1203.8 -53.2 log10 K".</summary>
    public static Antoine Antoine(string text)
    {
        var words = Words(text);
        if (words is not [_, _, _, "log10" or "ln", "K" or "C" or "°C"])
        {
            throw new InputException(
                "give A, B, C, the logarithm and the unit of T, as in \"4.018 1203.8 -53.2 log10 K\"."
            );
        }

        var log = words[3] == "ln" ? AntoineLog.Natural : AntoineLog.Base10;
        var scale = words[4] == "K" ? AntoineScale.Kelvin : AntoineScale.Celsius;
        return new(Units.None.Read(words[0]), Units.None.Read(words[1]), Units.None.Read(words[2]), log, scale);
    }

    private static string[] Words(string text) => text.Split([' ', ';'], StringSplitOptions.RemoveEmptyEntries);
}

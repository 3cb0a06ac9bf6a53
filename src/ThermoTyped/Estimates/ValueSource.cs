namespace ThermoTyped;

/// <summary>Where a number came from. Each of these wins over those before it.</summary>
public enum ValueSource
{
    /// <summary>A method worked it out.</summary>
    Estimated,

    /// <summary>A reference table has it: ours, or one of the user's.</summary>
    Tabulated,

    /// <summary>The user gave it with the question.</summary>
    Given,
}

internal static class ValueSources
{
    public static string Word(this ValueSource source) => source.ToString().ToLowerInvariant();
}

namespace ThermoTyped.Refit;

/// <summary>The fifth of the compounds that no choice of term or prior may look at.</summary>
internal static class KeptBack
{
    /// <summary>
    /// Whether a row's compound is kept back. A hash decides, so a compound is kept back for every property, and stays
    /// so as data are added.
    /// </summary>
    public static bool Holds(Measurement row) => Holds(row.Compound);

    /// <summary>Whether a set of components is kept back, in whatever shares they are mixed.</summary>
    public static bool HoldsSystem(Substance substance) => Holds(SystemOf(substance));

    public static string SystemOf(Substance substance) =>
        string.Join(
            " + ",
            substance.Components.Select(part => part.Substance.Identity).Distinct().Order(StringComparer.Ordinal)
        );

    private static bool Holds(string key) => Keys.OfText($"held out {key}") % 5 == 0;
}

namespace ThermoTyped.Refit;

/// <summary>The fifth of the compounds that no choice of term or prior may look at.</summary>
internal static class KeptBack
{
    /// <summary>
    /// Whether a row's compound is kept back. A hash decides, so a compound is kept back for every property, and stays
    /// so as data are added.
    /// </summary>
    public static bool Holds(Measurement row) => Keys.OfText($"held out {row.Compound}") % 5 == 0;
}

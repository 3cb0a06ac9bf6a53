namespace ThermoTyped.Refit;

/// <summary>The fifth of the compounds that no choice of term or prior may look at.</summary>
internal static class KeptBack
{
    /// <summary>
    /// It goes by a hash, so a compound is kept back for every property, and stays so as data are added.
    /// </summary>
    public static bool Holds(Measurement row) => Keys.OfText($"held out {row.Compound}") % 5 == 0;
}

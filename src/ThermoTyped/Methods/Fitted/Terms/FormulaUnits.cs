namespace ThermoTyped;

/// <summary>
/// Finds a compound's simplest formula, so that a term which counts once for each formula unit is the same per kilogram
/// however the formula was scaled.
/// </summary>
internal static class FormulaUnits
{
    // A doped compound has no short formula, and is taken to have one of about this many of its rarest part.
    private const int LargestMultiple = 100;

    /// <summary>How many simplest formulas the substance's formula is: 2 for P4O10, and 0.25 for Sr0.25Mo0.25O.</summary>
    public static double In(Substance substance)
    {
        var counts = substance.Salt is { } salt
            ? Array.ConvertAll(salt.Parts, term => term.Count)
            : Array.ConvertAll(substance.Composition.Counts, atom => atom.Count);
        var rarest = counts.Min();
        var multiple = 1;
        while (multiple < LargestMultiple && !counts.All(count => Limits.IsWhole(count / rarest * multiple)))
        {
            multiple++;
        }

        return rarest / multiple;
    }
}

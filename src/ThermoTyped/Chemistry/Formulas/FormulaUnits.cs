namespace ThermoTyped.Chemistry;

/// <summary>Finds a compound's simplest formula, so that nothing per kilogram depends on how a formula was scaled.</summary>
internal static class FormulaUnits
{
    /// <summary>
    /// How many simplest formulas these counts are: 2 for P4O10, and 0.25 for Sr0.25Mo0.25O. Null if that formula would
    /// have more than <paramref name="mostOfRarest"/> of its rarest part, as that of a doped compound does.
    /// </summary>
    public static double? In(ReadOnlySpan<double> counts, int mostOfRarest)
    {
        var rarest = double.MaxValue;
        foreach (var count in counts)
        {
            rarest = Math.Min(rarest, count);
        }

        for (var multiple = 1; multiple <= mostOfRarest; multiple++)
        {
            if (AreMultiples(counts, rarest / multiple))
            {
                return rarest / multiple;
            }
        }

        return null;
    }

    private static bool AreMultiples(ReadOnlySpan<double> counts, double unit)
    {
        foreach (var count in counts)
        {
            if (!Limits.IsWhole(count / unit))
            {
                return false;
            }
        }

        return true;
    }
}

using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Finds whole counts that make ions neutral.</summary>
internal static class Balancing
{
    private const int MaxIons = 5;
    private const int MaxExtra = 20;

    /// <summary>
    /// The counts with the smallest sum and, of those, the nearest to what was written. Null if there are none.
    /// </summary>
    /// <param name="ions">The terms whose counts may change.</param>
    /// <param name="otherCharge">The charge of those that may not.</param>
    public static int[]? Smallest(List<KnownTerm> ions, double otherCharge)
    {
        if (ions.Count is 0 or > MaxIons)
        {
            return null;
        }

        for (var total = ions.Count; total < ions.Count + MaxExtra; total++)
        {
            if (Partitions(total, ions.Count).Where(IsNeutral).OrderBy(Change).FirstOrDefault() is { } counts)
            {
                return counts;
            }
        }

        return null;

        bool IsNeutral(int[] counts) =>
            Limits.IsZero(otherCharge + counts.Zip(ions, (count, ion) => count * ion.Part.Valence).Sum());

        double Change(int[] counts) => counts.Zip(ions, (count, ion) => Math.Abs(count - ion.Count)).Sum();
    }

    /// <summary>Every way to write the total as a sum of so many positive whole numbers.</summary>
    private static IEnumerable<int[]> Partitions(int total, int parts)
    {
        if (parts == 1)
        {
            yield return [total];
            yield break;
        }

        for (var first = 1; first <= total - parts + 1; first++)
        {
            foreach (var rest in Partitions(total - first, parts - 1))
            {
                yield return [first, .. rest];
            }
        }
    }
}

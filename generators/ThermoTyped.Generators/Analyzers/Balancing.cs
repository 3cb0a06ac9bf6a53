using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>Finds whole counts that make ions neutral.</summary>
internal static class Balancing
{
    private const int MaxIons = 5;
    private const int MaxExtra = 20;

    /// <summary>The counts with the smallest sum and, of those, the nearest to what was written. Null if there are none.</summary>
    public static int[]? Smallest(List<KnownTerm> ions, double otherCharge) =>
        ions.Count is 0 or > MaxIons
            ? null
            : Enumerable
                .Range(ions.Count, MaxExtra)
                .Select(total =>
                    Partitions(total, ions.Count)
                        .Where(counts =>
                            Limits.IsZero(otherCharge + counts.Select((count, i) => count * ions[i].Part.Valence).Sum())
                        )
                        .OrderBy(counts => counts.Select((count, i) => Math.Abs(count - ions[i].Count)).Sum())
                        .FirstOrDefault()
                )
                .FirstOrDefault(counts => counts is not null);

    private static IEnumerable<int[]> Partitions(int total, int parts) =>
        parts == 1
            ?
            [
                [total],
            ]
            : Enumerable
                .Range(1, total - parts + 1)
                .SelectMany(first => Partitions(total - first, parts - 1).Select(rest => (int[])[first, .. rest]));
}

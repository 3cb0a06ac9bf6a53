using System.Collections.Concurrent;

namespace ThermoTyped;

/// <summary>How two or three components interact in their melt, in kJ per equivalent.</summary>
/// <param name="Members">Their places, in the order of their names.</param>
/// <param name="Level">What holds for an even mixture.</param>
internal sealed record Affinity(int[] Members, double Level)
{
    /// <summary>Only a measured eutectic tells these.</summary>
    public double[] Tilts { get; init; } = [];

    /// <summary>The 95 % half-width of the level.</summary>
    public double Error { get; init; }

    /// <summary>The share of the moles by which its eutectic misses the measured composition.</summary>
    public double ShareMiss { get; init; }

    public bool IsMeasured => Tilts.Length > 0;

    /// <summary>Its terms, with the level moved by so many errors.</summary>
    public IEnumerable<Interaction> Terms(double errors = 0) =>
        Interaction.Among(Members, Level + (errors * Error), Tilts);
}

/// <summary>Finds the interactions in a melt: those that reproduce a measured eutectic, and else predicted ones.</summary>
/// <param name="model">Predicts that of a pair.</param>
/// <param name="measured">The row of some salts, by their names in order.</param>
/// <param name="errorOf">The rows of tables/melting/errors.csv.</param>
internal sealed class Interactions(
    TermModel model,
    Func<string, MeasuredInteractionRow?> measured,
    Func<string, double> errorOf
)
{
    // A search among many salts meets each pair again and again.
    private readonly ConcurrentDictionary<(Crystal, Crystal), SaltPair> _pairs = new();

    public static Interactions BuiltIn() =>
        new(TermModel.Interaction, MeasuredInteractionRow.Find, name => DiagramErrorRow.Find(name)!.Value);

    public static string KeyOf(IEnumerable<Crystal> salts) =>
        string.Join(" ", salts.Select(salt => salt.Name).Order(StringComparer.Ordinal));

    public double ErrorOf(string name) => errorOf(name);

    public bool IsOnRecord(Crystal first, Crystal second) => measured(KeyOf([first, second]))?.Direct > 0;

    public SaltPair Pair(Crystal first, Crystal second) => _pairs.GetOrAdd((first, second), _ => new(first, second));

    /// <summary>Those of every pair, and of every triple of salts.</summary>
    public List<Affinity> Among(Crystal[] crystals)
    {
        int[] places =
        [
            .. Enumerable.Range(0, crystals.Length).OrderBy(place => crystals[place].Name, StringComparer.Ordinal),
        ];
        if (!crystals[0].IsSalt)
        {
            return
            [
                .. places.Choose(2).Select(pair => new Affinity(pair, 0) { Error = DiagramRules.Of("organic-excess") }),
            ];
        }

        return
        [
            .. places
                .Choose(2)
                .Concat(places.Choose(3))
                .Select(members => Among(members, Array.ConvertAll(members, place => crystals[place]))),
        ];
    }

    private Affinity Among(int[] members, Crystal[] salts)
    {
        var row =
            measured(KeyOf(salts)) is { } found && Array.TrueForAll(salts, salt => salt.MeltsAsUsual) ? found : null;
        if (row?.Direct > 0)
        {
            return new(members, row.Level)
            {
                Tilts = salts.Length == 2 ? [row.FirstTilt] : [row.FirstTilt, row.SecondTilt],
                ShareMiss = row.ShareMiss,
            };
        }

        if (salts is not [var first, var second])
        {
            return new(members, 0) { Error = errorOf("triple") * salts.Min(salt => salt.Melting.Value) / 1000 };
        }

        // A measured eutectic of three salts may have corrected the level.
        var (level, variance) = model.Add(Pair(first, second).Design);
        return new(members, row?.Level ?? level) { Error = errorOf("scale") * Math.Sqrt(variance) };
    }
}

internal static class Subsets
{
    /// <summary>Every choice of so many items, each in the items' order.</summary>
    public static IEnumerable<T[]> Choose<T>(this IReadOnlyList<T> items, int count, int from = 0) =>
        count == 0
            ?
            [
                [],
            ]
            : Enumerable
                .Range(from, Math.Max(0, items.Count - from))
                .SelectMany(first =>
                    items.Choose(count - 1, first + 1).Select(rest => rest.Prepend(items[first]).ToArray())
                );
}

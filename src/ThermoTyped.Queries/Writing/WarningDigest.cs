using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>Shortens the warnings of a long list, most of which say the same of one compound after another.</summary>
internal static partial class WarningDigest
{
    private const int MostShownInFull = 20;
    private const int MostKinds = 25;
    private const int WordsOfKind = 5;

    /// <summary>The first warning of each kind, with the number of the others.</summary>
    /// <param name="warnings">Each starts with its subject and a colon, if it has one.</param>
    public static List<string> Of(IEnumerable<string> warnings)
    {
        var all = warnings.ToList();
        if (all.Count <= MostShownInFull)
        {
            return all;
        }

        var kinds = all.GroupBy(KindOf).ToList();
        var lines = kinds
            .Take(MostKinds)
            .Select(same => same.Count() == 1 ? same.First() : $"{same.First()} ({same.Count() - 1} more like this)")
            .ToList();
        var rest = kinds.Skip(MostKinds).Sum(same => same.Count());
        return rest == 0 ? lines : [.. lines, $"{rest} more warnings of other kinds are not shown."];
    }

    // What differs from one compound to the next is its formula, ions and numbers, and none of those is a plain word.
    private static string KindOf(string warning)
    {
        var colon = warning.IndexOf(": ", StringComparison.Ordinal);
        var words = warning[(colon + 1)..].Split(' ').Where(word => PlainWord().IsMatch(word));
        return string.Join(' ', words.Take(WordsOfKind));
    }

    [GeneratedRegex("^[a-z]+[.,:;]?$")]
    private static partial Regex PlainWord();
}

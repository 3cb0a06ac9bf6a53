using System.Text.RegularExpressions;

namespace ThermoTyped.Chemistry;

/// <summary>Cuts up values that come with their temperatures, as in "150@500K; 160@700K".</summary>
internal static class PointText
{
    public const char At = '@';

    // A comma may be decimal, so it parts two points only if nothing else does.
    private static readonly Regex[] Separators = [new(";"), new(@",\s"), new(@"\s(?=\d)"), new(",")];

    public static Result<List<(string Value, string Temperature)>> Split(string text)
    {
        // Between two signs stand one point's temperature and the next one's value.
        var parts = text.Trim().TrimEnd(';').Split(At);
        var between = parts.Skip(1).Take(parts.Length - 2).Select(Parted).ToList();
        string[] words = [parts[0], .. between.SelectMany(halves => halves), parts[^1]];
        var isSound = parts.Length > 1 && between.TrueForAll(halves => halves.Length == 2);
        if (!isSound || words.Any(word => string.IsNullOrWhiteSpace(word) || word.Contains(';')))
        {
            return new Refusal(
                RefusalKind.Syntax,
                $"{text.Quoted()} is not a list of values with their temperatures, as in 150@500K; 160@700K."
            );
        }

        return Enumerable.Range(0, words.Length / 2).Select(i => (words[2 * i], words[(2 * i) + 1])).ToList();
    }

    private static string[] Parted(string both) =>
        Separators.Select(separator => separator.Split(both.Trim())).FirstOrDefault(split => split.Length > 1) ?? [];
}

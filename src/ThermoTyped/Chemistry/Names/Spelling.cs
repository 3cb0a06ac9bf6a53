namespace ThermoTyped.Chemistry;

/// <summary>Finds the word that a mistyped one is nearest to.</summary>
internal static class Spelling
{
    // In shorter words one wrong letter makes too many others.
    public const int ShortestWord = 4;
    private const int ShortestWithTwoSlips = 7;

    /// <summary>Null if none is near enough.</summary>
    public static string? Nearest(string word, IEnumerable<string> known)
    {
        if (word.Length < ShortestWord)
        {
            return null;
        }

        var allowed = word.Length < ShortestWithTwoSlips ? 1 : 2;
        return known
            .Where(other => Math.Abs(other.Length - word.Length) <= allowed)
            .Select(other => (Word: other, Distance: Distance(word, other)))
            .Where(candidate => candidate.Distance <= allowed)
            .OrderBy(candidate => candidate.Distance)
            .Select(candidate => candidate.Word)
            .FirstOrDefault();
    }

    /// <summary>
    /// The fewest letters added, dropped, changed or swapped with a neighbour that make one the other.
    /// </summary>
    public static int Distance(string first, string second)
    {
        var edits = new int[first.Length + 1, second.Length + 1];
        for (var i = 0; i <= first.Length; i++)
        {
            for (var j = 0; j <= second.Length; j++)
            {
                edits[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return edits[first.Length, second.Length];

        int Cheapest(int i, int j)
        {
            var changed = edits[i - 1, j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
            var cheapest = Math.Min(changed, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
            var areSwapped = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
            return areSwapped ? Math.Min(cheapest, edits[i - 2, j - 2] + 1) : cheapest;
        }
    }
}

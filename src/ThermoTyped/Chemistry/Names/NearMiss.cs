namespace ThermoTyped.Chemistry;

/// <summary>Finds the name that a misspelt one is nearest to. It is only ever suggested, and never taken.</summary>
internal static class NearMiss
{
    // In shorter words one wrong letter makes too many others.
    private const int ShortestWord = 4;
    private const int ShortestWithTwoSlips = 7;

    public static string? Of(string text)
    {
        if (text.Length > NameReader.MaxLength)
        {
            return null;
        }

        var words = SystematicName.Words(NameText.Plain(text));
        var vocabulary = Vocabulary();
        var mended = string.Join(" ", words.Select(word => MendWord(word, vocabulary)));
        if (NameReader.Read(mended) is not null)
        {
            return mended;
        }

        var key = Nearest(NameText.Key(text), NameTables.Everyday.Keys);
        return key is null ? null : NameTables.Everyday[key].Spelling;
    }

    private static List<string> Vocabulary() =>
        [
            .. Elements.All.Take(Elements.LastWeighable).Select(element => element.Name),
            .. NameTables.IonWords.Keys,
            .. NameText.WithEachMultiplier("hydrate"),
            "monoxide",
            "dioxide",
            "trioxide",
            "pentoxide",
            "dihydrogen",
        ];

    private static string MendWord(string word, List<string> vocabulary)
    {
        if (NameWord.Read(word) is not null)
        {
            return word;
        }

        var stem = word.Split('(')[0];
        var state = word[stem.Length..].ToUpperInvariant();
        return (Nearest(stem, vocabulary) ?? stem) + state;
    }

    private static string? Nearest(string word, IEnumerable<string> known)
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
    private static int Distance(string first, string second)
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

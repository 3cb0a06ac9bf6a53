namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the name that a misspelt one was meant to be. It is only ever suggested, and never taken. Many substances have
/// names that differ by a letter or two, so it offers none where the text could be such a name.
/// </summary>
internal static class NearMiss
{
    private static readonly string[] ChemicalEndings =
    [
        "ide",
        "ate",
        "ite",
        "ous",
        "ic",
        "acid",
        "ane",
        "ene",
        "yne",
        "ine",
        "ile",
        "one",
        "ose",
        "ole",
        "ol",
        "al",
        "yl",
    ];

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

        var key = OnlyOneMeant(NameText.Key(text), NameTables.Everyday.Keys);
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
        return (OnlyOneMeant(stem, vocabulary) ?? stem) + state;
    }

    private static string? OnlyOneMeant(string typed, IEnumerable<string> known)
    {
        var near = known.Where(word => IsOneSlipFrom(typed, word)).Distinct().ToList();
        var withSameLetters = near.FindAll(word => !ChangesALetter(typed, word));

        // Ferrite is no slip for ferrate, nor hexene for hexane.
        var looksLikeName = ChemicalEndings.Any(ending => typed.EndsWith(ending, StringComparison.Ordinal));
        var likely = looksLikeName || withSameLetters.Count > 0 ? withSameLetters : near;
        return likely is [var only] ? only : null;
    }

    // Ethyl is no slip for methyl, nor 2-hexanol for 1-hexanol.
    private static bool IsOneSlipFrom(string typed, string word) =>
        typed.Length >= Spelling.ShortestWord
        && Math.Abs(typed.Length - word.Length) <= 1
        && typed[0] == word[0]
        && typed.Where(char.IsDigit).SequenceEqual(word.Where(char.IsDigit))
        && Spelling.Distance(typed, word) == 1;

    private static bool ChangesALetter(string typed, string word) =>
        typed.Length == word.Length && typed.Where((letter, at) => letter != word[at]).Count() == 1;
}

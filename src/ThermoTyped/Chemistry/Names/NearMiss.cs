namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the name that a misspelt one was meant to be. It is only ever suggested, and never taken. Many substances have
/// names that differ by a letter or two, so it offers none where the text could be such a name.
/// </summary>
internal static class NearMiss
{
    private const string Vowels = "aeiouy";

    private static readonly string[] ChemicalEndings =
        "ide ate ite ous ic acid ane ene yne ine ile one ose ole ol al il yl ether".Split(' ');

    public static string? Of(string text)
    {
        if (text.Length > NameReader.MaxLength)
        {
            return null;
        }

        var words = SystematicName.Words(NameText.Plain(text));
        var vocabulary = Vocabulary();
        var mended = string.Join(" ", words.Select(word => MendWord(word, vocabulary)));
        if (NameReader.ReadWhole(mended) is not null)
        {
            return mended;
        }

        return ListedMeant(text, NameTables.Everyday) ?? ListedMeant(text, NameTables.Tabulated);
    }

    private static string? ListedMeant(string text, Dictionary<string, EverydayName> names) =>
        OnlyOneMeant(NameText.Key(text), names.Keys) is { } key ? names[key].Spelling : null;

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

    private static string? OnlyOneMeant(string typed, IEnumerable<string> known) =>
        known.Where(word => IsOneEditFrom(typed, word) && IsSlip(typed, word)).Distinct().ToList() is [var only]
            ? only
            : null;

    // NMC911 is no slip for NMC811, nor lazurite for azurite.
    private static bool IsOneEditFrom(string typed, string word) =>
        typed.Length >= Spelling.ShortestWord
        && Math.Abs(typed.Length - word.Length) <= 1
        && typed[0] == word[0]
        && typed.Where(char.IsDigit).SequenceEqual(word.Where(char.IsDigit))
        && Spelling.Distance(typed, word) == 1;

    /// <summary>Whether the one edit between them is likelier a slip than another name, as ferrite is beside ferrate.</summary>
    private static bool IsSlip(string typed, string word)
    {
        var looksLikeName = ChemicalEndings.Any(ending => typed.EndsWith(ending, StringComparison.Ordinal));
        var at = typed.Zip(word, (first, second) => first == second).TakeWhile(isSame => isSame).Count();
        if (typed.Length != word.Length)
        {
            // An m turns diethyl into dimethyl, but a vowel, an h or a doubled letter seldom makes another name.
            var longer = typed.Length > word.Length ? typed : word;
            return !looksLikeName || longer[at] == longer[at - 1] || longer[at] == 'h' || Vowels.Contains(longer[at]);
        }

        var areSwapped = typed[(at + 1)..] != word[(at + 1)..];
        var soundAlike = (typed[at], word[at]) is ('i', 'y') or ('y', 'i');
        var areVowels = Vowels.Contains(typed[at]) && Vowels.Contains(word[at]);
        return areSwapped || soundAlike || (areVowels && !looksLikeName);
    }
}

using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>The texts that someone may have meant to type. Most of them are no compound.</summary>
internal static class Respellings
{
    private const int MaxRespellings = 128;
    private const int MaxPlacesChanged = 5;

    private static readonly (char Typed, char Meant)[] Confusions = [('0', 'O'), ('1', 'l'), ('I', 'l'), ('l', 'I')];

    /// <summary>
    /// The text with characters exchanged for ones that look like them, one kind of character at a time.
    /// </summary>
    public static IEnumerable<string> OfLookAlikes(string text) =>
        Confusions.SelectMany(pair => Substitutions(text, pair.Typed, pair.Meant)).Take(MaxRespellings);

    /// <summary>The text with another small count behind one of its elements or brackets.</summary>
    public static IEnumerable<string> OfOneCount(string text)
    {
        string[] counts = ["", "2", "3", "4"];
        for (var end = 1; end <= text.Length; end++)
        {
            var endsPart =
                (char.IsLetter(text[end - 1]) || IsCloser(text[end - 1])) && !(end < text.Length && IsLower(text[end]));
            var rest = string.Concat(text.Skip(end).SkipWhile(IsDigit));
            foreach (var count in endsPart ? counts : [])
            {
                yield return text[..end] + count + rest;
            }
        }
    }

    /// <summary>
    /// The text with each I or V that could be an oxidation state put in brackets, as in Pb2Sb(V)2O7.
    /// </summary>
    public static string WithNumeralsInBrackets(string text)
    {
        for (var at = text.Length - 1; at >= 2; at--)
        {
            var standsAlone = text[at] is 'I' or 'V' && !(at + 1 < text.Length && IsLower(text[at + 1]));
            var element = standsAlone ? Elements.Find(text[at - 2], text[at - 1]) : 0;
            var states = IonIndex.BuiltIn.ByElement[element].Ladder;
            var state = text[at] == 'I' ? 1 : 5;
            if (states.Length > 1 && states.Any(ion => ion.Valence == state))
            {
                text = $"{text[..at]}({text[at]}){text[(at + 1)..]}";
            }
        }

        return text;
    }

    /// <summary>Every way to cut the letters into element symbols. Heavy hydrogen is never guessed.</summary>
    public static IEnumerable<string> OfLetterCase(string original)
    {
        var text = new FormulaText();
        if (text.Load(original.ToLowerInvariant()) is not null || text.HadMarkup)
        {
            return [];
        }

        // The spellings of the text from each index on. They are built from the end,
        // so that a letter that fits no symbol ends the search at once.
        var tails = new List<string>[text.End + 1];
        tails[text.End] = [original[text.End..].ToLowerInvariant()];
        for (var i = text.End - 1; i >= text.Start; i--)
        {
            var spellings = Beginnings(original, text, i)
                .SelectMany(head => tails[i + head.Length].Select(tail => head + tail));
            tails[i] = [.. spellings.Take(MaxRespellings)];
        }

        var prefix = original[..text.Start];
        return tails[text.Start].Select(tail => prefix + tail);
    }

    /// <summary>
    /// What may stand at an index: a symbol of two letters or of one, or a character that is no letter.
    /// </summary>
    private static IEnumerable<string> Beginnings(string original, FormulaText lowered, int at)
    {
        if (!IsLower(lowered[at]))
        {
            yield return original.Substring(at, 1);
            yield break;
        }

        var first = char.ToUpperInvariant(lowered[at]);
        var second = lowered[at + 1];
        if (IsLower(second) && IsWeighable(first, second))
        {
            yield return $"{first}{second}";
        }

        // Whoever uses the shift key throughout means Cu by Cu.
        var isSymbolAsTyped =
            IsUpper(original[at]) && IsLower(second) && original[at + 1] == second && IsWeighable(first, second);
        if (isSymbolAsTyped && original.Count(IsUpper) > 1 && (first, second) != ('C', 'o'))
        {
            yield break;
        }

        var isIsotopeAsTyped = original[at] is 'D' or 'T' && !IsLower(second);
        if (IsWeighable(first, ' ') || isIsotopeAsTyped)
        {
            yield return $"{first}";
        }
    }

    private static bool IsWeighable(char first, char second) =>
        Elements.Find(first, second) is > 0 and <= Elements.LastWeighable;

    private static IEnumerable<string> Substitutions(string text, char typed, char meant)
    {
        var places = Enumerable.Range(0, text.Length).Where(i => text[i] == typed).Take(MaxPlacesChanged).ToList();

        // Each bit of the subset says whether one place is changed.
        for (var subset = 1; subset < 1 << places.Count; subset++)
        {
            var changed = text.ToCharArray();
            for (var bit = 0; bit < places.Count; bit++)
            {
                if ((subset & (1 << bit)) != 0)
                {
                    changed[places[bit]] = meant;
                }
            }

            yield return new(changed);
        }
    }
}

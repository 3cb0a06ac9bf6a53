namespace ThermoTyped.Chemistry;

/// <summary>
/// Cuts a name such as "ferrous sulphate heptahydrate" into its cations, its anions and its water.
/// <see cref="NamedSalt"/> then works out the counts.
/// </summary>
internal static class SystematicName
{
    private const string Hydrate = "hydrate";

    /// <summary>The formula, or why the name leaves it open. Null if the words are not those of such a name.</summary>
    /// <param name="name">As <see cref="NameText.Plain"/> gives it.</param>
    public static Result<string>? Read(string name)
    {
        var words = Words(name);
        if (words is [var only] && NameWord.ElementNamed(only) is { } element)
        {
            return FormulaOf(element);
        }

        var water = words.Count > 0 ? WaterIn(words[^1]) : null;
        var isHydrate = water is not null || words is [.., Hydrate];
        List<string> parts = [.. words.Take(words.Count - (isHydrate ? 1 : 0)).SelectMany(PartOxyAnion)];
        if ((SaltOf(parts) ?? OfFamily(parts)) is not { } salt)
        {
            return null;
        }

        if (isHydrate && water is null)
        {
            return Open("it does not say how much water; write that as in pentahydrate");
        }

        return salt.Select(formula => formula + WaterOfCrystallisation(water));
    }

    public static Refusal Open(string reason) =>
        new(RefusalKind.Ambiguous, $"The name does not fix one compound: {reason}.", position: 0);

    /// <summary>The words, each with its oxidation state joined to it as in iron(iii).</summary>
    public static List<string> Words(string name)
    {
        var words = new List<string>();
        var spaced = name.Replace(",", " ").Replace("-(", "(").Replace(")-", ") ");
        foreach (var word in spaced.Split([' '], StringSplitOptions.RemoveEmptyEntries).SelectMany(CutAfterState))
        {
            var bare = word.Trim('(', ')');
            if (words.Count > 0 && IsState(bare))
            {
                words[^1] += $"({bare})";
            }
            else if (word != "anhydrous")
            {
                words.Add(word);
            }
        }

        return words;
    }

    private static Result<string>? SaltOf(IEnumerable<string> words)
    {
        var parts = words.Select(NameWord.Read).ToList();
        return parts.Contains(null) ? null : NamedSalt.Of([.. parts.OfType<NameWord>()]);
    }

    /// <summary>A silicate or a borate is a family of ions, whose best known members are called meta and ortho.</summary>
    private static Result<string>? OfFamily(List<string> words)
    {
        string[] members = [$"meta{words.LastOrDefault()}", $"ortho{words.LastOrDefault()}"];
        var salts = members
            .Select(member => SaltOf([.. words.Take(words.Count - 1), member]))
            .OfType<Result<string>>()
            .ToList();
        if (salts.Count == 0)
        {
            return null;
        }

        var formulas = salts.Where(salt => salt.Refusal is null).Select(salt => salt.Value).ToList();
        var examples = formulas.Count > 0 ? $", such as {formulas.Listed("or")}" : "";
        return Open($"{words[^1]}s occur in several ratios; give the formula that you mean{examples}")
            .Offering(formulas);
    }

    private static bool IsState(string text) =>
        text.Length > 0 && !text.All(char.IsDigit) && OxidationStates.Read(text.ToUpperInvariant()) is not null;

    /// <summary>Cuts iron(iii)oxide in two, but not bis(oxalato)borate.</summary>
    private static string[] CutAfterState(string word)
    {
        var open = word.IndexOf('(');
        var close = word.IndexOf(')');
        var goesOn = open >= 0 && close > open && close + 1 < word.Length;
        return goesOn && IsState(word[(open + 1)..close]) ? [word[..(close + 1)], word[(close + 1)..]] : [word];
    }

    /// <summary>Cuts dioxydichloride into dioxide and dichloride.</summary>
    private static string[] PartOxyAnion(string word)
    {
        var oxy = word.IndexOf("oxy", StringComparison.Ordinal);
        var isWordOfItsOwn = oxy < 0 || NameWord.Read(word) is not null;
        return isWordOfItsOwn ? [word] : [$"{word[..oxy]}oxide", word[(oxy + 3)..]];
    }

    private static double? WaterIn(string word)
    {
        if (word.EndsWith($"-{Hydrate}", StringComparison.Ordinal))
        {
            return Wording.TryNumber(word[..^(Hydrate.Length + 1)], out var count) && Limits.IsCount(count)
                ? count
                : null;
        }

        return NameText
            .Multiplied(word)
            .Where(split => split.Stem == Hydrate)
            .Select(split => (double?)split.Count)
            .FirstOrDefault();
    }

    private static string WaterOfCrystallisation(double? count) =>
        count switch
        {
            null => "",
            1 => "·H2O",
            _ => $"·{count.Value.AsCount()}H2O",
        };

    private static string FormulaOf(Element element) => element.IsDiatomic ? $"{element.Symbol}2" : element.Symbol;
}

namespace ThermoTyped.Chemistry;

/// <summary>One term of an equation as it was written.</summary>
/// <param name="Coefficient">Null if none was written.</param>
/// <param name="Species">The text behind that.</param>
/// <param name="Position">Where that text starts in the equation.</param>
/// <param name="IsProduct">Whether it stands on the right.</param>
internal sealed record WrittenTerm(double? Coefficient, string Species, int Position, bool IsProduct)
{
    /// <summary>The same term with its number as part of the formula, if that may be meant, as in 2CaO·SiO2.</summary>
    public WrittenTerm? AsOxides { get; init; }
}

/// <summary>Cuts the text of an equation into its terms.</summary>
internal static class EquationText
{
    private const int MostTerms = 40;

    // A longer arrow goes before one that it holds. A bare = is last, since CH2=CH2 has one too.
    private static readonly string[] Arrows =
    [
        "<==>",
        "<-->",
        "<=>",
        "<->",
        "-->",
        "==>",
        "->",
        "=>",
        "→",
        "⟶",
        "⇌",
        "⇋",
        "⇄",
        "⇆",
        "↔",
        "⟷",
        "⇒",
        "==",
        " = ",
        "=",
    ];

    private static readonly Dictionary<char, double> FractionSigns = new()
    {
        ['½'] = 1.0 / 2,
        ['⅓'] = 1.0 / 3,
        ['⅔'] = 2.0 / 3,
        ['¼'] = 1.0 / 4,
        ['¾'] = 3.0 / 4,
    };

    public static bool HasArrow(string text) => Array.Exists(Arrows, text.Contains);

    public static Result<List<WrittenTerm>> Read(string? text)
    {
        if (Limits.CheckText(text, "equation") is { } refusal)
        {
            return refusal;
        }

        if (Array.Find(Arrows, text!.Contains) is not { } arrow)
        {
            return new Refusal(
                RefusalKind.Syntax,
                "An equation needs = or -> between its reactants and its products, as in CaCO3 = CaO + CO2.",
                position: 0
            );
        }

        var start = text.IndexOf(arrow, StringComparison.Ordinal);
        var end = start + arrow.Length;
        if (text.IndexOf(arrow, end, StringComparison.Ordinal) is >= 0 and var second)
        {
            return Refusal.At(second, "an equation has only two sides");
        }

        var terms = new List<WrittenTerm>();
        foreach (var (from, to) in Spans(text, 0, start).Concat(Spans(text, end, text.Length)))
        {
            if (!Term(text, from, to, isProduct: from >= end).TryGet(out var term, out var fault))
            {
                return fault;
            }

            terms.Add(term);
        }

        return terms.Count > MostTerms
            ? new Refusal(RefusalKind.TooLarge, $"The equation is over the limit of {MostTerms.Text()} terms.")
            : terms;
    }

    /// <summary>What stands between the plus signs of one side. One inside brackets belongs to its species.</summary>
    private static IEnumerable<(int From, int To)> Spans(string text, int from, int to)
    {
        var depth = 0;
        for (var i = from; i < to; i++)
        {
            depth += text[i] is '(' or '[' ? 1 : 0;
            depth -= text[i] is ')' or ']' && depth > 0 ? 1 : 0;
            if (text[i] is '+' or '＋' && depth == 0)
            {
                yield return (from, i);
                from = i + 1;
            }
        }

        yield return (from, to);
    }

    private static Result<WrittenTerm> Term(string text, int from, int to, bool isProduct)
    {
        var whole = text.Substring(from, to - from).Trim();
        if (whole.Length == 0)
        {
            return Refusal.At(Math.Min(from, text.Length - 1), "a species is missing, and an ion cannot be one");
        }

        var position = text.IndexOf(whole, from, StringComparison.Ordinal);
        var bare = new WrittenTerm(Coefficient: null, whole, position, isProduct);
        var number = string.Concat(
            whole.TakeWhile(c => c is (>= '0' and <= '9') or '.' or ',' or '/' || FractionSigns.ContainsKey(c))
        );
        var rest = whole.Substring(number.Length);

        // 2-propanol, 1,4-dioxane and a CAS number start with digits of their own.
        if (number.Length == 0 || rest is ['-', ..])
        {
            return bare;
        }

        var species = rest.TrimStart().TrimStart('*', '×').TrimStart();
        if (ValueOf(number) is not { } coefficient || !Limits.IsCount(coefficient))
        {
            return Refusal.At(
                position,
                $"{number.Quoted()} is no coefficient, which is a positive number up to 1,000,000"
            );
        }

        if (species.Length == 0)
        {
            return Refusal.At(position, "a species is missing behind this number");
        }

        var mayBeOxides = species == rest && rest.IndexOfAny(['·', '.', '•', '⋅', '*']) > 0 && !rest.Contains("H2O");
        return new WrittenTerm(coefficient, species, position + whole.Length - species.Length, isProduct)
        {
            AsOxides = mayBeOxides ? bare : null,
        };
    }

    private static double? ValueOf(string number)
    {
        if (FractionSigns.TryGetValue(number[number.Length - 1], out var fraction))
        {
            return number.Length == 1 ? fraction : Decimal(number.Substring(0, number.Length - 1)) + fraction;
        }

        return number.Split('/') switch
        {
            [var plain] => Decimal(plain),
            [var top, var bottom] => Decimal(top) / Decimal(bottom),
            _ => null,
        };
    }

    // 1,000 may be a thousand or one, and is neither here.
    private static double? Decimal(string text) =>
        text.Split(',') is not [not "0", { Length: 3 }] && Wording.TryNumber(text.Replace(',', '.'), out var value)
            ? value
            : null;
}

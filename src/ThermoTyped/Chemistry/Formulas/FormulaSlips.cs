using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>Reads formulas with an eye for slips: wrong letter case, and 0, 1, I and l typed for one another.</summary>
internal static class FormulaSlips
{
    // Text that is valid as it stands, such as CaCo3, is second-guessed only for a split at least this ordinary.
    private const int OrdinaryCost = 25;

    // A respelling this much dearer than the best is no rival to it.
    private const int RivalMargin = 25;
    private const int MaxRespellings = 128;
    private const int MaxLength = 100;

    private static readonly (char Typed, char Meant)[] Confusions = [('0', 'O'), ('1', 'l'), ('I', 'l'), ('l', 'I')];

    /// <summary>A formula or an explicit split that must be a neutral salt. A slip is refused, with a suggestion.</summary>
    public static Result<Formula> ReadSalt(string? text, IonIndex index)
    {
        if (text is not null && SplitNotation.Matches(text))
        {
            return SplitNotation.ReadIons(text, index, allowUnbalanced: false);
        }

        if (!Read(text, index, mendCase: false, out _).TryGet(out var formula, out var refusal))
        {
            return refusal;
        }

        return formula.Unsplit is not null ? formula.Unsplit.Reason : formula;
    }

    /// <summary>With <paramref name="mendCase"/>, the one neutral reading of miscased text is taken, and named in <paramref name="mended"/>.</summary>
    public static Result<Formula> Read(string? text, IonIndex index, bool mendCase, out string? mended)
    {
        mended = null;
        var asWritten = FormulaReader.Read(text, index);
        return
            asWritten is { Refusal: null, Value.Ions: not null }
            || text is not { Length: > 0 and <= MaxLength }
            || asWritten.Refusal?.Kind == RefusalKind.TooLarge
            ? asWritten
            : Reconsider(text, asWritten, index, mendCase, out mended);
    }

    private static Result<Formula> Reconsider(
        string text,
        Result<Formula> asWritten,
        IonIndex index,
        bool mendCase,
        out string? mended
    )
    {
        mended = null;
        var unsplit = asWritten.Refusal is null ? asWritten.Value.Unsplit : null;
        var refusal = asWritten.Refusal ?? unsplit!.Reason;
        var plausible = unsplit is { LooksMistyped: false };
        var parses = unsplit is not null;

        // Co is an element as it stands, and an explicit 1, as in Ca1Co3, says that the case is meant.
        var deliberate = plausible && (Elements.Find(text.Trim()) != 0 || HasExplicitOne(text));
        var recased = deliberate ? [] : Splittable(Recasings(text), index, parses);
        if (
            recased.Count > 1
            && recased.Where(rival => rival.Formula.Cost < recased[0].Formula.Cost + RivalMargin).ToList()
                is { Count: > 1 } rivals
        )
        {
            return new Refusal(
                RefusalKind.Ambiguous,
                $"{text.Quoted()} could be {rivals.Select(rival => rival.Text).Listed("or")}. Write it with its capitals.",
                refusal.Position
            );
        }

        if (recased.Count > 0)
        {
            mended = recased[0].Text;
            return mendCase ? recased[0].Formula : refusal.Suggesting(mended);
        }

        return
            Splittable(Confusions.SelectMany(pair => Substitutions(text, pair.Typed, pair.Meant)), index, parses)
                is [var best, ..]
            ? refusal.Suggesting(best.Text)
            : asWritten;
    }

    private static bool HasExplicitOne(string text) =>
        Enumerable
            .Range(1, text.Length - 1)
            .Any(i => text[i] == '1' && char.IsLetter(text[i - 1]) && (i + 1 == text.Length || IsUpper(text[i + 1])));

    private static List<(string Text, Formula Formula)> Splittable(
        IEnumerable<string> spellings,
        IonIndex index,
        bool onlyOrdinary
    ) =>
        [
            .. from spelling in spellings.Take(MaxRespellings)
            let result = FormulaReader.Read(spelling, index)
            where result is { Refusal: null, Value.Ions: not null } && (!onlyOrdinary || IsOrdinary(result.Value))
            orderby result.Value.Cost
            select (spelling, result.Value),
        ];

    // ThSi2 is a silicide, however well Th, S and I2 would balance.
    private static bool IsOrdinary(Formula formula) =>
        formula.Cost <= OrdinaryCost && !formula.Heavy.Any && formula.Ions!.Count(term => term.Part.Valence < 0) <= 1;

    private static IEnumerable<string> Substitutions(string text, char typed, char meant)
    {
        var places = Enumerable.Range(0, text.Length).Where(i => text[i] == typed).Take(5).ToList();
        for (var subset = 1; subset < 1 << places.Count; subset++)
        {
            yield return new([
                .. text.Select(
                    (c, i) => places.IndexOf(i) is >= 0 and var bit && ((subset >> bit) & 1) == 1 ? meant : c
                ),
            ]);
        }
    }

    /// <summary>Every way to cut the letters into element symbols. Heavy hydrogen is never guessed.</summary>
    private static IEnumerable<string> Recasings(string original)
    {
        var text = new FormulaText();
        if (text.Load(original.ToLowerInvariant()) is not null)
        {
            return [];
        }

        // Built from the end, so that a letter that fits no symbol ends the search at once.
        var tails = new List<string>[text.End + 2];
        tails[text.End] = [original[text.End..].ToLowerInvariant()];
        for (var i = text.End - 1; i >= text.Start; i--)
        {
            var (first, second) = (char.ToUpperInvariant(text[i]), text[i + 1]);
            var single =
                !IsLower(text[i]) ? original.Substring(i, 1)
                : IsGuessable(first, ' ') || original[i] is 'D' or 'T' && !IsLower(second) ? $"{first}"
                : null;
            var pair =
                IsLower(text[i]) && IsLower(second) && IsGuessable(first, second)
                    ? tails[i + 2].Select(tail => $"{first}{second}{tail}")
                    : [];
            tails[i] =
            [
                .. pair.Concat(single is null ? [] : tails[i + 1].Select(tail => single + tail)).Take(MaxRespellings),
            ];
        }

        return tails[text.Start].Select(tail => original[..text.Start] + tail);

        static bool IsGuessable(char first, char second) =>
            Elements.Find(first, second) is > 0 and <= Elements.LastWeighable;
    }
}

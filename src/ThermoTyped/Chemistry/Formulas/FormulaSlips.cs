using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>Reads formulas with an eye for slips: wrong letter case, and 0, 1, I and l typed for one another.</summary>
internal static class FormulaSlips
{
    // Text that is valid as it stands, such as CaCo3, is second-guessed only for a split at least this ordinary.
    private const int OrdinaryCost = 25;

    // A respelling that costs this much more than the best is no rival to it.
    private const int RivalMargin = 25;
    private const int MaxLength = 100;

    /// <summary>
    /// A formula or an explicit split that must be a neutral salt. A slip is refused, with a suggestion.
    /// </summary>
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

    /// <summary>Reads a formula, and looks for a slip if it gives no salt.</summary>
    /// <param name="text">The formula.</param>
    /// <param name="index">The ions to split it into.</param>
    /// <param name="mendCase">Whether to take the one neutral reading of miscased text, or only to suggest it.</param>
    /// <param name="mended">That reading, if there is one.</param>
    public static Result<Formula> Read(string? text, IonIndex index, bool mendCase, out string? mended)
    {
        mended = null;
        var asWritten = FormulaReader.Read(text, index);
        var isSalt = asWritten is { Refusal: null, Value.Ions: not null };
        var isTooLarge = text?.Length > MaxLength || asWritten.Refusal?.Kind == RefusalKind.TooLarge;
        if (isSalt || isTooLarge || text is null or "")
        {
            return asWritten;
        }

        return Reconsider(text, asWritten, index, mendCase, out mended);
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
        var parses = asWritten.TryGet(out var atomsAlone, out var fault);
        var refusal = fault ?? atomsAlone.Unsplit!.Reason;

        // Co is an element as it stands, and an explicit 1, as in Ca1Co3, says that the case is meant.
        var isPlausible = parses && !atomsAlone.Unsplit!.LooksMistyped;
        var caseIsMeant = isPlausible && (Elements.Find(text.Trim()) != 0 || HasExplicitOne(text));
        var recased = caseIsMeant ? [] : SaltsAmong(Respellings.OfLetterCase(text), index, onlyOrdinary: parses);
        if (recased.Count > 0)
        {
            var best = recased[0];
            var rivals = recased.FindAll(rival => rival.Formula.Cost < best.Formula.Cost + RivalMargin);
            if (rivals.Count > 1)
            {
                var choices = rivals.Select(rival => rival.Text).Listed("or");
                var message = $"{text.Quoted()} could be {choices}. Write it with its capitals.";
                return new Refusal(RefusalKind.Ambiguous, message, refusal.Position);
            }

            mended = best.Text;
            return mendCase ? best.Formula : refusal.Suggesting(best.Text);
        }

        var retyped = SaltsAmong(Respellings.OfLookAlikes(text), index, onlyOrdinary: parses);
        return retyped.Count > 0 ? refusal.Suggesting(retyped[0].Text) : asWritten;
    }

    private static bool HasExplicitOne(string text)
    {
        for (var i = 1; i < text.Length; i++)
        {
            var endsCount = i + 1 == text.Length || IsUpper(text[i + 1]);
            if (text[i] == '1' && char.IsLetter(text[i - 1]) && endsCount)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The spellings that have a neutral split, the most usual first.</summary>
    private static List<(string Text, Formula Formula)> SaltsAmong(
        IEnumerable<string> spellings,
        IonIndex index,
        bool onlyOrdinary
    )
    {
        var salts = new List<(string Text, Formula Formula)>();
        foreach (var spelling in spellings)
        {
            var isSalt = FormulaReader.Read(spelling, index).TryGet(out var formula, out _) && formula.Ions is not null;
            if (isSalt && (!onlyOrdinary || IsOrdinary(formula)))
            {
                salts.Add((spelling, formula));
            }
        }

        return [.. salts.OrderBy(salt => salt.Formula.Cost)];
    }

    // ThSi2 is a silicide, however well Th, S and I2 would balance.
    private static bool IsOrdinary(Formula formula)
    {
        var anions = formula.Ions!.Count(term => term.Part.Valence < 0);
        return formula.Cost <= OrdinaryCost && !formula.Heavy.Any && anions <= 1;
    }
}

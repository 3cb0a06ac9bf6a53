using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the formula that was meant by text with a slip in it: wrong letter case, a wrong count, or 0, 1, I and l typed
/// for one another.
/// </summary>
internal static class FormulaSlips
{
    private const int MaxLength = 100;

    // A respelling that costs more than this is too unusual to be what was meant.
    private const int LikelyCost = 45;

    // The cost of a split into oxide and one other common anion, as in BiOCl.
    private const int CommonestCost = 11;

    // A respelling that costs this much more than the best is no rival to it.
    private const int RivalMargin = 25;

    /// <summary>
    /// Letter case that makes a formula is left alone, unless it is a slip for a common substance, as CaCo3 is. A
    /// hydrate counts as its anhydrous salt.
    /// </summary>
    public static string? CommonSubstanceMeant(string text)
    {
        var formula = text.Trim();
        var end = formula.IndexOfAny(['.', Dot]);
        var anhydrous = end < 0 ? formula : formula[..end];
        var common = NameTables.CommonSpellingOf(anhydrous);
        return common is null || common == anhydrous ? null : common + formula[anhydrous.Length..];
    }

    /// <summary>
    /// The neutral spellings of text that is no formula in its own letter case. Usually there is one or none.
    /// </summary>
    public static List<string> Recased(string text, IonIndex index)
    {
        // "NaNO3 more" has no molybdenum and rhenium in it.
        var hasWords = text.Trim().Split().Skip(1).Any(word => word.Length > 1 && word.All(char.IsLetter));
        var salts = hasWords || text.Length > MaxLength ? [] : SaltsAmong(Respellings.OfLetterCase(text), index);
        salts.RemoveAll(salt => SpellsOutLigand(text, salt.Text, salt.Formula));
        var rivals = salts.FindAll(salt => salt.Formula.Cost < salts[0].Formula.Cost + RivalMargin);
        return rivals.Count > 0 && IsLikely(rivals[0].Formula, hasCounts: text.Any(char.IsNumber))
            ? rivals.ConvertAll(salt => salt.Text)
            : [];
    }

    /// <summary>The text with look-alike characters exchanged, if that makes a salt of it.</summary>
    /// <param name="text">What the user wrote.</param>
    /// <param name="asWritten">What that is as it stands, if it parses.</param>
    /// <param name="index">The ions to split it into.</param>
    public static string? Retyped(string text, Formula? asWritten, IonIndex index)
    {
        // Cl2 is chlorine, however well CI2 would balance. No element comes as H20.
        if (
            text.Length > MaxLength
            || asWritten?.Atoms is [{ Count: < 10 }]
            || (asWritten is not null && HasPaddedDecimals(text))
        )
        {
            return null;
        }

        var salts = SaltsAmong(Respellings.OfLookAlikes(text), index);
        return salts
            .Where(salt => asWritten is null || IsSimple(salt.Formula))
            .Select(salt => salt.Text)
            .FirstOrDefault();
    }

    /// <summary>The only simple salt that one of the spellings is with one count changed, as NaCl is for NaCl2.</summary>
    public static string? Recounted(IEnumerable<string> spellings, IonIndex index)
    {
        const int LongestText = 20;
        var changed = spellings.Where(text => text.Length <= LongestText).SelectMany(Respellings.OfOneCount);
        var salts = SaltsAmong(changed, index)
            .FindAll(salt => salt.Formula is { Ions.Length: 2, Cost: <= CommonestCost });
        var sameIons = salts.TrueForAll(salt =>
            salt.Formula.Ions!.All(term => salts[0].Formula.Ions!.Any(other => other.Part == term.Part))
        );
        return sameIons ? salts.Select(salt => salt.Text).OrderBy(text => text.Length).FirstOrDefault() : null;
    }

    /// <summary>For text with both slips, such as Nacl2.</summary>
    public static string? RecasedAndRecounted(string text, IonIndex index)
    {
        var mistyped = Respellings
            .OfLetterCase(text.Length <= MaxLength && text.Any(IsDigit) ? text : "")
            .Where(spelling =>
                FormulaReader.Read(spelling, index) is { Refusal: null, Value.Unsplit.LooksMistyped: true }
            );
        return Recounted(mistyped, index);
    }

    /// <summary>The text with I or V as an oxidation state, if that makes an ordinary salt of it.</summary>
    public static string? NumeralsMeant(string text, IonIndex index)
    {
        var respelled = Respellings.WithNumeralsInBrackets(text);
        return respelled != text && SaltsAmong([respelled], index) is [{ Formula.IsOrdinary: true }] ? respelled : null;
    }

    /// <summary>Several counts with equally many decimals, as in Ni0.80Cr0.20, whose last zeros are no oxygen.</summary>
    private static bool HasPaddedDecimals(string text)
    {
        var decimals = text.Split('.').Skip(1).Select(rest => rest.TakeWhile(char.IsDigit).Count()).ToList();
        return decimals.Count > 1 && decimals.TrueForAll(count => count == decimals[0]);
    }

    /// <summary>The spellings that have a neutral split, the most usual first.</summary>
    private static List<(string Text, Formula Formula)> SaltsAmong(IEnumerable<string> spellings, IonIndex index)
    {
        var salts = new List<(string Text, Formula Formula)>();
        foreach (var spelling in spellings)
        {
            if (FormulaReader.Read(spelling, index).TryGet(out var formula, out _) && formula.Ions is not null)
            {
                salts.Add((spelling, formula));
            }
        }

        return [.. salts.OrderBy(salt => salt.Formula.Cost)];
    }

    // Small letters in brackets are an ion, as in Ca(oh)2, or else the code of a ligand, as in Co(py)4Cl2.
    private static bool SpellsOutLigand(string typed, string respelled, Formula formula) =>
        typed
            .Split('(')
            .Zip(respelled.Split('('), (before, after) => (Typed: before.Split(')')[0], Meant: after.Split(')')[0]))
            .Skip(1)
            .Any(bracket =>
                bracket.Typed.All(IsLower)
                && bracket.Typed != bracket.Meant
                && OxidationStates.Read(bracket.Meant) is null
                && !formula.Ions!.Any(term => term.Part.Symbol.Contains(bracket.Meant))
            );

    // Many words spell elements that balance, as "vlasovite" does. With no count in it, only a plain salt is believed.
    private static bool IsLikely(Formula formula, bool hasCounts)
    {
        if (hasCounts)
        {
            return formula.Cost <= LikelyCost;
        }

        var ions = formula.Ions!.Length;
        return (ions <= 2 && formula.IsOrdinary) || (ions == 3 && formula.Cost <= CommonestCost);
    }

    private static bool IsSimple(Formula formula)
    {
        var anions = formula.Ions!.Count(term => term.Part.Valence < 0);
        return formula.IsOrdinary && !formula.Heavy.Any && anions <= 1;
    }
}

using System.Text.RegularExpressions;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Recognises text that is sound in another notation, and would be nonsense as a formula: SMILES, the codes of ionic
/// liquids, and a formula with its grade behind it.
/// </summary>
internal static class OtherNotations
{
    // The letters of the atoms that SMILES writes without brackets.
    private const string SmilesLetters = "BCNOPSFIlr";

    // The digits are the lengths of an ion's chains, as in [N4444], [P6,6,6,14] and P4444Cl. Rings end as [C4mim] does.
    private static readonly Lazy<Regex> IonicLiquidCode = new(() =>
        new(
            @"\[[NPS]\d[\d,]{2,}[^\]]*\]|^\s*[NP]\d{4,}|\[[^\[\]]*(?:(?i:mim|pyrr?|pip)\d*|\d(?:im|py))\]",
            RegexOptions.CultureInvariant
        )
    );

    /// <summary>Whether the text is worth reading as SMILES although it is a sound formula, as ClCCl is.</summary>
    public static bool MayBeSmiles(string text)
    {
        foreach (var c in text)
        {
            if (char.IsLetter(c) && SmilesLetters.IndexOf(c) < 0)
            {
                return false;
            }
        }

        return RepeatsAnElement(text);
    }

    /// <summary>A refusal that says what the text is, if it is in another notation.</summary>
    /// <param name="text">What the user wrote.</param>
    /// <param name="formula">What it is as a formula, if it parses as one.</param>
    /// <param name="index">The ions to split a formula into.</param>
    public static Refusal? Check(string text, Formula? formula, IonIndex index)
    {
        var written = text.Trim();
        return AsSmiles(written, formula) ?? AsIonicLiquid(written) ?? AsGradedFormula(written, formula, index);
    }

    private static Refusal? AsSmiles(string text, Formula? formula)
    {
        if (
            text.Any(char.IsWhiteSpace)
            || !SmilesReader.Read(text).TryGet(out var graph, out _)
            || graph.Atoms.Count < 2
        )
        {
            return null;
        }

        if (formula is { } read && !IsAbsurd(text, read, graph))
        {
            return null;
        }

        var otherwise = formula is null ? "" : " If it is a formula after all, write each element once.";
        var reason = $"{text.Quoted()} looks like SMILES, and not like a formula. " + Remedy.ReadAsSmiles + otherwise;
        return new(RefusalKind.Ambiguous, reason, position: 0) { TextFault = TextFault.OtherNotation };
    }

    /// <summary>
    /// CO and COS are SMILES too, but a formula that names an element twice spells out a structure, and would then have its
    /// hydrogens. The exceptions have no carbon, as ONO and NNO.
    /// </summary>
    private static bool IsAbsurd(string text, Formula formula, MolecularGraph graph)
    {
        var lacksHydrogen = graph.Composition().CountOf(Elements.H) > formula.Atoms.CountOf(Elements.H);
        var hasCarbon = formula.Atoms.CountOf(Elements.C) > 0;
        return lacksHydrogen && RepeatsAnElement(text) && (hasCarbon || formula.Ions is null);
    }

    private static bool RepeatsAnElement(string text)
    {
        for (var first = 0; first < text.Length; first++)
        {
            for (var second = first + 1; IsUpper(text[first]) && second < text.Length; second++)
            {
                if (text[first] == text[second] && SmallLetterAfter(first) == SmallLetterAfter(second))
                {
                    return true;
                }
            }
        }

        return false;

        char SmallLetterAfter(int at) => at + 1 < text.Length && IsLower(text[at + 1]) ? text[at + 1] : ' ';
    }

    private static Refusal? AsIonicLiquid(string text)
    {
        var mayBeCode = text.Contains('[') || text is ['N' or 'P', >= '0' and <= '9', >= '0' and <= '9', ..];
        if (!mayBeCode || !IonicLiquidCode.Value.IsMatch(text))
        {
            return null;
        }

        var message =
            $"{text.Quoted()} looks like the code of an ionic liquid, whose numbers are the lengths of its chains. "
            + "Give its formula, with every atom counted.";
        return new(RefusalKind.Ambiguous, message, position: 0) { TextFault = TextFault.OtherNotation };
    }

    /// <summary>As in KNO3 (USP) and Cu (4N).</summary>
    private static Refusal? AsGradedFormula(string text, Formula? formula, IonIndex index)
    {
        if (formula is { IsOrdinary: true } || BracketedName.Cut(text) is not var (before, inside))
        {
            return null;
        }

        var isGrade =
            text[before.Length] == ' ' && BracketedName.LooksLikeGrade(inside) && OxidationStates.Read(inside) is null;
        var isSubstance =
            isGrade
            && inside != "AQ"
            && FormulaReader.Read(before, index).TryGet(out var bare, out _)
            && bare.Unsplit is not { LooksMistyped: true };
        if (!isSubstance)
        {
            return null;
        }

        const string Problem = "this bracket looks like a grade, and not like a part of the formula";
        var position = text.Length - text[before.Length..].TrimStart().Length;
        return Refusal.At(position, Problem, RefusalKind.Ambiguous, TextFault.OtherNotation).Suggesting(before);
    }
}

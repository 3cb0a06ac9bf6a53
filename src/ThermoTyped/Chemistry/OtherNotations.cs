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

    /// <summary>A quick test of whether a sound salt needs the check, as ClCCl and KCl (BP) do.</summary>
    public static bool MayApply(string text)
    {
        if (text.AsSpan().TrimEnd() is [.., >= 'A' and <= 'Z', ')' or ']'])
        {
            return true;
        }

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
        return AsSmiles(written, formula) ?? AsIonicLiquid(written) ?? AsFormulaWithRemark(written, formula, index);
    }

    /// <summary>
    /// Whether text that is also SMILES spells a real molecule: a well-known one such as NCCN, or one of the small ones that
    /// tables of gases write atom by atom, such as NCN.
    /// </summary>
    public static bool CanBeMolecule(Formula formula)
    {
        var atoms = formula.Atoms;
        var isSmall = atoms.Sum(atom => atom.Count) <= 3 && atoms.CountOf(Elements.C) <= 1;
        return isSmall || NameTables.IsWellKnown(atoms);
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

    /// <summary>As in KNO3 (USP), Cu (4N) and Fe(III).</summary>
    private static Refusal? AsFormulaWithRemark(string text, Formula? formula, IonIndex index)
    {
        if (
            BracketedName.Cut(text) is not var (before, inside)
            || !BracketedName.LooksLikeGrade(inside)
            || inside == "AQ"
        )
        {
            return null;
        }

        if (!FormulaReader.Read(before, index).TryGet(out var bare, out _) || bare.Unsplit is { LooksMistyped: true })
        {
            return null;
        }

        var position = text.Length - text[before.Length..].TrimStart().Length;
        if (OxidationStates.Read(inside) is not null)
        {
            const string IsIon = "an element with an oxidation state is an ion, not a compound; add its counter-ion";
            return bare.Atoms.Length == 1 ? Refusal.At(position, IsIon, RefusalKind.Unbalanced) : null;
        }

        // In Na (OH) the bracket is what makes a salt.
        var completesSalt = formula is { IsOrdinary: true } && bare.Ions is null;
        const string IsGrade = "this bracket looks like a grade, and not like a part of the formula";
        return position > before.Length && !completesSalt
            ? Refusal.At(position, IsGrade, RefusalKind.Ambiguous, TextFault.OtherNotation).Suggesting(before)
            : null;
    }
}

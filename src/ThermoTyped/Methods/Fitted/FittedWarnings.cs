namespace ThermoTyped;

/// <summary>The warnings of a fitted value.</summary>
internal static class FittedWarnings
{
    /// <param name="form">What is estimated.</param>
    /// <param name="sum">From which rows.</param>
    /// <param name="substance">Of what.</param>
    /// <param name="isBuiltIn">Only of our own tables is it known what they saw.</param>
    public static IEnumerable<Warning> Of(FittedForm form, FittedSum sum, Substance substance, bool isBuiltIn)
    {
        if (sum.Warning is { } rarePieces)
        {
            yield return rarePieces;
        }

        foreach (var warning in OfKind(form, substance, isBuiltIn))
        {
            yield return warning;
        }

        if (form.Property.WarningOfFit is { } always)
        {
            yield return always;
        }
    }

    /// <summary>The kinds of substance that a fit cannot know well, whatever their terms.</summary>
    private static IEnumerable<Warning> OfKind(FittedForm form, Substance substance, bool isBuiltIn)
    {
        var atoms = substance.Composition.Counts;
        if (isBuiltIn && atoms.Length == 1)
        {
            yield return Guess(
                form.Property.DependsOnPacking
                    ? "the fit saw few pure elements."
                    : "the fit saw compounds and no pure element."
            );
        }
        else if (substance is { IsOrganic: false, Salt: null })
        {
            yield return new(
                WarningKind.AtomsOnly,
                "There is no ionic split, so this is estimated from the atoms alone."
            );
        }

        if (!isBuiltIn)
        {
            yield break;
        }

        if (IsOrganicSalt(substance))
        {
            yield return Guess("the fit saw hardly any organic salts, so the interval may be too narrow.");
        }

        if (form.IsEntropyOfMelting && IsPolyol(substance))
        {
            yield return new(
                WarningKind.UnfamiliarSubstance,
                "This is a guess, and probably too low: the fit saw hardly any sugar alcohols or other polyols melt."
            );
        }

        if (form.Property == Property.MeltingPoint && atoms.Length > 1 && substance.Composition.IsAllMetal)
        {
            yield return Guess(
                "the fit saw hardly any alloys, and knows no eutectic. "
                    + "An alloy may melt over a range, and far below this."
            );
        }
    }

    private static Warning Guess(string reason) => new(WarningKind.UnfamiliarSubstance, $"This is a guess: {reason}");

    private static bool IsPolyol(Substance substance) =>
        substance.Molecule?.Parts.Any(term => term is { Part.Symbol: "OH", Count: >= 3 }) == true;

    private static bool IsOrganicSalt(Substance substance)
    {
        var atoms = substance.Composition.Counts;
        var hasLargeOrganicIon = substance.Parts?.Any(term => term.Part.Atoms.CountOf(Elements.C) > 2);
        return !substance.IsOrganic
            && (hasLargeOrganicIon ?? (atoms.CountOf(Elements.C) > 2 && atoms.CountOf(Elements.H) > 0));
    }
}

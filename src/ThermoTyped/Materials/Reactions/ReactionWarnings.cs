namespace ThermoTyped;

/// <summary>The reasons to doubt a reaction's values. Temperatures are in K.</summary>
internal static class ReactionWarnings
{
    // The species' warnings hardly change from one temperature to the next, and each costs estimates.
    private const int MostAsked = 50;

    /// <summary>For all these temperatures, each once. That of the sign of ΔG is first.</summary>
    public static List<Warning> Of(ReactionCurve curve, IReadOnlyList<double> kelvins)
    {
        var sorted = kelvins.Order().ToList();
        var stride = 1 + (sorted.Count / MostAsked);
        var asked = sorted.Where((_, index) => index % stride == 0).Append(sorted[^1]).Distinct();
        Warning?[] ofWhole = [OfSign(curve, sorted), OfEntropy(curve)];
        var ofSpecies = asked.SelectMany(kelvin => OfSpecies(curve, kelvin)).Distinct();
        return [.. ofWhole.OfType<Warning>(), .. ofSpecies.OrderByDescending(warning => warning.Weight)];
    }

    public static IEnumerable<Warning> OfSpecies(ReactionCurve curve, double kelvin) =>
        from term in curve.Species
        from warning in term.Curve.WarningsAt(kelvin)
        where !(warning.Kind == WarningKind.PastStableLimit && FallsApart(term, curve))
        select warning;

    /// <summary>Whether the equation is that of this species' own decomposition or formation.</summary>
    private static bool FallsApart(SpeciesAmount term, ReactionCurve curve)
    {
        var onItsSide = curve.Species.Count(other => other.Moles > 0 == term.Moles > 0);
        return onItsSide == 1 && curve.Species.Count > 2;
    }

    private static Warning? OfEntropy(ReactionCurve curve) =>
        curve.NoEntropy is { } lack ? new(WarningKind.NoEntropy, $"Only ΔH is known. {lack.Message}") : null;

    private static Warning? OfSign(ReactionCurve curve, List<double> kelvins)
    {
        var inDoubt = kelvins.FindAll(kelvin => ReactionRow.At(curve, kelvin).IsSignInDoubt);
        if (inDoubt.Count == 0)
        {
            return null;
        }

        var where = inDoubt is [var only]
            ? $"at {only.Text()} K"
            : $"between {inDoubt[0].Text()} and {inDoubt[^1].Text()} K";
        var estimated = curve
            .Species.Where(term => !term.Curve.IsTabulated)
            .Select(term => term.Curve.Substance.Name)
            .ToList();
        var cause = estimated.Count > 0 ? $" The standard values of {estimated.Listed()} are estimated." : "";
        return new(
            WarningKind.SignInDoubt,
            $"The sign of ΔG is in doubt {where}, so the reaction may run either way.{cause}"
        );
    }
}

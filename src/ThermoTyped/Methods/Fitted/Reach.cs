namespace ThermoTyped;

/// <summary>How large the molecules were that a built-in organic table saw, and what becomes of larger ones.</summary>
/// <param name="Atoms">The most atoms other than hydrogen in one molecule.</param>
internal sealed record Reach(double Atoms)
{
    // Both are model-labelled judgements. The first is the further share by which an endless chain's value may be off.
    private const double SpreadOfPolymers = 0.1;
    private const double MostOfOnePolarGroup = 10;

    public static Reach Unlimited { get; } = new(double.MaxValue);

    public static Reach OfBuiltIn(string table) => ReachRow.Find(table) is { } row ? new(row.Atoms) : Unlimited;

    /// <summary>
    /// Refuses what depends on how a larger molecule packs in its crystal. A long chain folds there, which no sum shows.
    /// </summary>
    public Refusal? Check(Property property, Substance substance)
    {
        var isOfMelting = property == Property.MeltingPoint || property == Property.FusionEntropy;
        if (!isOfMelting || !substance.IsOrganic || Excess(substance) is not { } excess)
        {
            return null;
        }

        return new(
            RefusalKind.OutOfRange,
            $"The melting of so large a molecule is not estimated: it has {excess}. Give measured values for it."
        );
    }

    /// <summary>The answer for a larger molecule, with a wider interval and a warning.</summary>
    public Answer Widen(Answer answer, Substance substance)
    {
        var size = substance.Composition.AtomsBesidesHydrogen;
        if (size <= Atoms)
        {
            return answer;
        }

        var spread = 1 + (SpreadOfPolymers * (1 - (Atoms / size)));
        double[] plausible = [answer.Value, .. answer.Alternatives];
        var widened = answer with { Alternatives = [plausible.Min() / spread, plausible.Max() * spread] };
        return widened.Warn(
            WarningKind.UnfamiliarSubstance,
            "This molecule is larger than any that the fit saw. Each group is taken to add what it does in the largest."
        );
    }

    private static bool IsPolar(Part group) => group.Atoms.Any(atom => atom.Element is Elements.O or Elements.N);

    private string? Excess(Substance molecule)
    {
        var size = molecule.Composition.AtomsBesidesHydrogen;
        if (size > Atoms)
        {
            return $"{size.Text()} atoms besides hydrogen, and the fit saw at most {Atoms.Text()}";
        }

        return (molecule.Molecule?.Parts ?? [])
            .Where(term => term.Count > MostOfOnePolarGroup && IsPolar(term.Part))
            .Select(term =>
                $"the group {term.Part.Symbol} {term.Count.Text()} times, as hardly any that the fit saw does"
            )
            .FirstOrDefault();
    }
}

namespace ThermoTyped;

/// <summary>How large the molecules were that a built-in organic table saw, and what becomes of larger ones.</summary>
/// <param name="Atoms">The most atoms other than hydrogen in one molecule.</param>
/// <param name="PolarGroups">The most of any one group with oxygen or nitrogen in it.</param>
internal sealed record Reach(double Atoms, double PolarGroups)
{
    // The further share by which an endless chain's value may be off: a model-labelled judgement from four polymers.
    private const double SpreadOfPolymers = 0.1;

    public static Reach Unlimited { get; } = new(double.MaxValue, double.MaxValue);

    public static Reach OfBuiltIn(string table) =>
        ReachRow.Find(table) is { } row ? new(row.Atoms, row.PolarGroups) : Unlimited;

    public static Reach Of(Molecule molecule)
    {
        var polar = molecule.Parts.Where(term => term.Part.Atoms.Any(atom => atom.Element is Elements.O or Elements.N));
        var hydrogens = molecule.Composition.Counts.CountOf(Elements.H);
        return new(molecule.Composition.Total - hydrogens, polar.Select(term => term.Count).DefaultIfEmpty().Max());
    }

    /// <summary>
    /// Refuses what depends on how a larger molecule packs in its crystal. A long chain folds there, which no sum shows.
    /// </summary>
    public Refusal? Check(Property property, Substance substance)
    {
        var isOfMelting = property == Property.MeltingPoint || property == Property.FusionEntropy;
        if (!isOfMelting || substance.Molecule is not { } molecule)
        {
            return null;
        }

        var size = Of(molecule);
        if (size.Atoms <= Atoms && size.PolarGroups <= PolarGroups)
        {
            return null;
        }

        var excess =
            size.Atoms > Atoms
                ? $"{size.Atoms.Text()} atoms besides hydrogen, and the fit saw at most {Atoms.Text()}"
                : $"{size.PolarGroups.Text()} of one polar group, and the fit saw at most {PolarGroups.Text()}";
        return new(
            RefusalKind.OutOfRange,
            $"The {property.Label} of so large a molecule is not estimated: it has {excess}. Give a measured one."
        );
    }

    /// <summary>The answer for a larger molecule, with a wider interval and a warning.</summary>
    public Answer Widen(Answer answer, Substance substance)
    {
        var atoms = substance.Molecule is { } molecule ? Of(molecule).Atoms : 0;
        if (atoms <= Atoms)
        {
            return answer;
        }

        var spread = 1 + (SpreadOfPolymers * (1 - (Atoms / atoms)));
        var plausible = answer.Alternatives.Append(answer.Value);
        var widened = answer with { Alternatives = [plausible.Min() / spread, plausible.Max() * spread] };
        return widened.Warn(
            WarningKind.UnfamiliarSubstance,
            $"The fit saw no molecule with more than {Atoms.Text()} atoms besides hydrogen. "
                + "Each further group is taken to add what it does at that size."
        );
    }
}

namespace ThermoTyped;

/// <summary>Liquids without water whose Cp is known to be above the sum of their parts.</summary>
internal static class UnlikeLiquids
{
    // As shares of that sum, where no component is more than half of the moles.
    private const double OfFluorides = 0.25;
    private const double OfAlcohols = 0.1;

    private static readonly Warning NotIdeal = new(
        WarningKind.NotIdeal,
        "Such a liquid often takes more heat than the sum of its parts. This is that sum, with an interval that reaches higher."
    );

    /// <summary>The sum of the parts with its wider interval. Null unless it is the Cp of such a liquid.</summary>
    public static Answer? Widened(Answer sum, Property property, List<ComponentAnswer> parts)
    {
        if (!property.IsHeatCapacity)
        {
            return null;
        }

        var liquids = parts.FindAll(part => part.Answer.State == StateOfMatter.Liquid && !part.Substance.IsMixture);
        var excess = Excess(liquids.FindAll(IsFluoride), OfFluorides) + ExcessOfMolecules(liquids);
        return excess > 0
            ? sum.Warn(NotIdeal) with
            {
                Source = ValueSource.Estimated,
                Bounds = sum.Bounds.Plus(Interval.Between(0, excess)),
            }
            : null;
    }

    /// <summary>Other molecules part an alcohol's hydrogen bonds, and warming parts more of them.</summary>
    private static double ExcessOfMolecules(List<ComponentAnswer> liquids)
    {
        var molecules = liquids.FindAll(part => part.Substance.IsMolecule);
        var areUnlike = molecules.Exists(IsAlcohol) && !molecules.TrueForAll(IsAlcohol);
        return areUnlike ? Excess(molecules, OfAlcohols) : 0;
    }

    /// <summary>In J/(mol K). It fades as one of them comes to be the whole liquid.</summary>
    private static double Excess(List<ComponentAnswer> liquids, double largestShare)
    {
        if (liquids.Count < 2)
        {
            return 0;
        }

        var ofOthers = 1 - (liquids.Max(part => part.Moles) / liquids.Sum(part => part.Moles));
        var heatCapacity = liquids.Sum(part => part.Moles * part.Answer.Value);
        return largestShare * Math.Min(1, 2 * ofOthers) * heatCapacity;
    }

    private static bool IsFluoride(ComponentAnswer part) =>
        part.Substance.Composition is { HasMetal: true } atoms && atoms.Counts.CountOf(Elements.F) > 0;

    private static bool IsAlcohol(ComponentAnswer part) =>
        part.Substance.Molecule?.Parts.Any(term => term.Part.Symbol == "OH") == true;
}

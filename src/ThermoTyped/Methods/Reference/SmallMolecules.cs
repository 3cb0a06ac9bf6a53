namespace ThermoTyped;

/// <summary>
/// Inorganic substances that are fluid at room temperature. Their molecules hold together so loosely that an estimate,
/// which rests on salts, takes dry ice or liquid nitrogen for stiffer and denser than it is.
/// </summary>
internal static class SmallMolecules
{
    // Condensed hydrogen, the loosest of all, has little more than this share of its estimated density.
    private const double LeastDensity = 0.4;

    /// <summary>An estimate for such a substance with an interval that allows for that, and any other as it is.</summary>
    public static Answer Widened(Answer estimate, Property property, Substance substance, Tabulation tabulation)
    {
        if (substance.IsOrganic)
        {
            return estimate;
        }

        var atRoom = StateRules.In(tabulation, Physics.StandardKelvin);
        if (property == Property.SolidHeatCapacity && atRoom is StateOfMatter.Liquid or StateOfMatter.Gas)
        {
            return Reaching(estimate, HighestHeatCapacity(substance.Composition));
        }

        var isOfCondensedGas = property.IsDensity && property.State != StateOfMatter.Gas && atRoom == StateOfMatter.Gas;
        return isOfCondensedGas ? Reaching(estimate, LeastDensity * estimate.Value) : estimate;
    }

    private static Answer Reaching(Answer estimate, double end)
    {
        var side = end > estimate.Value ? "low" : "high";
        var text =
            $"This is a guess, and probably too {side}: the fit saw hardly any solids or liquids of such small molecules.";
        return estimate.Warn(WarningKind.UnfamiliarSubstance, text) with
        {
            Bounds = estimate.Bounds.Hull(Interval.Exactly(end)),
        };
    }

    /// <summary>Dulong and Petit's 3R for each atom, half of it for hydrogen, and 2R for the crystal's expansion.</summary>
    private static double HighestHeatCapacity(Composition atoms)
    {
        var hydrogens = atoms.Total - atoms.AtomsBesidesHydrogen;
        var vibrating = atoms.AtomsBesidesHydrogen + (hydrogens / 2);
        return ((3 * vibrating) + 2) * Physics.GasConstant;
    }
}

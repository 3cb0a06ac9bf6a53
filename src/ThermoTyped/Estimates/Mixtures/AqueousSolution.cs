namespace ThermoTyped;

/// <summary>What dissolves in water, and how far such a solution is from the sum of its liquids.</summary>
internal static class AqueousSolution
{
    // Cp is off by at most the lesser of the solutes' and the water's shares of the mass, up to this. The density is
    // off by half as much.
    private const double LargestExcess = 0.25;

    // A molecule dissolves if it has at most this many carbons to each oxygen or nitrogen, as propanol has.
    private const int MostCarbons = 3;

    private static readonly Warning NotIdeal = new(
        WarningKind.NotIdeal,
        "A solution in water is not the sum of its parts. This is that sum, with an interval that is widened to allow for it."
    );

    public static bool IsWater(Substance substance) =>
        substance.Composition is { Counts: { Length: 2 } atoms }
        && atoms.CountOf(Elements.H) == 2
        && atoms.CountOf(Elements.O) == 1;

    /// <summary>The schoolbook rules of solubility, which go by the elements.</summary>
    public static bool IsSoluble(Substance substance)
    {
        var atoms = substance.Composition.Counts;
        if (substance.IsMolecule)
        {
            return MostCarbons * (atoms.CountOf(Elements.O) + atoms.CountOf(Elements.N)) >= atoms.CountOf(Elements.C);
        }

        var elements = Array.ConvertAll(atoms, atom => Elements.Get(atom.Element));
        if (elements.Length == 1 || IsWater(substance) || substance.Composition.LooksOrganic || Has("Si"))
        {
            return false;
        }

        // Acids, ammonia and its salts, and the compounds of the alkali metals.
        var metals = Array.FindAll(elements, element => element.IsMetal);
        if (metals.Length == 0)
        {
            return Has("H") && (Has("O", "N") || elements.Any(element => element.IsHalogen));
        }

        var isAlkaline = metals.All(metal => metal.Group == 1) || (Has("Na", "K") && Has("Cr", "Mn"));
        var isNitrate = Has("N") && Has("O");
        var isHalide = Has("Cl", "Br", "I") && !Has("Ag", "Pb");
        var isSulfate = Has("S") && Has("O") && !Has("Ca", "Sr", "Ba", "Pb");
        return isAlkaline || isNitrate || isHalide || isSulfate;

        bool Has(params string[] symbols) => elements.Any(element => symbols.Contains(element.Symbol));
    }

    /// <summary>The sum of the parts with its wider interval. Null if they hold no solution.</summary>
    public static Answer? Widened(Answer sum, Property property, List<ComponentAnswer> parts)
    {
        var liquids = parts.FindAll(part => part.Answer.State == StateOfMatter.Liquid);
        var water = MassOf(liquids.Where(part => IsWater(part.Substance)));
        var solutes = MassOf(liquids.Where(part => !part.Substance.IsMixture && IsSoluble(part.Substance)));
        if (water == 0 || solutes == 0 || !(property.IsHeatCapacity || property.IsDensity))
        {
            return null;
        }

        var share = Math.Min(LargestExcess, Math.Min(water, solutes) / MassOf(parts));
        var excess = sum.Value * (property.IsDensity ? share / 2 : share);
        return sum.Warn(NotIdeal) with
        {
            Source = ValueSource.Estimated,
            Bounds = sum.Bounds.Plus(Interval.Between(-excess, excess)),
            Accuracy = "the sum of the pure liquids, which a solution is not",
        };
    }

    private static double MassOf(IEnumerable<ComponentAnswer> parts) =>
        parts.Sum(part => part.Moles * part.Substance.MolarMass.GramsPerMole);
}

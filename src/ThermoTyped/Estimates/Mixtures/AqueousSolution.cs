namespace ThermoTyped;

/// <summary>What dissolves in water, and how far such a solution is from the sum of its liquids.</summary>
internal static class AqueousSolution
{
    // Cp is off by at most the lesser of the solutes' and the water's shares of the mass, up to this. The density is
    // off by half as much.
    private const double LargestExcess = 0.25;

    // Bounds on the heat of solution, in J/mol. A salt's is for each charge of its cations.
    private const double HeatOfMolecule = 25_000;
    private const double HeatOfSalt = 100_000;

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
    public static Answer? Widened(Answer sum, Property property, MixtureParts mixture, List<ComponentAnswer> parts)
    {
        var water = parts.FindAll(part => IsLiquid(part) && IsWater(part.Substance));
        if (water.Count == 0)
        {
            return null;
        }

        var solutes = parts.FindAll(IsDissolved);
        if (solutes.Count == 0 || Excess(sum.Value, property, water, solutes, MassOf(parts)) is not { } excess)
        {
            return null;
        }

        return sum.Warn(NotIdeal) with
        {
            Source = ValueSource.Estimated,
            Bounds = sum.Bounds.Plus(Interval.Between(-excess, excess)),
            Accuracy = "the sum of the pure components, which a solution is not",
            State = parts.TrueForAll(part => IsLiquid(part) || solutes.Contains(part))
                ? StateOfMatter.Liquid
                : sum.State,
        };

        // A standard value is that of the crystal, even where that has dissolved.
        bool IsDissolved(ComponentAnswer part)
        {
            var isInLiquid = IsLiquid(part) || (property.IsOfStableState && mixture.IsSolute(part.Substance));
            return isInLiquid && !part.Substance.IsMixture && IsSoluble(part.Substance);
        }

        static bool IsLiquid(ComponentAnswer part) => part.Answer.State == StateOfMatter.Liquid;
    }

    /// <summary>How far the solution's value may be from that sum. Null if nothing is known of it.</summary>
    private static double? Excess(
        double sum,
        Property property,
        List<ComponentAnswer> water,
        List<ComponentAnswer> solutes,
        double mass
    )
    {
        if (property.IsHeatCapacity || property.IsDensity)
        {
            var share = Math.Min(LargestExcess, Math.Min(MassOf(water), MassOf(solutes)) / mass);
            return sum * (property.IsDensity ? share / 2 : share);
        }

        // A trace of water gives off little heat, however much there is to dissolve.
        var molesOfWater = water.Sum(part => part.Moles);
        var heat = solutes.Sum(part => Math.Min(part.Moles, molesOfWater) * HeatOfSolution(part.Substance));
        if (property == Property.FormationEnthalpy)
        {
            return heat;
        }

        return property.Dimension == Dimension.Entropy ? heat / Physics.StandardKelvin : null;
    }

    private static double HeatOfSolution(Substance solute)
    {
        if (solute.IsMolecule)
        {
            return HeatOfMolecule;
        }

        // The split of an acid or of ammonia has more charges than it gives ions.
        var ions = solute.Composition.HasMetal ? solute.Parts : null;
        var charges = ions?.Sum(ion => ion.Count * Math.Max(0, ion.Part.Valence)) ?? 1;
        return HeatOfSalt * charges;
    }

    private static double MassOf(IEnumerable<ComponentAnswer> parts) =>
        parts.Sum(part => part.Moles * part.Substance.MolarMass.GramsPerMole);
}

namespace ThermoTyped;

/// <summary>Which substances dissolve in one another when they are liquid, by the rule that like dissolves like.</summary>
internal static class Miscibility
{
    // An unlike compound still dissolves in a melt that is at least half as hot as its own melting point, as alumina
    // does in cryolite.
    private const double FarHigher = 2;

    // In K. Only metals that melt above this take up carbon, as iron does.
    private const double CarbonDissolves = 1300;

    private enum Family
    {
        Metal,
        Carbon,
        Ceramic,
        Salt,
        Organic,
        Water,
    }

    /// <summary>Whether it is a metal, a metalloid or a compound of those.</summary>
    public static bool IsMetallic(Substance substance) =>
        ElementsOf(substance).All(element => element.Kind != ElementKind.Nonmetal);

    public static bool AreAlike(Substance first, Substance second) => FamilyOf(first) == FamilyOf(second);

    /// <summary>Whether a solid dissolves in the melt of a mixture.</summary>
    /// <param name="solid">One component.</param>
    /// <param name="ownKelvin">Its own melting point.</param>
    /// <param name="host">The component that melts first.</param>
    /// <param name="kelvin">Where the mixture melts.</param>
    public static bool Dissolves(Substance solid, double ownKelvin, Substance host, double kelvin) =>
        (FamilyOf(solid), FamilyOf(host)) switch
        {
            var (own, other) when own == other => true,
            (_, Family.Water) => AqueousSolution.IsSoluble(solid),
            (Family.Carbon, Family.Metal) => kelvin > CarbonDissolves,
            (Family.Metal or Family.Carbon, _) => false,
            _ => ownKelvin < FarHigher * kelvin,
        };

    private static IEnumerable<Element> ElementsOf(Substance substance) =>
        substance.Composition.Counts.Select(atom => Elements.Get(atom.Element));

    private static Family FamilyOf(Substance substance)
    {
        if (AqueousSolution.IsWater(substance))
        {
            return Family.Water;
        }

        if (substance.IsMolecule || substance.Composition.LooksOrganic)
        {
            return Family.Organic;
        }

        return ElementsOf(substance).Where(element => element.Kind == ElementKind.Nonmetal).ToList() switch
        {
            [] => Family.Metal,
            [{ Number: Elements.C }] when substance.Composition.Counts.Length == 1 => Family.Carbon,
            [{ Number: Elements.O or Elements.C or Elements.N }] => Family.Ceramic,
            _ => Family.Salt,
        };
    }
}

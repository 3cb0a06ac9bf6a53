namespace ThermoTyped;

/// <summary>The solid that a melt lays down first, and the temperature in K at which it does.</summary>
/// <param name="Kelvin">The liquidus.</param>
/// <param name="Shares">Of its equivalents, by component.</param>
internal readonly record struct FirstSolid(double Kelvin, double[] Shares)
{
    /// <summary>The place of its main component.</summary>
    public int Main => Array.IndexOf(Shares, Shares.Max());
}

/// <summary>Like salts, which differ in one ion of the same charge. They share a crystal as far as their sizes allow.</summary>
internal sealed class SolidSolution
{
    private const int MostRounds = 30;

    // In K.
    private const double Settled = 1e-3;

    // The swapped ions in an equivalent.
    private readonly double _sites;

    // In J per equivalent, between each two members.
    private readonly double[][] _strains;

    private SolidSolution(Crystal[] crystals, int[] members, int charge)
    {
        Members = members;
        _sites = 1.0 / Math.Abs(charge);
        _strains = Array.ConvertAll(members, own =>
            Array.ConvertAll(members, other => _sites * Strain(crystals[own], crystals[other]))
        );
    }

    /// <summary>Their places among the components.</summary>
    public int[] Members { get; }

    public static SolidSolution[] AllAmong(Crystal[] crystals)
    {
        var simple = Enumerable.Range(0, crystals.Length).Where(place => crystals[place].Ions.Length == 2).ToList();
        var byAnion = simple.GroupBy(place => (crystals[place].Anion.Key, crystals[place].Cation.Valence));
        var byCation = simple.GroupBy(place => (crystals[place].Cation.Key, crystals[place].Anion.Valence));
        var families = byAnion.Concat(byCation).Where(family => family.Count() > 1);
        return [.. families.Select(family => new SolidSolution(crystals, [.. family], family.Key.Valence))];
    }

    /// <summary>The share by which two salts' spacings differ.</summary>
    public static double Misfit(Crystal first, Crystal second) =>
        2 * Math.Abs(first.Spacing - second.Spacing) / (first.Spacing + second.Spacing);

    /// <summary>Lets a member's pure crystal take up the others, for as long as that raises its freezing point.</summary>
    /// <param name="pure">That crystal.</param>
    /// <param name="crossingOf">What it takes to dissolve a component in the melt, from its stable form at a temperature in K.</param>
    public FirstSolid Enrich(FirstSolid pure, Func<int, double, Crossing> crossingOf)
    {
        var solid = pure;
        for (var round = 0; round < MostRounds; round++)
        {
            var next = Next(solid, crossingOf);
            if (!(next.Kelvin > solid.Kelvin + Settled))
            {
                return next.Kelvin > solid.Kelvin ? next : solid;
            }

            solid = next;
        }

        return solid;
    }

    private static double Strain(Crystal first, Crystal second) =>
        1000 * DiagramRules.Of("strain") * Math.Pow(Misfit(first, second), 2);

    private FirstSolid Next(FirstSolid solid, Func<int, double, Crossing> crossingOf)
    {
        var thermal = _sites * Physics.GasConstant * solid.Kelvin;
        var shares = new double[solid.Shares.Length];
        var total = 0.0;
        for (var index = 0; index < Members.Length; index++)
        {
            var place = Members[index];
            var drive = crossingOf(place, solid.Kelvin).Drive(solid.Kelvin) - StrainOn(index, solid.Shares);
            shares[place] = Math.Exp(drive / thermal);
            total += shares[place];
        }

        Array.ForEach(Members, place => shares[place] /= total);
        var heat = 0.0;
        var entropy = 0.0;
        for (var index = 0; index < Members.Length; index++)
        {
            var share = shares[Members[index]];
            var crossing = crossingOf(Members[index], solid.Kelvin);
            heat += share * (crossing.Heat - (StrainOn(index, shares) / 2));
            entropy += share > 0 ? share * (crossing.Entropy + (_sites * Physics.GasConstant * Math.Log(share))) : 0;
        }

        return new(heat / entropy, shares);
    }

    private double StrainOn(int index, double[] shares)
    {
        var strain = 0.0;
        for (var other = 0; other < Members.Length; other++)
        {
            strain += _strains[index][other] * shares[Members[other]];
        }

        return strain;
    }
}

namespace ThermoTyped;

/// <summary>The temperatures in K that the built-in fitted tables serve.</summary>
internal static class FittedRanges
{
    /// <summary>Solids go down to here without extrapolation.</summary>
    public const double Coldest = 100;

    public const double HottestSolid = 3000;

    /// <summary>An inorganic solid's sum of terms. Below it the <see cref="ColdShape"/> takes over.</summary>
    public static readonly (double Min, double Max) Solid = (273, HottestSolid);

    /// <summary>The density of an inorganic melt.</summary>
    public static readonly (double Min, double Max) Melt = (200, 4000);

    // The organic ranges go on past their measurements, so that a crystal reaches its melting point and a melt has some
    // room.
    public static readonly (double Min, double Max) OrganicSolid = (Coldest, 573.15);
    public static readonly (double Min, double Max) OrganicLiquid = (248.15, 573.15);

    /// <summary>The hottest measurement of an organic compound in this state.</summary>
    public static double HottestMeasured(StateOfMatter state) => state == StateOfMatter.Solid ? 450 : 373.15;

    /// <summary>As far as a material goes unless it is asked to go further.</summary>
    public static (double Min, double Max) Usual(StateOfMatter state, bool isOrganic)
    {
        var max = isOrganic ? HottestMeasured(state) : double.MaxValue;
        return (state == StateOfMatter.Solid ? Solid.Min : 0, max);
    }
}

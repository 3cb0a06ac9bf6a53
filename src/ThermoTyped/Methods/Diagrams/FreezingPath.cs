namespace ThermoTyped;

/// <summary>The share of each component that is liquid at a temperature in K.</summary>
internal readonly record struct MoltenShares(double Kelvin, double[] Shares);

/// <summary>Follows a melt as it freezes and each solid stays as it was laid down, which is Scheil's path.</summary>
internal static class FreezingPath
{
    // One step changes no component's share of the melt by more than this part of itself.
    private const double Step = 0.002;
    private const int MostSteps = 20_000;

    // The path ends when it is this many K from the eutectic, or when this share is left.
    private const double NearEutectic = 0.3;
    private const double LastDrop = 1e-5;

    // So many points are kept for the whole fall in temperature, and as many for the whole melt.
    private const int Points = 12;

    /// <summary>From just above the solidus to the liquidus, at which all is liquid. They are one point near the eutectic.</summary>
    public static List<MoltenShares> Of(Diagram diagram, double[] mixture)
    {
        var solid = diagram.Liquidus(mixture);
        var solidus = Math.Min(solid.Kelvin, diagram.Lowest.Kelvin);
        var range = solid.Kelvin - solidus;
        var melt = mixture;
        if (range <= NearEutectic)
        {
            return [At(solidus)];
        }

        List<MoltenShares> path = [At(solid.Kelvin)];
        var kept = melt.Sum();
        for (
            var count = 0;
            count < MostSteps && solid.Kelvin > solidus + NearEutectic && melt.Sum() > LastDrop;
            count++
        )
        {
            var fall = path[^1].Kelvin - solid.Kelvin;
            if (fall > 0 && (fall / range) + kept - melt.Sum() > 1.0 / Points)
            {
                path.Add(At(solid.Kelvin));
                kept = melt.Sum();
            }

            melt = Without(melt, solid.Shares);
            solid = diagram.Liquidus(Diagram.Normalised(melt));
        }

        path.Add(At(solidus));
        path.Reverse();
        return path;

        MoltenShares At(double kelvin) => new(kelvin, [.. melt.Zip(mixture, (left, all) => left / all)]);
    }

    private static double[] Without(double[] melt, double[] solid)
    {
        var total = melt.Sum();
        var contrast = melt.Zip(solid, (own, frozen) => Math.Abs(1 - (frozen * total / own))).Max();

        // A solid that is much like its melt freezes out over next to no range.
        var frozenAmount = total * Step / Math.Max(contrast, 10 * Step);
        return [.. melt.Zip(solid, (own, frozen) => own - (frozenAmount * frozen))];
    }
}

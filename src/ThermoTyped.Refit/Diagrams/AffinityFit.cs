namespace ThermoTyped.Refit;

/// <summary>Finds the interaction of all the salts of a measured eutectic that reproduces it. Heats are in kJ per equivalent.</summary>
/// <param name="row">The eutectic.</param>
/// <param name="ofPairs">For three salts, the interactions of their pairs.</param>
internal sealed class AffinityFit(MeltingRow row, List<Affinity> ofPairs)
{
    // In K: how near the search comes, and how near it must for the eutectic to count as reproduced.
    private const double Near = 0.05;
    private const double Reproduced = 8;

    // A eutectic cannot lie above its components, so the search aims at least this many K below them.
    private const double LeastDepth = 2;

    private const int Halvings = 5;

    // As much as the largest tilt costs a miss of this share in the composition, or of this share in the liquidus there.
    private const double UsualMiss = 0.02;
    private const double MissOfLiquidus = 0.005;

    // Three salts whose liquidus at the measured composition is still this share too high have a pair that is wrong.
    private const double WorstLiquidus = 0.04;

    private readonly int[] _members = [.. Enumerable.Range(0, row.Count)];
    private readonly double[] _shares = row.Shares;

    // The term of three salts is multiplied by three shares, and so must be larger to do as much.
    private double Reach => row.Count == 2 ? 150 : 400;

    private int Passes => row.Count == 2 ? 1 : 3;

    // Each raises one member's tilt at the cost of another's.
    private int[][] Directions =>
        row.Count == 2
            ?
            [
                [1],
                [-1],
            ]
            :
            [
                [1, 0],
                [-1, 0],
                [0, 1],
                [0, -1],
                [1, -1],
                [-1, 1],
            ];

    private double Aim => Math.Min(row.Kelvin, row.Salts.Min(salt => salt.Melting.Value) - LeastDepth);

    public DiagramPoint Lowest(double level, params double[] tilts) => With(level, tilts).Lowest;

    /// <summary>The level at which the eutectic has the measured temperature, by the Illinois form of false position.</summary>
    public double Level(params double[] tilts)
    {
        var far = At(-Reach);
        var near = At(Reach / 2);
        if (far.Miss > 0 || near.Miss < 0)
        {
            return far.Miss > 0 ? far.Level : near.Level;
        }

        for (var count = 0; count < 40 && Math.Abs(near.Miss) > Near; count++)
        {
            var next = At(near.Level - (near.Miss * (near.Level - far.Level) / (near.Miss - far.Miss)));
            far = next.Miss * near.Miss < 0 ? near : (far.Level, far.Miss / 2);
            near = next;
        }

        return near.Level;

        (double Level, double Miss) At(double level) => (level, Lowest(level, tilts).Kelvin - Aim);
    }

    /// <summary>With the tilts that bring the composition near too. Null if the temperature cannot be reproduced.</summary>
    public Affinity? Best()
    {
        // Larger tilts would split the melt into two liquids.
        var even = Level();
        var largest = row.Count == 2 ? (0.6 * Math.Abs(even)) + 2 : Reach / 2;
        var best = Try(new double[row.Count - 1], largest);
        for (var halving = 1; halving <= Halvings; halving++)
        {
            var step = largest / Math.Pow(2, halving);
            for (var pass = 0; pass < Passes; pass++)
            {
                var around = Directions.Select(direction => Try(Moved(direction, step), largest));
                best = around.Prepend(best).MinBy(trial => trial.Cost);
            }
        }

        var found = With(best.Affinity.Level, best.Affinity.Tilts);
        var fits =
            Math.Abs(found.Lowest.Kelvin - row.Kelvin) < Reproduced
            && (row.Count == 2 || LiquidusMiss(found) < WorstLiquidus);
        return fits ? best.Affinity with { ShareMiss = row.MissOf(found.Lowest.Shares) } : null;

        double[] Moved(int[] direction, double step) =>
            [.. best.Affinity.Tilts.Zip(direction, (tilt, sign) => tilt + (sign * step))];
    }

    private Diagram With(double level, double[] tilts) =>
        new(row.Salts, ofPairs.SelectMany(pair => pair.Terms()).Concat(Interaction.Among(_members, level, tilts)));

    private double LiquidusMiss(Diagram diagram) => (diagram.Liquidus(_shares).Kelvin / row.Kelvin) - 1;

    private (Affinity Affinity, double Cost) Try(double[] tilts, double largest)
    {
        var level = Level(tilts);
        var diagram = With(level, tilts);
        var (kelvin, shares) = diagram.Lowest;
        var ofLiquidus = Math.Pow(LiquidusMiss(diagram) / MissOfLiquidus, 2);
        var ofShares = shares.Zip(_shares, (found, measured) => Math.Pow((found - measured) / UsualMiss, 2)).Sum();
        var cost =
            ofShares + ofLiquidus + tilts.Sum(tilt => Math.Pow(tilt / largest, 2)) + Math.Pow(10 * (kelvin - Aim), 2);
        return (new(_members, level) { Tilts = tilts }, cost);
    }
}

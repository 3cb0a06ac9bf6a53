using ThermoTyped.Kernels;

namespace ThermoTyped.Queries;

/// <summary>One piece of a reference curve, with a, b, c and d as the table prints them.</summary>
internal sealed record Piece(double Min, double Max, double[] Coefficients)
{
    public Segment Segment =>
        new(Polynomial.FromScaled(Coefficients[0], Coefficients[1], Coefficients[2], Coefficients[3]), null, Min, Max);
}

/// <summary>
/// Cuts a phase's Cp into pieces of the form a + bT + c/T² + dT². Each goes as far as it can while it holds every point
/// and its rise of enthalpy, and meets its neighbours with no step.
/// </summary>
internal sealed class PieceFit(CpPoints points)
{
    public const double RiseTolerance = 0.002;

    // The fit keeps to this share of each tolerance.
    private const double Margin = 0.9;

    // For the joins, and for 298.15 K, where people compare with their handbooks.
    private const double TightTolerance = 5e-5;

    // Below this ratio of its temperatures, a piece's terms are so alike that they need more digits and one must go.
    private const double NarrowRatio = 1.05;

    private const double Room = Physics.StandardKelvin;

    private const int MostReweightings = 40;

    // Which of a, b, c and d a piece has, from the simplest to the richest.
    private static readonly int[][] TermSets =
    [
        [0],
        [0, 1],
        [0, 1, 3],
        [0, 1, 2],
        [0, 1, 2, 3],
    ];

    public List<Piece> Run()
    {
        var pieces = new List<Piece>();
        var first = 0;
        while (first < points.Count - 1)
        {
            var last = first;
            while (last < points.Count - 1 && !points.StepsAfter(last))
            {
                last++;
            }

            var piece = Fit(first, last);
            while (piece is null)
            {
                last--;
                piece =
                    last > first ? Fit(first, last) : throw new InvalidOperationException("No piece holds two points.");
            }

            pieces.Add(pieces.Count == 0 ? piece : piece with { Min = pieces[^1].Max });
            first = points.StepsAfter(last) ? last + 1 : last;
        }

        return pieces;
    }

    /// <summary>Null if no piece holds these points.</summary>
    private Piece? Fit(int first, int last)
    {
        var demands = Demands(first, last);
        var isNarrow = points[last].Kelvin / points[first].Kelvin < NarrowRatio;
        var sets = isNarrow || last - first < 2 ? TermSets[..3] : TermSets;
        var blank = new Piece(points[first].Kelvin, points[last].Kelvin, []);

        // Where the compilation's own curve is simple, so is ours.
        var simple = sets[..^1].Select(terms => Solve(terms, [.. demands.Select(_ => 1.0)]));
        return simple.FirstOrDefault(piece =>
            demands.TrueForAll(demand => Math.Abs(demand.Error(piece)) < TightTolerance)
        ) ?? FitWorstCase(sets[^1]);

        // Lawson's iteration: weight moves to the demands that are missed most, until all are met.
        Piece? FitWorstCase(int[] terms)
        {
            var weights = demands.ConvertAll(_ => 1.0).ToArray();
            for (var round = 0; round < MostReweightings; round++)
            {
                var piece = Solve(terms, weights);
                var misses = demands.ConvertAll(demand => Math.Abs(demand.Error(piece)) / demand.Tolerance);
                if (misses.Max() <= Margin)
                {
                    return piece;
                }

                // The weighted mean square only grows from here, so it bounds the best worst miss from below.
                if (weights.Zip(misses, (weight, miss) => weight * miss * miss).Sum() > Margin * Margin * weights.Sum())
                {
                    return null;
                }

                weights = [.. weights.Zip(misses, (weight, miss) => weight * Math.Max(miss, 0.1))];
            }

            return null;
        }

        Piece Solve(int[] terms, double[] weights)
        {
            var scales = demands.Zip(weights, (demand, weight) => Math.Sqrt(weight) / demand.Tolerance).ToArray();
            var rows = demands.Zip(scales, (demand, scale) =>
                Array.ConvertAll(terms, term => scale * demand.Shares[term])
            );
            var solution = LeastSquares.Solve([.. rows], scales);
            var coefficients = new double[4];
            for (var i = 0; i < terms.Length; i++)
            {
                coefficients[terms[i]] = Math.Round(solution[i], isNarrow ? 6 : 5);
            }

            return blank with
            {
                Coefficients = coefficients,
            };
        }
    }

    private List<Demand> Demands(int first, int last)
    {
        var demands = new List<Demand>();
        for (var index = first; index <= last; index++)
        {
            var (kelvin, cp) = points[index];
            var joinsColder = index == first && index > 0 && !points.StepsAfter(index - 1);
            var joinsHotter = index == last && index < points.Count - 1 && !points.StepsAfter(index);
            var isTight = joinsColder || joinsHotter || kelvin == Room;
            demands.Add(Demand.OfCp(kelvin, cp, isTight ? TightTolerance : points.ToleranceAt(index)));
            if (index < last && kelvin < Room && points[index + 1].Kelvin > Room)
            {
                demands.Add(Demand.OfCp(Room, points.Between(index, Room), TightTolerance));
            }

            if (index < last)
            {
                var middle = points.MiddleAfter(index);
                demands.Add(
                    Demand.OfCp(
                        middle.Kelvin,
                        middle.Cp,
                        Math.Max(points.ToleranceAt(index), points.ToleranceAt(index + 1))
                    )
                );
            }
        }

        demands.Add(Demand.OfRise(points[first].Kelvin, points[last].Kelvin, points.Rise(first, last)));
        return demands;
    }

    /// <summary>Something that a piece must reproduce.</summary>
    /// <param name="Shares">What one unit of each coefficient gives, as a share of the true value.</param>
    /// <param name="Tolerance">The share by which it may be missed.</param>
    private sealed record Demand(double[] Shares, double Tolerance)
    {
        private static readonly Polynomial[] Units =
        [
            Polynomial.FromScaled(1, 0, 0, 0),
            Polynomial.FromScaled(0, 1, 0, 0),
            Polynomial.FromScaled(0, 0, 1, 0),
            Polynomial.FromScaled(0, 0, 0, 1),
        ];

        public static Demand OfCp(double kelvin, double cp, double tolerance) =>
            new(Array.ConvertAll(Units, unit => unit.HeatCapacity(kelvin) / cp), tolerance);

        // Half the tolerance is left for the doubt in the rise itself, which is only known from the points.
        public static Demand OfRise(double from, double to, double rise) =>
            new(Array.ConvertAll(Units, unit => RiseOf(unit, from, to) / rise), RiseTolerance / 2);

        public double Error(Piece piece) => Shares.Zip(piece.Coefficients, (share, value) => share * value).Sum() - 1;

        private static double RiseOf(Polynomial terms, double from, double to) =>
            terms.At<EnthalpyFormula>(to) - terms.At<EnthalpyFormula>(from);
    }
}

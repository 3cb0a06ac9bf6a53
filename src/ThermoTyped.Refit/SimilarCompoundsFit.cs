using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;

namespace ThermoTyped.Refit;

/// <summary>Fits the table of <see cref="SimilarCompounds"/> to measured melting points.</summary>
internal sealed class SimilarCompoundsFit : IModel<SimilarCompoundsFit.Point>
{
    // Both were chosen without the kept-back fifth, and the errors hardly depend on them. Likeness falls by e over
    // this many standard deviations of every trait, and the scatter is a share of how far the process itself varies.
    private const double Reach = 5;
    private const double Scatter = 0.05;

    private readonly string[] _names;
    private readonly double[][] _rows;
    private readonly double[] _cells;

    private SimilarCompoundsFit(Point[] points)
    {
        _names = Array.ConvertAll(CompoundTraits.Of(points[0].Row.Substance), trait => trait.Name);
        var spreads = _names.Select((_, i) => points.Select(point => point.Traits[i]).StandardDeviation());
        double[] scales = [.. spreads.Select(spread => Math.Round(1 / (spread * Reach * Math.Sqrt(_names.Length)), 4))];
        var logarithms = Vector<double>.Build.DenseOfEnumerable(points.Select(point => Math.Log(point.Row.Value)));
        var typical = logarithms.Average();
        var covariance = Matrix<double>.Build.Dense(points.Length, points.Length, (i, j) =>
            SimilarCompounds.Likeness(points[i].Traits, points[j].Traits, scales) + (i == j ? Scatter * Scatter : 0)
        );
        var weights = covariance.Cholesky().Solve(logarithms - typical);
        _rows =
        [
            [.. scales, typical],
            .. points.Select((point, i) => (double[])[.. point.Traits, weights[i]]),
        ];
        _cells = [.. _rows.SelectMany(row => row)];
    }

    /// <summary>
    /// Cross-validates with the ridge regression's own folds, so that neither model sees a compound that is scored.
    /// </summary>
    public static FoldedFit<SimilarCompoundsFit> Run(IReadOnlyList<Comparison> byTerms)
    {
        Point[] points = [.. byTerms.Select(row => new Point(row))];
        return CrossValidation
            .Run<Point, SimilarCompoundsFit>(points, ShippedTables.Folds, training => new SimilarCompoundsFit(training))
            .Value;
    }

    public double Blend(Substance substance, double byTerms) => new SimilarCompounds(_cells).Blend(substance, byTerms);

    public IEnumerable<Comparison> Predict(Point point) =>
        [
            new(Property.MeltingPoint, point.Row)
            {
                Estimate = Blend(point.Row.Substance, point.ByTerms.Estimate!.Value),
                Risk = point.ByTerms.Risk,
            },
        ];

    public string ToTable()
    {
        const string Explanation =
            "# The first row has what a unit of each trait counts for, and the typical logarithm of a melting point.\n"
            + "# Each other row has the traits of a measured compound, and what it adds to that, times its likeness.\n";
        var lines = _rows.Select(row =>
            string.Join(",", row.Select(cell => Math.Round(cell, 5).WithoutNegativeZero().Text("0.#####")))
        );
        return $"{Explanation}{string.Join(",", _names)},weight\n{string.Join("\n", lines)}\n";
    }

    /// <summary>A measurement, with what a ridge regression that had not seen it made of its terms.</summary>
    internal sealed record Point(Comparison ByTerms) : ISample
    {
        public Measurement Row => ByTerms.Measurement;

        public string Compound => Row.Compound;

        public double[] Traits { get; } =
            Array.ConvertAll(CompoundTraits.Of(ByTerms.Measurement.Substance), trait => Math.Round(trait.Size, 2));
    }
}

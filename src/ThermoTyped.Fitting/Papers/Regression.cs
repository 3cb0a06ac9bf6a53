using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace ThermoTyped.Fitting;

/// <summary>
/// Weighted linear least squares by QR and SVD. A singular design gets the smallest solution, and says which columns it
/// cannot tell apart.
/// </summary>
public sealed class Regression
{
    private const double Negligible = 1e-9;

    // The design is read so many rows at a time, and is never copied whole.
    private const int RowsAtOnce = 2000;

    private readonly IReadOnlyList<double[]> _design;
    private readonly Matrix<double> _inverse;
    private readonly Matrix<double> _covariance;
    private readonly Vector<double> _weightedResiduals;
    private readonly double[] _rootWeights;

    /// <summary>Fits values ≈ design × coefficients.</summary>
    /// <param name="design">One row for each value.</param>
    /// <param name="values">What was measured.</param>
    /// <param name="weights">Positive, in inverse proportion to each value's variance. All are 1 by default.</param>
    /// <exception cref="ArgumentException">The lengths differ, or a number is not finite.</exception>
    public Regression(
        IReadOnlyList<double[]> design,
        IReadOnlyList<double> values,
        IReadOnlyList<double>? weights = null
    )
    {
        ArgumentNullException.ThrowIfNull(design);
        ArgumentNullException.ThrowIfNull(values);
        weights ??= [.. values.Select(_ => 1.0)];
        if (!IsWellFormed(design, values, weights))
        {
            throw new ArgumentException(
                "Give one row of equal length and one positive weight for each value, all finite.",
                nameof(design)
            );
        }

        var width = design[0].Length;
        _rootWeights = [.. weights.Select(Math.Sqrt)];
        _design = design;
        var y = Vector<double>.Build.Dense(values.Count, i => values[i] * _rootWeights[i]);

        var svd = Triangle().Svd();
        Rank = svd.S.Count(value => value > Negligible * svd.S[0]);
        NullSpace = [.. svd.VT.EnumerateRows().Skip(Rank)];
        Confounded = ColumnsMovedBy(NullSpace);

        // With x = U S Vᵀ, this is V S⁻¹ over the independent directions. It takes x to U, and Uᵀ y to the solution.
        _inverse = Matrix<double>.Build.Dense(width, Math.Max(1, Rank), (j, k) =>
            k < Rank ? svd.VT[k, j] / svd.S[k] : 0
        );
        var projection = Vector<double>.Build.Dense(_inverse.ColumnCount);
        var leverages = new double[values.Count];
        for (var i = 0; i < values.Count; i++)
        {
            var row = OrthonormalRow(i);
            projection += y[i] * row;
            leverages[i] = row * row;
        }

        var solution = _inverse * projection;
        Coefficients = [.. solution];
        Leverages = [.. leverages];

        _weightedResiduals = y.MapIndexed((i, value) => value - (WeightedRow(i) * solution), Zeros.Include);
        Residuals = [.. _weightedResiduals.Select((residual, i) => residual / _rootWeights[i])];
        SquaredError = _weightedResiduals * _weightedResiduals;
        RSquared = 1 - (SquaredError / SquaresAboutMean(values, weights));
        StandardDeviation = Freedom > 0 ? Math.Sqrt(SquaredError / Freedom) : double.NaN;
        _covariance = _inverse.TransposeAndMultiply(_inverse) * StandardDeviation * StandardDeviation;
        StandardErrors = [.. _covariance.Diagonal().Select(Math.Sqrt)];

        // In an exact fit, rounding alone makes no outlier.
        var outlying = Math.Max(3 * StandardDeviation, Negligible * y.L2Norm());
        Outliers = [.. Enumerable.Range(0, values.Count).Where(i => Math.Abs(_weightedResiduals[i]) > outlying)];
    }

    /// <summary>One for each column.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <summary>
    /// The standard errors of the coefficients. That of a confounded one holds only because the smallest solution was
    /// chosen.
    /// </summary>
    public IReadOnlyList<double> StandardErrors { get; }

    /// <summary>The number of independent columns.</summary>
    public int Rank { get; }

    /// <summary>The columns whose coefficients the data do not fix.</summary>
    public IReadOnlyList<int> Confounded { get; }

    /// <summary>Each value less its fitted value.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>
    /// How much each value pulls its own fitted value, from 0 to 1. At 1 it is fitted exactly, whatever it is.
    /// </summary>
    public IReadOnlyList<double> Leverages { get; }

    /// <summary>The rows more than three standard deviations off.</summary>
    public IReadOnlyList<int> Outliers { get; }

    /// <summary>
    /// The standard deviation of the weighted residuals. It is NaN if there are no more rows than independent columns.
    /// </summary>
    public double StandardDeviation { get; }

    /// <summary>The share of the variance about the mean that the fit explains.</summary>
    public double RSquared { get; }

    /// <summary>The directions in which the coefficients can move without changing any fitted value.</summary>
    internal List<Vector<double>> NullSpace { get; }

    private double SquaredError { get; }

    private int Freedom => _rootWeights.Length - Rank;

    /// <summary>The covariance of two coefficients.</summary>
    public double Covariance(int first, int second) => _covariance[first, second];

    /// <summary>
    /// The F test of this fit against one of the same values on fewer columns: F, and the chance of one as large if the
    /// added columns were idle.
    /// </summary>
    /// <returns>NaN for both if this fit has no more independent columns, or no rows to spare.</returns>
    public (double F, double Probability) FTest(Regression smaller)
    {
        ArgumentNullException.ThrowIfNull(smaller);
        var added = Rank - smaller.Rank;
        if (added <= 0 || Freedom <= 0)
        {
            return (double.NaN, double.NaN);
        }

        var explained = Math.Max(0, smaller.SquaredError - SquaredError);
        var f = explained / added / (SquaredError / Freedom);
        return (f, double.IsFinite(f) ? 1 - FisherSnedecor.CDF(added, Freedom, f) : 0);
    }

    /// <summary>The columns whose coefficients change along any of these directions.</summary>
    internal static int[] ColumnsMovedBy(List<Vector<double>> directions)
    {
        var columns = Enumerable.Range(0, directions.FirstOrDefault()?.Count ?? 0);
        return [.. columns.Where(j => directions.Sum(direction => direction[j] * direction[j]) > 1e-12)];
    }

    /// <summary>These rows' residuals in a fit without them, or null if the other rows cannot predict them.</summary>
    internal double[]? ResidualsWithout(int[] rows)
    {
        // They are (I - H)⁻¹ times the residuals, where H is these rows' block of the hat matrix U Uᵀ.
        var own = Matrix<double>.Build.DenseOfRowVectors(rows.Select(OrthonormalRow));
        var rest = (Matrix<double>.Build.DenseIdentity(rows.Length) - own.TransposeAndMultiply(own)).Svd();
        if (rest.S.Minimum() < 1e-7)
        {
            return null;
        }

        var weighted = rest.Solve(Vector<double>.Build.Dense(rows.Length, k => _weightedResiduals[rows[k]]));
        return [.. weighted.Select((residual, k) => residual / _rootWeights[rows[k]])];
    }

    private Vector<double> WeightedRow(int row) => _rootWeights[row] * Vector<double>.Build.Dense(_design[row]);

    /// <summary>A row of U. Most of a design is zeros, which are passed over.</summary>
    private Vector<double> OrthonormalRow(int row)
    {
        var sum = new double[_inverse.ColumnCount];
        foreach (var (column, cell) in _design[row].Index())
        {
            for (var k = 0; cell != 0 && k < sum.Length; k++)
            {
                sum[k] += _rootWeights[row] * cell * _inverse.At(column, k);
            }
        }

        return Vector<double>.Build.Dense(sum);
    }

    /// <summary>The triangle of a thin QR, which has the design's singular values and is far smaller than a tall one.</summary>
    private Matrix<double> Triangle()
    {
        Matrix<double>? triangle = null;
        foreach (var rows in Enumerable.Range(0, _design.Count).Chunk(RowsAtOnce))
        {
            var block = Matrix<double>.Build.DenseOfRowVectors(rows.Select(WeightedRow));
            var stacked = triangle?.Stack(block) ?? block;
            triangle = stacked.RowCount > stacked.ColumnCount ? stacked.QR(QRMethod.Thin).R : stacked;
        }

        return triangle!;
    }

    private static bool IsWellFormed(
        IReadOnlyList<double[]> design,
        IReadOnlyList<double> values,
        IReadOnlyList<double> weights
    )
    {
        if (design is not [{ Length: > 0 } first, ..] || design.Count != values.Count || weights.Count != values.Count)
        {
            return false;
        }

        return design.All(row => row.Length == first.Length && row.All(double.IsFinite))
            && values.All(double.IsFinite)
            && weights.All(Physics.IsPositive);
    }

    private static double SquaresAboutMean(IReadOnlyList<double> values, IReadOnlyList<double> weights)
    {
        var mean = values.Zip(weights, (value, weight) => value * weight).Sum() / weights.Sum();
        return values.Zip(weights, (value, weight) => weight * (value - mean) * (value - mean)).Sum();
    }
}

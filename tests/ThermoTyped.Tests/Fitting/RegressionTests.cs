using ThermoTyped.Fitting;

namespace ThermoTyped.Tests;

public class RegressionTests
{
    // Anscombe's first set (1973), whose statistics are in every textbook.
    private static readonly double[] X = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
    private static readonly double[] Y = [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68];

    [Fact]
    public void The_statistics_of_a_straight_line_are_the_textbooks()
    {
        var fit = new Regression([.. X.Select(x => new[] { 1, x })], Y);
        Near(3.0001, fit.Coefficients[0], 1e-4);
        Near(0.5001, fit.Coefficients[1], 1e-4);
        Near(0.1179, fit.StandardErrors[1], 1e-4);
        Near(0.6665, fit.RSquared, 1e-4);
        Near(-9 * 0.1179 * 0.1179, fit.Covariance(0, 1), 1e-3);
        Near((1.0 / 11) + (25.0 / 110), fit.Leverages[5], 1e-12);

        var meanAlone = new Regression([.. X.Select(_ => new[] { 1.0 })], Y);
        var (f, probability) = fit.FTest(meanAlone);
        Near(17.99, f, 0.01);
        Near(0.00217, probability, 1e-5);
        Assert.Empty(fit.Confounded);
    }

    [Fact]
    public void A_weight_of_two_is_a_repeated_row()
    {
        double[][] rows = [.. X.Select(x => new[] { 1, x })];
        double[] weights = [2, .. Enumerable.Repeat(1.0, X.Length - 1)];

        var repeated = new Regression([.. rows, rows[0]], [.. Y, Y[0]]);
        var weighted = new Regression(rows, Y, weights);

        Near(repeated.Coefficients[1], weighted.Coefficients[1], 1e-12);
    }

    [Fact]
    public void Columns_that_cannot_be_told_apart_are_reported()
    {
        var fit = new Regression([.. X.Select(x => new[] { 1, x, 2 * x })], Y);
        Assert.Equal(2, fit.Rank);
        Assert.Equal([1, 2], fit.Confounded);
    }

    [Fact]
    public void An_outlier_is_found()
    {
        double[] line = [.. Enumerable.Range(0, 30).Select(x => (double)x)];
        double[][] rows = [.. line.Select(x => new[] { 1, x })];
        line[7] += 10;

        Assert.Equal([7], new Regression(rows, line).Outliers);
    }
}

using ThermoTyped.Fitting;

namespace ThermoTyped.Tests;

public class ValidationTests
{
    [Fact]
    public void A_summary_counts_coverage_errors_and_bias()
    {
        // The rule answers 25 for any salt, so the errors are +25 %, none and -90 %. It refuses the last row.
        var salt = Substance.FromFormula("NaCl");
        Measurement[] rows = [new(salt, 20), new(salt, 25), new(salt, 250), new(Substance.FromFormula("NaCl2"), 1)];

        var errors = new ErrorSummary(Comparison.Of(Property.FusionEntropy, rows, Named("felder-rousseau")));

        Near(0.75, errors.Coverage, 1e-9);
        Near(115 / 3.0, errors.Mean, 1e-9);
        Near(25, errors.Median, 1e-9);
        Near(90, errors.Worst, 1e-9);
        Near(-65 / 3.0, errors.Bias, 1e-9);
        Near(2 / 3.0, errors.IntervalHolds, 1e-9);
    }

    [Fact]
    public void Cross_validation_takes_any_trainer()
    {
        Point[] points = [new("LiF", 10), new("NaF", 20), new("KF", 60)];

        var result = CrossValidation.Run<Point, Mean>(points, folds: 3, seen => new Mean(
            seen.Average(point => point.Value)
        ));

        Assert.Equal(30, result.Value.Model.Value);
        Assert.Equal([40, 35, 15], result.Value.Unseen.Select(row => row.Estimate));
    }

    private sealed record Point(string Compound, double Value) : ISample;

    /// <summary>Predicts the mean of what it was trained on.</summary>
    private sealed record Mean(double Value) : IModel<Point>
    {
        public IEnumerable<Comparison> Predict(Point sample)
        {
            var measurement = new Measurement(Substance.FromFormula(sample.Compound), sample.Value);
            return [new Comparison(Property.SolidHeatCapacity, measurement) { Estimate = Value }];
        }
    }
}

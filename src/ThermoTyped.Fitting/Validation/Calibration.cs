namespace ThermoTyped.Fitting;

/// <summary>Finds the error model for residuals of compounds that a fit did not see.</summary>
internal static class Calibration
{
    private const double Confidence = 0.95;

    // With fewer compounds than this, even the largest residual is no 95 % bound.
    private const int FewestCompounds = 19;

    // Each way of widening must raise the log-likelihood by this much, or it is taken for chance.
    private const double Evidence = 1.5;

    private static readonly double[] WeightsTried = [0, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128, 256];

    /// <summary>Null if too few compounds have an estimate.</summary>
    public static ErrorModel? Of(IEnumerable<Comparison> unseen)
    {
        var compounds = unseen
            .Where(row => row.Estimate is not null && double.IsFinite(row.Distance))
            .GroupBy(row => row.Measurement.Substance.Name)
            .ToList();
        if (compounds.Count < FewestCompounds)
        {
            return null;
        }

        // Each compound counts once, however many temperatures it has.
        var residuals = compounds
            .SelectMany(rows => rows.Select(row => new Residual(row.Distance, row.Risk, 1.0 / rows.Count())))
            .ToArray();
        var shapes =
            from sparseness in WeightsTried
            from extremity in WeightsTried
            from atomsOnly in WeightsTried
            select new ErrorModel(MeanError: 0, Width: 1, sparseness, extremity, atomsOnly);
        var shape = shapes.MinBy(candidate => Cost(candidate, residuals, compounds.Count))!;

        var meanError = new ErrorSummary(compounds.SelectMany(rows => rows)).Mean;
        var scale = compounds[0].First().Property.Errors;
        return shape with
        {
            MeanError = meanError * scale.StoredPerReported,
            Width = RoundUp(ConformalWidth(shape, residuals, compounds.Count)),
        };
    }

    /// <summary>
    /// Minus the log-likelihood of Laplace errors at their best scale, and a price for each weight used.
    /// </summary>
    private static double Cost(ErrorModel shape, Residual[] residuals, int compounds)
    {
        var scale =
            residuals.Sum(residual => residual.Weight * residual.Size / shape.HalfWidth(residual.Risk)) / compounds;
        var widening = residuals.Sum(residual => residual.Weight * Math.Log(shape.HalfWidth(residual.Risk)));
        double[] weights = [shape.SparsenessWeight, shape.ExtremityWeight, shape.AtomsOnlyWeight];
        return (compounds * Math.Log(scale + 1e-12)) + widening + (Evidence * weights.Count(weight => weight > 0));
    }

    /// <summary>
    /// The width that will hold a new compound's residual 95 % of the time. Among n residuals like it, that is the one
    /// of rank 0.95 (n + 1).
    /// </summary>
    private static double ConformalWidth(ErrorModel shape, Residual[] residuals, int compounds)
    {
        var rising = residuals
            .Select(residual => (Size: residual.Size / shape.HalfWidth(residual.Risk), residual.Weight))
            .Order()
            .ToList();
        var stillToHold = Confidence * (compounds + 1);
        foreach (var (size, weight) in rising)
        {
            stillToHold -= weight;
            if (stillToHold <= 1e-9)
            {
                return size;
            }
        }

        return rising[^1].Size;
    }

    // To the four digits that a table stores, so that the residual which sets the width stays inside it on every
    // processor.
    private static double RoundUp(double width)
    {
        var lastDigit = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(width, 1e-12))) - 3);
        return Math.Ceiling(width / lastDigit) * lastDigit;
    }

    private readonly record struct Residual(double Size, Risk Risk, double Weight);
}

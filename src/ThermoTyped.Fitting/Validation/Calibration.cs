namespace ThermoTyped.Fitting;

/// <summary>Finds the error model for residuals of compounds that a fit did not see.</summary>
internal static class Calibration
{
    /// <summary>With fewer, even the largest residual is no 95 % bound.</summary>
    public const int FewestCompounds = 19;

    // Each way of widening must raise the log-likelihood by this much, or it is taken for chance.
    private const double Evidence = 1.5;

    private static readonly double[] Factors = [0, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128, 256];

    public static ErrorModel? Of(IEnumerable<Comparison> unseen)
    {
        var compounds = unseen
            .Where(row => row.Estimate is not null && double.IsFinite(Miss(row)))
            .GroupBy(row => row.Measurement.Substance.Name)
            .ToList();
        if (compounds.Count < FewestCompounds)
        {
            return null;
        }

        // Each compound counts once, however many temperatures it has.
        var rows = compounds
            .SelectMany(compound => compound.Select(row => (Miss: Miss(row), row.Risk, Weight: 1.0 / compound.Count())))
            .ToArray();
        var shape = (
            from sparse in Factors
            from hot in Factors
            from atoms in Factors
            select new ErrorModel(0, 1, sparse, hot, atoms)
        ).MinBy(model =>
        {
            // The Laplace likelihood, at its best scale.
            var scale = rows.Sum(row => row.Weight * row.Miss / model.HalfWidth(row.Risk)) / compounds.Count;
            return (compounds.Count * Math.Log(scale + 1e-12))
                + rows.Sum(row => row.Weight * Math.Log(model.HalfWidth(row.Risk)))
                + (Evidence * (Math.Sign(model.Sparse) + Math.Sign(model.Hot) + Math.Sign(model.AtomsOnly)));
        })!;

        // The conformal rank: of n + 1 exchangeable residuals, the new one is within it 95 % of the time.
        var (needed, width) = (0.95 * (compounds.Count + 1), 0.0);
        foreach (
            var (miss, weight) in rows.Select(row => (row.Miss / shape.HalfWidth(row.Risk), row.Weight))
                .Order()
                .TakeWhile(_ => needed > 1e-9)
        )
        {
            (needed, width) = (needed - weight, miss);
        }

        // Rounded up to the digits that a table stores, so that the residual which sets the width stays inside it on every processor.
        var digit = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(width, 1e-12))) - 3);
        var summary = new ErrorSummary(compounds.SelectMany(compound => compound));
        return shape with
        {
            MeanError = summary.Mean * (compounds[0].First().Property == Property.FormationEnthalpy ? 1000 : 1),
            Width = Math.Ceiling(width / digit) * digit,
        };
    }

    /// <summary>A built-in method's row of intervals.csv, and all its comparisons with that interval.</summary>
    public static (string Key, string Numbers, List<Comparison> Rows) OfPublished(
        Method method,
        List<Comparison> unseen,
        IEnumerable<Comparison> all
    ) =>
        Of(unseen) is { } errors
            ? (
                ErrorModel.Key(method.Name, unseen[0].Property, unseen[0].Measurement.Substance.IsOrganic),
                errors.Write(","),
                [.. all.Select(row => row.With(errors))]
            )
            : throw new InvalidOperationException($"Too few compounds calibrate {method}.");

    public static string Write(this ErrorModel errors, string separator) =>
        string.Join(
            separator,
            errors.MeanError.Text("G4"),
            errors.Width.Text("G4"),
            errors.Sparse.Text(),
            errors.Hot.Text(),
            errors.AtomsOnly.Text()
        );

    private static double Miss(Comparison row) =>
        Math.Abs(
            row.Property == Property.FormationEnthalpy
                ? 1000 * row.Error!.Value
                : Math.Log(row.Estimate!.Value / row.Measurement.Value)
        );
}

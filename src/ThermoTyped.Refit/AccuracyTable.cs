using MathNet.Numerics.Statistics;

namespace ThermoTyped.Refit;

/// <summary>
/// A table of errors in the manual. A row with no label is about the same compounds as the one above.
/// </summary>
/// <param name="isTabulated">Whether the reference table has a row's property of its substance.</param>
/// <param name="page">The page of the manual that has the table.</param>
internal sealed class AccuracyTable(Func<Comparison, bool> isTabulated, string page = "docs/accuracy.md")
{
    private const int FewestTabulated = 10;

    // The compounds that a class needs for its share of intervals to mean much.
    private const int LargeClass = 50;

    private const int MeanColumn = 5;

    private const string Heading = """
        | Property and compounds | Method | Basis | Compounds | Coverage | Mean | Median | Worst | Bias | Interval holds | By class |
        |---|---|---|--:|--:|--:|--:|--:|--:|--:|--:|
        """;

    private readonly List<(string[] Cells, double Mean)> _rows = [];

    /// <summary>Users get no estimate for what is tabulated, so that is scored apart.</summary>
    /// <remarks>With a unit, the errors are in that and not in percent.</remarks>
    public void AddFitted(string label, IEnumerable<Comparison> rows, string? unit = null)
    {
        var byTabulated = rows.ToLookup(isTabulated);
        Add(label, Method.Fitted, "kept back", byTabulated[false].Where(row => KeptBack.Holds(row.Measurement)), unit);
        Add("", Method.Fitted, "cross-validated", byTabulated[false], unit);
        if (byTabulated[true].DistinctBy(row => row.Measurement.Compound).Count() >= FewestTabulated)
        {
            Add("", Method.Fitted, "tabulated substances", byTabulated[true], unit);
        }
    }

    /// <summary>For a fit that was cross-validated by sets of components.</summary>
    public void AddSystems(string label, IEnumerable<Comparison> rows)
    {
        Add(label, Method.Fitted, "kept back", rows.Where(row => KeptBack.HoldsSystem(row.Measurement.Substance)));
        Add("", Method.Fitted, "cross-validated", rows);
    }

    /// <summary>For what a measured point gains. Only the kept-back fifth was not used to calibrate that.</summary>
    public void AddWithAndWithout(string label, List<Comparison> moved, List<Comparison> unmoved)
    {
        Add(label, Method.Fitted, "kept back", moved.Where(row => KeptBack.Holds(row.Measurement)));
        Add("", Method.Fitted, "kept back, without the point", unmoved.Where(row => KeptBack.Holds(row.Measurement)));
        Add("", Method.Fitted, "cross-validated", moved);
        Add("", Method.Fitted, "cross-validated, without the point", unmoved);
    }

    /// <summary>For rows that need only the one figure, as a subset for comparing with a paper does.</summary>
    public void AddCrossValidated(string label, IEnumerable<Comparison> rows) =>
        Add(label, Method.Fitted, "cross-validated", rows.Where(row => !isTabulated(row)));

    /// <summary>
    /// Adds a published method's row. With no label it stands under the fit's rows, and leaves the tabulated substances
    /// out as they do.
    /// </summary>
    public void AddPublished(Method method, IEnumerable<Comparison> rows, string label = "") =>
        Add(label, method, "as published", rows.Where(row => label.Length > 0 || !isTabulated(row)));

    /// <summary>
    /// The page, in which each mean error that answers quote is bold. Every one of them must have a row.
    /// </summary>
    public WrittenFile ToFile(List<double> quotedErrors)
    {
        foreach (var quoted in quotedErrors)
        {
            var cells = _rows.Find(row => Math.Abs(row.Mean - quoted) < 1e-9).Cells
                ?? throw new InvalidOperationException($"Answers would quote an error of {quoted}, which has no row.");
            cells[MeanColumn] = $"**{cells[MeanColumn].Trim('*')}**";
        }

        return WrittenFile.WithTable(
            page,
            _rows.Select(row => $"| {string.Join(" | ", row.Cells)} |").Prepend(Heading)
        );
    }

    /// <summary>The lowest and the highest share of intervals that hold, among the large classes.</summary>
    private static string ByClass(IEnumerable<Comparison> rows)
    {
        var classes = rows.Where(row => row.Interval is not null)
            .GroupBy(row => row.Measurement.Class, (_, same) => new ErrorSummary(same));
        var shares = classes
            .Where(errors => errors.Compounds >= LargeClass)
            .Select(errors => 100 * errors.IntervalHolds)
            .ToList();
        return shares.Count > 1 ? $"{shares.Min().Fixed(0)} to {shares.Max().Fixed(0)} %" : "";
    }

    private static double[] AbsoluteFigures(IEnumerable<Comparison> rows)
    {
        var errors = rows.Select(row => row.Estimate - row.Measurement.Value).OfType<double>().ToList();
        var sizes = errors.ConvertAll(Math.Abs);
        return [sizes.Mean(), sizes.Median(), sizes.Maximum(), errors.Mean()];
    }

    private void Add(string label, Method method, string basis, IEnumerable<Comparison> rows, string? ownUnit = null)
    {
        var errors = new ErrorSummary(rows);
        var unit = ownUnit ?? errors.Unit;
        var isPercent = unit == "%";
        var figures = ownUnit is null ? [errors.Mean, errors.Median, errors.Worst, errors.Bias] : AbsoluteFigures(rows);
        string[] cells =
        [
            isPercent || label.Length == 0 ? label : $"{label}, in {unit}",
            method.Name,
            basis,
            errors.Compounds.Text(),
            errors.Coverage.Percent(),
            .. figures.Select(figure => figure.Fixed(1) + (isPercent ? " %" : "")),
            errors.IntervalHolds.Percent(),
            ByClass(rows),
        ];
        _rows.Add((cells, figures[0]));
    }
}

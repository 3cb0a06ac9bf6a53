using System.Text.RegularExpressions;
using MathNet.Numerics.Statistics;

namespace ThermoTyped.Refit;

/// <summary>
/// The table of errors in docs/accuracy.md. A row with no label is about the same compounds as the one above.
/// </summary>
/// <param name="isCommon">Whether a row is of a tabulated substance.</param>
internal sealed partial class AccuracyTable(Func<Comparison, bool> isCommon)
{
    private const string Page = "docs/accuracy.md";

    private const int FewestCommon = 10;

    // The compounds that a class needs for its share of intervals to mean much.
    private const int LargeClass = 50;

    private const int MeanColumn = 5;

    private const string Heading = """
        | Property and compounds | Method | Basis | Compounds | Coverage | Mean | Median | Worst | Bias | Interval holds | By class |
        |---|---|---|--:|--:|--:|--:|--:|--:|--:|--:|
        """;

    private readonly List<(string[] Cells, double Mean)> _rows = [];

    /// <summary>Users get the common substances from the reference table, so those are scored apart.</summary>
    /// <remarks>With a unit, the errors are in that and not in percent.</remarks>
    public void AddFitted(string label, IEnumerable<Comparison> rows, string? unit = null)
    {
        var byCommon = rows.ToLookup(isCommon);
        Add(label, Method.Fitted, "kept back", byCommon[false].Where(row => KeptBack.Holds(row.Measurement)), unit);
        Add("", Method.Fitted, "cross-validated", byCommon[false], unit);
        if (byCommon[true].DistinctBy(row => row.Measurement.Compound).Count() >= FewestCommon)
        {
            Add("", Method.Fitted, "common substances", byCommon[true], unit);
        }
    }

    /// <summary>For rows that need only the one figure, as a subset for comparing with a paper does.</summary>
    public void AddCrossValidated(string label, IEnumerable<Comparison> rows) =>
        Add(label, Method.Fitted, "cross-validated", rows.Where(row => !isCommon(row)));

    /// <summary>
    /// Adds a published method's row. With no label it stands under the fit's rows, and leaves the common substances
    /// out as they do.
    /// </summary>
    public void AddPublished(Method method, IEnumerable<Comparison> rows, string label = "") =>
        Add(label, method, "as published", rows.Where(row => label.Length > 0 || !isCommon(row)));

    public void AddTabulated(string label, Method method, IEnumerable<Comparison> rows) =>
        Add(label, method, "other compilations", rows);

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

        var lines = _rows.Select(row => $"| {string.Join(" | ", row.Cells)} |\n").Prepend(Heading + "\n");
        return new(Page, BetweenMarkers().Replace(File.ReadAllText(Page), string.Concat(lines)));
    }

    [GeneratedRegex(@"(?<=<!-- table -->\n).*(?=<!-- end -->)", RegexOptions.Singleline)]
    private static partial Regex BetweenMarkers();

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

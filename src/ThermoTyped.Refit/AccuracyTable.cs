using System.Text;
using System.Text.RegularExpressions;

namespace ThermoTyped.Refit;

/// <summary>
/// The table of errors in docs/accuracy.md. A row with no label is about the same compounds as the one above.
/// </summary>
internal sealed partial class AccuracyTable
{
    private const string Page = "docs/accuracy.md";

    private readonly StringBuilder _rows = new(
        "| Property and compounds | Method | Basis | Compounds | Coverage | Mean | Median | Worst | Bias | Interval holds |\n"
            + "|---|---|---|--:|--:|--:|--:|--:|--:|--:|\n"
    );

    public void AddFitted(string label, IEnumerable<Comparison> rows) =>
        Add(label, Method.Fitted, "cross-validated", rows);

    public void AddPublished(Method method, IEnumerable<Comparison> rows, string label = "") =>
        Add(label, method, "as published", rows);

    public void AddTabulated(string label, Method method, IEnumerable<Comparison> rows) =>
        Add(label, method, "other compilations", rows);

    public WrittenFile ToFile() => new(Page, BetweenMarkers().Replace(File.ReadAllText(Page), _rows.ToString()));

    [GeneratedRegex(@"(?<=<!-- table -->\n).*(?=<!-- end -->)", RegexOptions.Singleline)]
    private static partial Regex BetweenMarkers();

    private void Add(string label, Method method, string basis, IEnumerable<Comparison> rows)
    {
        var errors = new ErrorSummary(rows);
        var isPercent = errors.Unit == "%";
        double[] figures = [errors.Mean, errors.Median, errors.Worst, errors.Bias];
        string[] cells =
        [
            isPercent ? label : $"{label}, in {errors.Unit}",
            method.Name,
            basis,
            errors.Compounds.Text(),
            errors.Coverage.Percent(),
            .. figures.Select(figure => figure.Fixed(1) + (isPercent ? " %" : "")),
            errors.IntervalHolds.Percent(),
        ];
        _rows.Append("| ").AppendJoin(" | ", cells).Append(" |\n");
    }
}

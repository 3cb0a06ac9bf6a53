namespace ThermoTyped.Queries;

/// <summary>A paper's regression, with its statistics.</summary>
/// <param name="Fit">The fit.</param>
/// <param name="WithoutConstant">The same with no constant, if its constant is to be tested.</param>
/// <param name="Lines">The line of each measurement that was fitted.</param>
internal sealed record PaperResult(PaperFit Fit, PaperFit? WithoutConstant, List<int> Lines) : IFitResult
{
    private const int MostListed = 60;

    // Null for a model that no kind of table holds.
    private readonly string? _table = Fit.ToTable();

    private Regression Regression => Fit.Regression;

    public void WriteTable(TextWriter writer)
    {
        if (_table is not null)
        {
            writer.Write(_table);
            return;
        }

        writer.WriteCsv(["term", "coefficient", "standard_error"]);
        foreach (var (j, term) in Fit.Terms.Index())
        {
            writer.WriteCsv([term, Regression.Coefficients[j].Full(), Regression.StandardErrors[j].Full()]);
        }
    }

    public void WriteSummary(TextWriter writer, Phrasing phrasing)
    {
        FitErrors.Write(writer, ("in-sample", new(Fit.Fitted)), ("leaving each compound out", new(Fit.CrossValidated)));
        WriteStatistics(writer);

        var fittedExactly = Fit.Fitted.Where((_, i) => Regression.Leverages[i] > 1 - 1e-6);
        WriteList(
            writer,
            "The data cannot tell these ions apart, and new salts of them get arbitrary values",
            Fit.Undetermined
        );
        WriteList(writer, "Outliers beyond 3 standard deviations", Regression.Outliers.Select(DescribeOutlier));
        WriteList(
            writer,
            "Fitted exactly whatever their value (leverage 1)",
            fittedExactly.Select(row => row.Measurement.Substance.Name).Distinct()
        );
        if (_table is null)
        {
            writer.WriteLine(
                "No kind of table holds this model, "
                    + $"so its coefficients are a plain list that {phrasing.TableLoader} cannot load."
            );
        }
    }

    public void WriteCovariance(TextWriter writer)
    {
        writer.WriteCsv(["term", .. Fit.Terms]);
        foreach (var (j, term) in Fit.Terms.Index())
        {
            writer.WriteCsv([term, .. Fit.Terms.Select((_, k) => Regression.Covariance(j, k).Full())]);
        }
    }

    private static void WriteList(TextWriter writer, string title, IEnumerable<string> items)
    {
        var all = items.ToList();
        if (all.Count == 0)
        {
            return;
        }

        var more = all.Count > MostListed ? $" and {all.Count - MostListed} more" : "";
        writer.WriteLine(Layout.Printable($"{title}: {string.Join(", ", all.Take(MostListed))}{more}."));
    }

    private void WriteStatistics(TextWriter writer)
    {
        writer.WriteLine(
            $"\nr² {Regression.RSquared.Fixed(4)}, standard deviation {Regression.StandardDeviation.Rounded(4)}, "
                + $"rank {Regression.Rank} of {Fit.Terms.Count} coefficients."
        );
        if (WithoutConstant is not null && Regression.FTest(WithoutConstant.Regression) is { F: not double.NaN } test)
        {
            writer.WriteLine(
                $"F test of the constant, against williams-1: F = {test.F.Rounded(4)}, p = {test.Probability.Fixed(4)}."
            );
        }

        if (Regression.Rank < Fit.Terms.Count)
        {
            writer.WriteLine(
                "The design is singular, as charge balance alone makes it. "
                    + "Only the sums of the coefficients over a neutral salt mean anything."
            );
        }
    }

    private string DescribeOutlier(int index)
    {
        var row = Fit.Fitted[index];
        return $"{row.Measurement.Substance} (line {Lines[index]}, {row.Error!.Value.Fixed(1)} %)";
    }
}

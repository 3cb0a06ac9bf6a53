namespace ThermoTyped.Cli;

/// <summary>What a fit has to say of itself.</summary>
internal static class FitReport
{
    public static void WriteErrors(TextWriter writer, params (string Basis, IReadOnlyList<Comparison> Rows)[] results)
    {
        var summaries = results.Select(result => (result.Basis, Errors: new ErrorSummary(result.Rows))).ToList();
        writer.WriteTable([
            [$"errors in {summaries[0].Errors.Unit}", .. ErrorColumns.Heading],
            .. summaries.Select(row => (string[])[row.Basis, .. ErrorColumns.Cells(row.Errors)]),
        ]);
        if (double.IsNaN(summaries[^1].Errors.IntervalHolds))
        {
            writer.WriteLine(
                "Too few compounds could be cross-validated to calibrate a 95 % interval, so the table has none."
            );
        }
    }

    public static void Write(TextWriter writer, PaperFit fit, PaperFit? withoutConstant, List<int> lines, bool isTable)
    {
        var regression = fit.Regression;
        WriteErrors(writer, ("in-sample", fit.Fitted), ("leaving each compound out", fit.CrossValidated));
        writer.WriteLine(
            $"\nr² {regression.RSquared.Fixed(4)}, standard deviation {regression.StandardDeviation.Rounded(4)}, rank {regression.Rank} of {fit.Terms.Count} coefficients."
        );
        if (
            withoutConstant is not null
            && regression.FTest(withoutConstant.Regression) is var (f, probability)
            && !double.IsNaN(f)
        )
        {
            writer.WriteLine(
                $"F test of the constant, against williams-1: F = {f.Rounded(4)}, p = {probability.Fixed(4)}."
            );
        }

        if (regression.Rank < fit.Terms.Count)
        {
            writer.WriteLine(
                "The design is singular, as charge balance alone makes it. The coefficients are the smallest that fit: only their sums over a neutral salt mean anything."
            );
        }

        List(
            writer,
            "The data cannot tell these ions apart, and new salts of them get arbitrary values",
            fit.Undetermined
        );
        List(
            writer,
            "Outliers beyond 3 standard deviations",
            regression.Outliers.Select(i =>
                $"{fit.Fitted[i].Measurement.Substance} (line {lines[i]}, {fit.Fitted[i].Error!.Value.Fixed(1)} %)"
            )
        );
        List(
            writer,
            "Fitted exactly whatever their value (leverage 1)",
            fit.Fitted.Where((_, i) => regression.Leverages[i] > 1 - 1e-6)
                .Select(row => row.Measurement.Substance.Name)
                .Distinct()
        );
        if (!isTable)
        {
            writer.WriteLine(
                "No kind of table holds this model, so its coefficients are a plain list that --table cannot load."
            );
        }
    }

    public static void WriteCoefficients(TextWriter writer, PaperFit fit)
    {
        writer.WriteCsv(["term", "coefficient", "standard_error"]);
        foreach (var (j, term) in fit.Terms.Index())
        {
            writer.WriteCsv([
                term,
                Layout.Full(fit.Regression.Coefficients[j]),
                Layout.Full(fit.Regression.StandardErrors[j]),
            ]);
        }
    }

    public static void WriteCovariance(TextWriter writer, PaperFit fit)
    {
        writer.WriteCsv(["term", .. fit.Terms]);
        foreach (var (j, term) in fit.Terms.Index())
        {
            writer.WriteCsv([term, .. fit.Terms.Select((_, k) => Layout.Full(fit.Regression.Covariance(j, k)))]);
        }
    }

    private static void List(TextWriter writer, string title, IEnumerable<string> items)
    {
        if (items.ToList() is { Count: > 0 } all)
        {
            writer.WriteLine(
                Terminal.Printable(
                    $"{title}: {string.Join(", ", all.Take(60))}{(all.Count > 60 ? $" and {all.Count - 60} more" : "")}."
                )
            );
        }
    }
}

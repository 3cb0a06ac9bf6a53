namespace ThermoTyped.Queries;

/// <summary>Each measurement beside what one method made of it.</summary>
internal sealed record MethodResult(Method Method, IReadOnlyList<Comparison> Rows)
{
    public IEnumerable<Comparison> Answered => Rows.Where(row => row.Estimate is not null);
}

/// <summary>The methods' errors, and the rows that none could use.</summary>
internal sealed record ValidateReport(
    Property Property,
    List<MethodResult> Results,
    List<MethodResult> Plotted,
    List<RowError> RefusedRows,
    WarningList Warnings
)
{
    private const int WorstListed = 5;

    public void WriteText(TextWriter writer)
    {
        var summaries = Summaries().ToList();
        var rows = summaries.Select(summary =>
            (string[])[summary.Method, summary.Class, .. ErrorColumns.Cells(summary.Errors)]
        );
        writer.WriteLine($"Absolute errors and bias of the {Property.Label}, in {summaries[0].Errors.Unit}\n");
        writer.WriteTable([
            ["method", "class", .. ErrorColumns.Heading],
            .. rows,
        ]);
        writer.WriteLine("\nWorst compounds");
        writer.WriteTable(
            [
                ["method", "compound", "K", "measured", "estimate", "error"],
                .. Results.SelectMany(Worst),
            ],
            indent: "  "
        );
        writer.WriteLine(
            "\nA compound that a method was fitted to flatters it. "
                + "The tables of 'fitted' saw most compounds in the handbooks."
        );
    }

    public void WriteCsv(TextWriter writer)
    {
        writer.WriteCsv([
            "method",
            "class",
            "rows",
            "compounds",
            "coverage",
            "mean",
            "median",
            "worst",
            "bias",
            "interval_holds",
            "error_unit",
        ]);
        foreach (var (method, label, errors) in Summaries())
        {
            double[] numbers =
            [
                errors.Rows,
                errors.Compounds,
                errors.Coverage,
                errors.Mean,
                errors.Median,
                errors.Worst,
                errors.Bias,
                errors.IntervalHolds,
            ];
            writer.WriteCsv([
                method,
                label,
                .. numbers.Select(value => double.IsNaN(value) ? "" : value.Full()),
                errors.Unit,
            ]);
        }
    }

    public string ParityPlot()
    {
        var scatters = Plotted.ConvertAll(result => new Scatter(
            result.Method.Name,
            [.. result.Answered.Select(row => (row.Measurement.Value, row.Estimate!.Value))]
        ));
        return SvgCharts.Parity(Property, scatters);
    }

    private static IEnumerable<string[]> Worst(MethodResult result)
    {
        var worstFirst = result.Answered.OrderByDescending(row => Math.Abs(row.Error!.Value));
        foreach (var row in worstFirst.DistinctBy(row => row.Measurement.Substance.Name).Take(WorstListed))
        {
            var measurement = row.Measurement;
            var temperature = measurement.Conditions.MeltingPoint ?? measurement.Conditions.Temperature;
            yield return
            [
                result.Method.Name,
                measurement.Substance.Name,
                temperature.Kelvin.Full(),
                measurement.Value.Rounded(),
                row.Estimate!.Value.Rounded(),
                row.Error!.Value.Fixed(1),
            ];
        }
    }

    /// <summary>For each method, all the rows and then each class of them.</summary>
    private IEnumerable<(string Method, string Class, ErrorSummary Errors)> Summaries()
    {
        foreach (var (method, rows) in Results)
        {
            yield return (method.Name, "all", new(rows));

            var classes = rows.GroupBy(row => row.Measurement.Class).Where(same => same.Key.Length > 0);
            foreach (var same in classes.OrderBy(same => same.Key, StringComparer.Ordinal))
            {
                yield return (method.Name, same.Key, new(same));
            }
        }
    }
}

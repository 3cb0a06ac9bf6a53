namespace ThermoTyped.Cli;

/// <summary>How the methods fare against a file of measurements.</summary>
internal sealed class ValidateCommand : Verb
{
    private const int WorstListed = 5;

    private readonly Func<ParseResult, Terminal, Sheet> _sheet;
    private readonly Func<ParseResult, Property> _property;
    private readonly Func<ParseResult, List<Method>> _methods;
    private readonly Func<ParseResult, Conditions> _defaults;
    private readonly Func<ParseResult, string?> _measured,
        _plot,
        _output;
    private readonly Func<ParseResult, string> _format;

    public ValidateCommand()
        : base(
            "validate",
            "Compares methods with measurements: coverage, errors, bias and how often the interval holds, overall and by the column class.",
            "measured.csv --property solid-cp",
            "measured.csv --property solid-cp --method mostafa --plot parity.svg"
        )
    {
        (_sheet, _property, _methods, _measured, _defaults) = (
            AddSheet(),
            AddProperty(),
            AddMethods(),
            AddMeasured(),
            AddDefaults()
        );
        (_plot, _format, _output) = (
            Add<string>("--plot", "Also write a parity plot as SVG", "file"),
            AddChoice("--format", "How to print", "text", "csv"),
            AddOutput()
        );
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (property, csv) = (_property(parsed), _format(parsed) == "csv");
        var named = _methods(parsed).ConvertAll(method => Offering(method, property));
        using var sheet = _sheet(parsed, terminal);
        var rows = new Questions(sheet, property, _defaults(parsed), terminal).Measurements(_measured(parsed));
        var results = (named.Count > 0 ? named : Method.All.Where(method => method.Properties.Contains(property)))
            .Select(method =>
                (Method: method.Name, Rows: Comparison.Of(property, rows.Select(row => row.Measurement), method))
            )
            .Where((result, rank) => rank == 0 || named.Count > 0 || result.Rows.Any(row => row.Estimate is not null))
            .ToList();
        var summaries = (
            from result in results
            from part in result
                .Rows.Where(row => row.Measurement.Class.Length > 0)
                .GroupBy(row => row.Measurement.Class)
                .OrderBy(same => same.Key, StringComparer.Ordinal)
                .Select(same => (Class: same.Key, Rows: same.AsEnumerable()))
                .Prepend(("all", result.Rows))
            select (result.Method, part.Class, Errors: new ErrorSummary(part.Rows))
        ).ToList();

        terminal.Write(_output(parsed), writer =>
        {
            if (csv)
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
                summaries.ForEach(row =>
                    writer.WriteCsv([
                        row.Method,
                        row.Class,
                        .. Numbers(row.Errors).Select(value => double.IsNaN(value) ? "" : Layout.Full(value)),
                        row.Errors.Unit,
                    ])
                );
                return;
            }

            writer.WriteLine($"Absolute errors and bias of the {property.Label}, in {summaries[0].Errors.Unit}\n");
            writer.WriteTable([
                ["method", "class", .. ErrorColumns.Heading],
                .. summaries.Select(row => (string[])[row.Method, row.Class, .. ErrorColumns.Cells(row.Errors)]),
            ]);
            writer.WriteLine("\nWorst compounds");
            writer.WriteTable(
                [
                    ["method", "compound", "K", "measured", "estimate", "error"],
                    .. results.SelectMany(result => Worst(result.Method, result.Rows)),
                ],
                "  "
            );
            writer.WriteLine(
                "\nA compound that a method was fitted to flatters it. The tables of 'fitted' saw most compounds in the handbooks."
            );
        });
        if (_plot(parsed) is { } plot)
        {
            var points = results.ConvertAll(result =>
                (
                    result.Method,
                    result
                        .Rows.Where(row => row.Estimate is not null)
                        .Select(row => (row.Measurement.Value, row.Estimate!.Value))
                        .ToList()
                )
            );
            terminal.Write(plot, writer =>
                writer.Write(Charts.Parity(property, named.Count == 0 && points.Count > 1 ? points[1..] : points))
            );
        }

        // A gap in a method's coverage is a finding. A row that no method could use is an error.
        return ReportRows(
            terminal,
            sheet.Name,
            [
                .. rows.Zip(results[0].Rows, (row, result) =>
                        (
                            row.Line,
                            Error: row.Error
                                ?? (result.Refusal?.Kind == RefusalKind.InvalidValue ? result.Refusal.Message : null)
                        )
                    )
                    .Where(row => row.Error is not null)
                    .Select(row => (row.Line, row.Error!)),
            ]
        );
    }

    private static double[] Numbers(ErrorSummary errors) =>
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

    private static IEnumerable<string[]> Worst(string method, IEnumerable<Comparison> rows) =>
        rows.Where(row => row.Error is not null)
            .OrderByDescending(row => Math.Abs(row.Error!.Value))
            .DistinctBy(row => row.Measurement.Substance.Name)
            .Take(WorstListed)
            .Select(row =>
                new[]
                {
                    method,
                    row.Measurement.Substance.Name,
                    Layout.Full(
                        (row.Measurement.Conditions.MeltingPoint ?? row.Measurement.Conditions.Temperature).Kelvin
                    ),
                    row.Measurement.Value.Rounded(),
                    row.Estimate!.Value.Rounded(),
                    row.Error!.Value.Fixed(1),
                }
            );
}

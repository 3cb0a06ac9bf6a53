namespace ThermoTyped.Cli;

/// <summary>From a file of measurements to a coefficient table.</summary>
internal sealed class FitCommand : Verb
{
    private readonly Func<ParseResult, Terminal, Sheet> _sheet;
    private readonly Func<ParseResult, Property> _property;
    private readonly Func<ParseResult, string> _model;
    private readonly Func<ParseResult, string?> _measured,
        _weights,
        _ratio,
        _covariance,
        _output;
    private readonly Func<ParseResult, int?> _folds;

    public FitCommand()
        : base(
            "fit",
            "Fits a coefficient table to measurements, for --table or for the generator. The table goes to --output or stdout, and a report to the other stream.",
            "measured.csv --property solid-cp --output lab-table.csv",
            "melts.csv --property fusion-enthalpy --model williams-2 --output lab-melting.csv"
        )
    {
        (_sheet, _property, _measured) = (AddSheet(), AddProperty(), AddMeasured());
        _model = AddChoice(
            "--model",
            "The fit behind the method fitted, or a paper's least squares",
            "regularised",
            "mostafa",
            "williams-1",
            "williams-2",
            "williams-3",
            "williams-4"
        );
        _weights = Add<string>("--weights", "A column of weights", "column");
        _ratio = Add<string>("--ratio", "The column of the ratio in williams-4 [default: ratio]", "column");
        _folds = Add<int?>(
            "--folds",
            "The folds of the regularised fit's cross-validation by compound [default: 10]",
            "n"
        );
        _covariance = Add<string>("--covariance", "Also write a paper's fit's covariance matrix as CSV", "file");
        _output = AddOutput();
    }

    private delegate bool Attempt<T>(IEnumerable<Measurement> measurements, out T? fit, out Refusal? refusal);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var (property, output, folds) = (_property(parsed), _output(parsed), _folds(parsed) ?? 10);
        var model =
            _model(parsed) == "regularised"
                ? (PaperModel?)null
                : Choose("--model", _model(parsed), Enum.GetValues<PaperModel>(), known => known.ToString());
        if (folds is < 2 or > 100 || (model is null && _covariance(parsed) is not null))
        {
            throw new UsageException(
                folds is < 2 or > 100 ? "--folds takes 2 to 100." : "--covariance needs a paper's --model."
            );
        }

        using var sheet = _sheet(parsed, terminal);
        var rows = new Questions(sheet, property, new(), terminal).Measurements(
            _measured(parsed),
            _weights(parsed),
            model == PaperModel.Williams4 ? _ratio(parsed) ?? "ratio" : null
        );
        var refused = rows.Where(row => row.Error is not null).Select(row => (row.Line, row.Error!)).ToList();
        var usable = rows.Where(row => row.Error is null).Select(row => (row.Line, row.Measurement)).ToList();
        var report = output is null or "-" ? terminal.Error : terminal.Out;
        try
        {
            if (model is { } paper)
            {
                var fit = Fit(
                    usable,
                    refused,
                    (IEnumerable<Measurement> data, out PaperFit? result, out Refusal? refusal) =>
                        PaperFit.TryRun(paper, property, data, out result, out refusal)
                );
                var plain =
                    paper == PaperModel.Williams2
                        ? PaperFit.Run(PaperModel.Williams1, property, usable.Select(row => row.Measurement))
                        : null;
                var table = fit.ToTable();
                terminal.Write(
                    output,
                    table is null ? writer => FitReport.WriteCoefficients(writer, fit) : writer => writer.Write(table)
                );
                FitReport.Write(report, fit, plain, usable.ConvertAll(row => row.Line), isTable: table is not null);
                if (_covariance(parsed) is { } path)
                {
                    terminal.Write(path, writer => FitReport.WriteCovariance(writer, fit));
                }
            }
            else
            {
                var fit = Fit(
                    usable,
                    refused,
                    (IEnumerable<Measurement> data, out RegularisedFit? result, out Refusal? refusal) =>
                        RegularisedFit.TryRun(property, data, out result, out refusal, folds)
                );
                terminal.Write(output, writer => writer.Write(fit.ToTable()));
                FitReport.WriteErrors(report, ($"cross-validated, {folds} folds by compound", fit.CrossValidated));
            }
        }
        finally
        {
            ReportRows(terminal, sheet.Name, refused);
        }

        return refused.Count == 0 ? Tool.Done : Tool.Refused;
    }

    /// <summary>Sets aside each row that the fit refuses, until it has none to refuse.</summary>
    private static T Fit<T>(
        List<(int Line, Measurement Measurement)> usable,
        List<(int Line, string Error)> refused,
        Attempt<T> attempt
    )
    {
        while (true)
        {
            if (attempt(usable.Select(row => row.Measurement), out var fit, out var refusal))
            {
                return fit!;
            }

            var index = refusal!.Position ?? throw new InputException(refusal.Message);
            refused.Add((usable[index].Line, $"Left out of the fit. {refusal.Message}"));
            usable.RemoveAt(index);
        }
    }
}

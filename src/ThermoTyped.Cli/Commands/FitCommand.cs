namespace ThermoTyped.Cli;

internal sealed class FitCommand : Verb
{
    private readonly SheetOptions _sheet;
    private readonly Option<string> _measured;
    private readonly ChoiceOption<PaperModel?> _model;
    private readonly Option<string> _base;
    private readonly Option<string> _weights;
    private readonly Option<string> _ratio;
    private readonly Option<int?> _folds;
    private readonly OutputOption _covariance;
    private readonly OutputOption _output;

    public FitCommand()
        : base(
            "fit",
            "Fits a coefficient table to measurements, for --table or for the generator. "
                + "The table goes to --output or stdout, and a report to the other stream.",
            "measured.csv --property solid-cp --output lab-table.csv",
            "few-salts.csv --property solid-cp --base fitted --output lab-table.csv",
            "melts.csv --property fusion-enthalpy --model williams-2 --output lab-melting.csv"
        )
    {
        _sheet = new(this);
        _measured = this.AddMeasured();
        _model = new(
            this,
            "--model",
            "The fit behind the method fitted, or a paper's least squares",
            ("regularised", null),
            ("mostafa", PaperModel.Mostafa),
            ("williams-1", PaperModel.Williams1),
            ("williams-2", PaperModel.Williams2),
            ("williams-3", PaperModel.Williams3),
            ("williams-4", PaperModel.Williams4)
        );
        _base = this.AddOption<string>(
            "--base",
            "Start from the built-in table and correct it, which suits a few measurements",
            "fitted"
        );
        _weights = this.AddOption<string>("--weights", "A column of weights", "column");
        _ratio = this.AddOption<string>("--ratio", "The column of the ratio in williams-4 [default: ratio]", "column");
        _folds = this.AddOption<int?>(
            "--folds",
            $"The folds of the regularised fit's cross-validation by compound [default: {FitQuery.DefaultFolds}]",
            "n"
        );
        _covariance = new(this, "--covariance", "Also write a paper's fit's covariance matrix as CSV");
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => [_sheet.Path(parsed)];

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var property = _sheet.ReadProperty(parsed);
        var model = _model.Read(parsed);
        var folds = parsed.GetValue(_folds) ?? FitQuery.DefaultFolds;
        if (folds is < 2 or > 100)
        {
            throw new UsageException("--folds takes 2 to 100.");
        }

        _output.Read(parsed, terminal, FileKind.Csv);
        if (_covariance.Read(parsed, terminal, FileKind.Csv) is not null && model is null)
        {
            throw new UsageException("--covariance needs a paper's --model.");
        }

        var start = parsed.GetValue(_base) is { } name ? _base.Choose(name, [Method.Fitted]) : null;
        if (start is not null && model is not null)
        {
            throw new UsageException(
                "--base is for the regularised fit. A paper's fit is always aligned with that paper's table."
            );
        }

        using var sheet = _sheet.Open(parsed, terminal);
        var query = new FitQuery(sheet, property)
        {
            Model = model,
            CorrectsBuiltIn = start is not null,
            Folds = folds,
            MeasuredColumn = parsed.GetValue(_measured),
            WeightColumn = parsed.GetValue(_weights),
            RatioColumn = parsed.GetValue(_ratio),
        };

        var report = query.Run();

        if (report.Result is { } result)
        {
            Print(result, parsed, terminal);
        }

        terminal.ReportWarnings(report.Warnings);
        var code = terminal.ReportRows(sheet.Name, report.RefusedRows);
        return report.Refusal is null ? code : throw new InputException(report.Refusal);
    }

    private void Print(IFitResult result, ParseResult parsed, Terminal terminal)
    {
        var output = parsed.GetValue(_output);
        terminal.Write(output, result.WriteTable);
        result.WriteSummary(Terminal.IsStandardOutput(output) ? terminal.Error : terminal.Out, Flags.Phrasing);
        if (result is PaperResult paper && parsed.GetValue(_covariance) is { } path)
        {
            terminal.Write(path, paper.WriteCovariance);
        }
    }
}

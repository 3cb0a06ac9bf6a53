namespace ThermoTyped.Cli;

internal sealed class ValidateCommand : Verb
{
    private readonly SheetOptions _sheet;
    private readonly MethodOptions _methods;
    private readonly Option<string> _measured;
    private readonly DefaultConditionOptions _defaults;
    private readonly OutputOption _plot;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly OutputOption _output;

    public ValidateCommand()
        : base(
            "validate",
            "Compares methods with measurements: coverage, errors, bias and how often the interval holds, "
                + "overall and by the column class.",
            "measured.csv --property solid-cp",
            "measured.csv --property solid-cp --method mostafa --plot parity.svg"
        )
    {
        _sheet = new(this);
        _methods = new(this);
        _measured = this.AddMeasured();
        _defaults = new(this);
        _plot = new(this, "--plot", "Also write a parity plot as SVG");
        _format = new(this, "--format", "How to print", ("text", ReportFormat.Text), ("csv", ReportFormat.Csv));
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => [_sheet.Path(parsed)];

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var property = _sheet.ReadProperty(parsed);
        var format = _format.ReadFor(_output, parsed, terminal);
        var plot = _plot.Read(parsed, terminal, FileKind.Svg);
        var methods = _methods.Read(parsed);
        methods.ForEach(method => MethodOptions.CheckOffers(method, property));
        using var sheet = _sheet.Open(parsed, terminal);
        var query = new ValidateQuery(sheet, property)
        {
            Methods = methods,
            Defaults = _defaults.Read(parsed),
            MeasuredColumn = parsed.GetValue(_measured),
        };

        var report = query.Run();

        terminal.Write(parsed.GetValue(_output), format == ReportFormat.Csv ? report.WriteCsv : report.WriteText);
        if (plot is not null)
        {
            terminal.Write(plot, writer => writer.Write(report.ParityPlot()));
        }

        terminal.ReportWarnings(report.Warnings);
        return terminal.ReportRows(sheet.Name, report.RefusedRows);
    }
}

namespace ThermoTyped.Cli;

internal sealed class ValidateCommand : Verb
{
    private readonly SheetOptions _sheet;
    private readonly MethodOptions _methods;
    private readonly Option<string> _measured;
    private readonly DefaultConditionOptions _defaults;
    private readonly Option<string> _plot;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly Option<string> _output;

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
        _plot = this.AddOption<string>("--plot", "Also write a parity plot as SVG", "file");
        _format = new(this, "--format", "How to print", ("text", ReportFormat.Text), ("csv", ReportFormat.Csv));
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var property = _sheet.ReadProperty(parsed);
        var format = _format.Read(parsed);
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
        if (parsed.GetValue(_plot) is { } path)
        {
            terminal.Write(path, writer => writer.Write(report.ParityPlot()));
        }

        return terminal.ReportRows(sheet.Name, report.RefusedRows);
    }
}

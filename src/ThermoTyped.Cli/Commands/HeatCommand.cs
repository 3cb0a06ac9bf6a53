namespace ThermoTyped.Cli;

internal sealed class HeatCommand : Verb
{
    private readonly MaterialSource _source;
    private readonly Option<string> _from;
    private readonly Option<string> _to;
    private readonly MaterialFlags _material;
    private readonly Option<bool> _details;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly OutputOption _output;

    public HeatCommand()
        : base(
            "heat",
            "Prints the heat that takes a compound from one temperature to another, and its sensible, transition and "
                + "latent parts. For an equation it takes the reactants to the products. Bare numbers are K and J/mol.",
            "KNO3 --from 25C --to 400C",
            "\"CaCO3 = CaO + CO2\" --from 25C --to 900C",
            "--mix \"NaNO3:60 KNO3:40\" --by mass --melting-point 222C --from 290C --to 565C",
            "--file salts.csv --from 300 --to 900 --format csv"
        )
    {
        _source = new(this);
        _from = this.AddOption<string>("--from", "The temperature to start from, such as 298.15 or 25C", "T");
        _to = this.AddOption<string>("--to", "The temperature to reach. A lower one gives a negative heat", "T");
        _material = new(this, MaterialRows.Fields);
        _details = this.AddDetails("every part of the heat, and the notes");
        _format = this.AddReportFormat();
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => _source.FileAmongArguments(parsed);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.ReadFor(_output, parsed, terminal);
        var query = new HeatQuery(
            ReadTemperature(parsed, _from),
            ReadTemperature(parsed, _to),
            _material.ReadOptions(parsed)
        );
        if (_source.ReadReactions(parsed) is [_, ..] reactions)
        {
            _material.CheckSuitsEquation(parsed);
            var ofReactions = query.Run(reactions);
            terminal.Write(parsed.GetValue(_output), writer =>
                Print(ofReactions, format, parsed.GetValue(_details), writer)
            );
            return ExitCode.Done;
        }

        var (file, compounds) = _source.Read(parsed);
        using var sheet = _source.Open(file, parsed, terminal);

        var report = sheet is null
            ? query.Run(_material.ReadValues(parsed, compounds))
            : query.Run(sheet, _material.ReadDefaults(parsed));

        var code = terminal.ReportRows(file ?? "", report.RefusedRows);
        if (report.Duties.Count == 0)
        {
            throw new InputException("There is no compound whose heat can be worked out.");
        }

        terminal.Write(parsed.GetValue(_output), writer => Print(report, format, parsed.GetValue(_details), writer));
        return code;
    }

    private static Temperature ReadTemperature(ParseResult parsed, Option<string> option)
    {
        var text = parsed.GetValue(option)
            ?? throw new UsageException(
                "Give both temperatures, as in --from 25C --to 400C. See thermotyped heat --help."
            );
        return Temperature.FromKelvin(option.Read(text, given => Units.Kelvin.Read(given)));
    }

    private static void Print(HeatReport report, ReportFormat format, bool withDetails, TextWriter writer)
    {
        switch (format)
        {
            case ReportFormat.Json:
                report.WriteJson(writer, Flags.Phrasing);
                break;
            case ReportFormat.Csv:
                report.WriteCsv(writer, Flags.Phrasing);
                break;
            default:
                report.WriteText(writer, Flags.Phrasing, withDetails);
                break;
        }
    }
}

namespace ThermoTyped.Cli;

internal sealed class EstimateCommand : Verb
{
    private readonly CompoundOptions _compounds;
    private readonly Option<string[]> _temperatures;
    private readonly ConditionOptions _conditions;
    private readonly Option<string[]> _properties;
    private readonly MethodOptions _methods;
    private readonly Option<bool> _details;
    private readonly Option<bool> _compare;
    private readonly Option<bool> _explain;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly OutputOption _output;

    public EstimateCommand()
        : base(
            "estimate",
            "Prints the properties of a compound or a mixture. Bare numbers are K, J/mol and J/(mol K).",
            "NaNO3 --temperature 500",
            "LiClO4 --temperature 400 --melting-point 509",
            "Fe2O3 --temperature 300:900:100 --format csv",
            "\"iron(III) oxide\"",
            "--smiles CCO --temperature 25C",
            "--mix \"NaNO3:60 KNO3:40\" --by mass --melting-point 222C",
            "SiCl4 --boiling-point 331",
            "--smiles c1ccc2ccccc2c1 --melting-point 353 --fusion-enthalpy 19kJ/mol --compare"
        )
    {
        _compounds = new(this);
        _temperatures = this.AddTemperatures();
        _conditions = new(this);
        _properties = this.AddOption<string[]>("--property", $"Only these: {string.Join(", ", Property.All)}", "name");
        _methods = new(this);
        _details = this.AddDetails("more properties, the notes, the phases, and the papers' values");
        _compare = this.AddOption<bool>("--compare", "Show every method that answers, side by side");
        _explain = this.AddOption<bool>("--explain", "Show the terms that add up to each value");
        _format = this.AddReportFormat();
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.ReadFor(_output, parsed, terminal);
        var query = Bind(parsed, format);
        var report = query.Run();
        if (report.Findings.Count == 0)
        {
            var method = query.Methods[0];
            throw new UsageException(
                $"{method} estimates only {string.Join(", ", method.Properties)}. "
                    + "Give the inputs of one; see thermotyped estimate --help."
            );
        }

        // Part of an answer may be shown, but does not replace a file.
        var output = parsed.GetValue(_output);
        if (report.IsComplete || (report.HasSoundAnswers && output is null))
        {
            terminal.Write(output, writer => Print(report, format, parsed.GetValue(_explain), writer));
        }

        foreach (var error in report.Errors(Flags.Phrasing))
        {
            terminal.ReportError(error);
        }

        return report.IsComplete ? ExitCode.Done : ExitCode.Refused;
    }

    private EstimateQuery Bind(ParseResult parsed, ReportFormat format)
    {
        var methods = _methods.Read(parsed);
        var compare = ReadCompare(parsed, format);
        var kelvins = parsed.ReadTemperatures(_temperatures).DefaultIfEmpty(Temperature.Standard.Kelvin);
        var properties = parsed.ReadAll(_properties, name => _properties.Choose(name, Property.All));
        var compounds = _compounds.Read(parsed);
        var conditions = _conditions.Read(parsed, compounds.FirstOrDefault() ?? Substance.Unspecified);
        var substance = compounds switch
        {
            [var only] => only,
            [] when EstimateQuery.HasEnthalpy(conditions) => Substance.Unspecified,
            _ => throw new UsageException(
                "Give one compound: a formula or a name (in quotes if it has spaces), --smiles, --groups or --mix. "
                    + "See thermotyped estimate --help."
            ),
        };
        return new(substance, conditions)
        {
            Kelvins = [.. kelvins],
            Properties = properties,
            Methods = methods,
            Compare = compare,
        };
    }

    private Compare ReadCompare(ParseResult parsed, ReportFormat format)
    {
        // Only text has details, among which are the papers' values.
        var hasDetails = format == ReportFormat.Text && (parsed.GetValue(_details) || parsed.GetValue(_explain));
        var byDefault = hasDetails ? Compare.Papers : Compare.None;
        return parsed.GetValue(_compare) ? Compare.All : byDefault;
    }

    private static void Print(EstimateReport report, ReportFormat format, bool explain, TextWriter writer)
    {
        switch (format)
        {
            case ReportFormat.Json:
                report.WriteJson(writer, Flags.Phrasing, explain);
                break;
            case ReportFormat.Csv:
                report.WriteCsv(writer, Flags.Phrasing);
                break;
            default:
                report.WriteText(writer, Flags.Phrasing, explain);
                break;
        }
    }
}

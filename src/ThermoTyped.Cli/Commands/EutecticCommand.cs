namespace ThermoTyped.Cli;

internal sealed class EutecticCommand : Verb
{
    private readonly CompoundOptions _compounds;
    private readonly Option<string> _from;
    private readonly Option<string> _to;
    private readonly OutputOption _plot;
    private readonly MethodOptions _methods;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly Option<bool> _details;
    private readonly OutputOption _output;

    public EutecticCommand()
        : base(
            "eutectic",
            "Finds the lowest-melting mixture of two to six salts or organic compounds, or searches among many.",
            "LiCl KCl --plot diagram.svg",
            "LiF NaF KF --format json",
            "LiNO3 NaNO3 KNO3 LiCl NaCl KCl ZnCl2 --from 200C --to 300C"
        )
    {
        _compounds = new(this);
        _from = this.AddOption<string>(
            "--from",
            "List all pairs and triples that melt above this, by heat per kilogram",
            "T"
        );
        _to = this.AddOption<string>("--to", "List those that melt below this", "T");
        _plot = new(this, "--plot", "Draw the diagram of two or three components as an SVG");
        _methods = new(this);
        _details = this.AddDetails("the notes, and the errors of the method");
        _format = this.AddReportFormat();
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.ReadFor(_output, parsed, terminal);
        var plot = _plot.Read(parsed, terminal, FileKind.Svg);
        var query = new EutecticQuery(_compounds.Read(parsed), _methods.Read(parsed));
        var from = parsed.ReadKelvin(_from);
        var to = parsed.ReadKelvin(_to);
        var isSearch = (from ?? to) is not null;
        if (query.Components.Count < 2)
        {
            throw new UsageException(
                "Give two or more components, each as an argument of its own. See thermotyped eutectic --help."
            );
        }

        if (plot is not null && (isSearch || query.Components.Count > 3))
        {
            throw new UsageException("--plot draws two or three components, and no search.");
        }

        if (from > to)
        {
            throw new UsageException("--from is above --to.");
        }

        if (isSearch)
        {
            var found = query.Screen(from ?? 0, to ?? double.MaxValue);
            terminal.Write(parsed.GetValue(_output), writer => Print(found, format, writer));
            return ExitCode.Done;
        }

        var eutectic = query.Run();
        if (plot is not null)
        {
            terminal.Write(plot, writer => writer.Write(DiagramPlot.Svg(eutectic)));
        }

        terminal.Write(parsed.GetValue(_output), writer => Print(eutectic, format, parsed.GetValue(_details), writer));
        return ExitCode.Done;
    }

    private static void Print(Eutectic eutectic, ReportFormat format, bool withDetails, TextWriter writer)
    {
        switch (format)
        {
            case ReportFormat.Json:
                writer.WriteJson(eutectic.ToJson());
                break;
            case ReportFormat.Csv:
                EutecticReport.WriteCsv([eutectic], writer);
                break;
            default:
                eutectic.WriteText(writer, Flags.Phrasing, withDetails);
                break;
        }
    }

    private static void Print(List<Eutectic> found, ReportFormat format, TextWriter writer)
    {
        switch (format)
        {
            case ReportFormat.Json:
                writer.WriteJson(found.ToJson());
                break;
            case ReportFormat.Csv:
                found.WriteCsv(writer);
                break;
            default:
                found.WriteText(writer);
                break;
        }
    }
}

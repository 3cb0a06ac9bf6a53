namespace ThermoTyped.Cli;

internal sealed class ReactionCommand : Verb
{
    private readonly Argument<string[]> _equation;
    private readonly Option<string[]> _temperatures;
    private readonly Option<string> _adiabaticFrom;
    private readonly MethodOptions _methods;
    private readonly IonsOption _ions;
    private readonly Option<bool> _extrapolate;
    private readonly ChoiceOption<ReportFormat> _format;
    private readonly Option<bool> _details;
    private readonly OutputOption _output;

    public ReactionCommand()
        : base(
            "reaction",
            "Prints a reaction's ΔH, ΔS, ΔG and log10 K at 1 bar, and where ΔG changes sign. "
                + "An equation with no coefficients is balanced for you.",
            "\"CaCO3 = CaO + CO2\" --temperature 300:1500:200",
            "\"CH4 + 2 O2 + 7.52 N2 -> CO2 + 2 H2O(g) + 7.52 N2\" --adiabatic-from 25C",
            "\"Fe2O3 + CO = Fe + CO2\" --temperature 800C --format json"
        )
    {
        _equation = this.AddArgument<string[]>(
            "equation",
            "Formulas or names with = or -> between the sides, in quotes. (s), (l) or (g) states a state",
            ArgumentArity.ZeroOrMore
        );
        _temperatures = this.AddTemperatures();
        _adiabaticFrom = this.AddOption<string>(
            "--adiabatic-from",
            "Also give the products' temperature with no heat lost, if the reactants start at this one",
            "T"
        );
        _methods = new(this);
        _ions = new(this);
        _extrapolate = this.AddExtrapolate();
        _details = this.AddDetails("the notes");
        _format = this.AddReportFormat();
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.ReadFor(_output, parsed, terminal);
        var words = parsed.GetValue(_equation) ?? [];
        if (words.Length == 0 || words.Count(CompoundArguments.IsEquation) > 1)
        {
            throw new UsageException("Give one equation, in quotes. See thermotyped reaction --help.");
        }

        var reaction = Reaction.Parse(string.Join(" ", words), _ions.Read(parsed));
        var query = new ReactionQuery(reaction.Using(_methods.Read(parsed), parsed.GetValue(_extrapolate)))
        {
            Kelvins = parsed.ReadTemperatures(_temperatures),
            AdiabaticFrom = parsed.ReadKelvin(_adiabaticFrom),
        };

        var report = query.Run();

        terminal.Write(parsed.GetValue(_output), writer => Print(report, format, parsed.GetValue(_details), writer));
        return ExitCode.Done;
    }

    private static void Print(ReactionReport report, ReportFormat format, bool withDetails, TextWriter writer)
    {
        switch (format)
        {
            case ReportFormat.Json:
                report.WriteJson(writer);
                break;
            case ReportFormat.Csv:
                report.WriteCsv(writer);
                break;
            default:
                report.WriteText(writer, Flags.Phrasing, withDetails);
                break;
        }
    }
}

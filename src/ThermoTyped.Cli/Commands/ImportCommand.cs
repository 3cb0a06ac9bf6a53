namespace ThermoTyped.Cli;

internal sealed class ImportCommand : Verb
{
    private const string HowToNameCompound =
        "For a sheet of temperature against Cp, name its compound with --compound.";

    private readonly Argument<string> _file;
    private readonly Option<string> _compound;
    private readonly Option<string> _smiles;
    private readonly Option<string> _meltingPoint;
    private readonly Option<string> _measured;
    private readonly ReadingOptions _reading;
    private readonly OutputOption _output;

    public ImportCommand()
        : base(
            "import",
            "Writes a reference table, for --table or the generator, from NASA Glenn's thermo.inp, a Chemkin or Burcat "
                + "file, Cantera YAML, NIST-JANAF text, or a sheet of temperature against Cp.",
            "thermo.inp --output nasa.csv",
            "gri30.yaml --output gri.csv",
            "dsc.csv --compound KNO3 --output measured.csv"
        )
    {
        _file = this.AddArgument<string>(
            "file",
            "The file, whose format is told from its content, or - for stdin",
            ArgumentArity.ExactlyOne
        );
        _compound = this.AddOption<string>("--compound", "The formula or name that a sheet of Cp is of", "text");
        _smiles = this.AddOption<string>("--smiles", "The same for an organic molecule", "text");
        _meltingPoint = this.AddOption<string>(
            "--melting-point",
            "Which of a sheet's peaks is the melting, if we do not know",
            "T"
        );
        _measured = this.AddMeasured();
        _reading = new(this);
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => [parsed.GetValue(_file) ?? ""];

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var output = _output.Read(parsed, terminal, FileKind.Csv);
        var path = parsed.GetValue(_file)!;
        var report = ReadCompound(parsed) is { } compound
            ? OfSheet(path, compound, parsed, terminal)
            : ImportQuery.OfRecords(
                path == "-" ? "stdin" : path,
                path == "-" ? TableFiles.Read(terminal.In, "stdin") : TableFiles.Read(path),
                HowToNameCompound
            );

        terminal.Write(output, writer => writer.Write(report.Table));
        report.Summary.ForEach(terminal.ReportNote);
        return ExitCode.Done;
    }

    private Substance? ReadCompound(ParseResult parsed) =>
        (parsed.GetValue(_compound), parsed.GetValue(_smiles)) switch
        {
            (null, null) => null,
            ({ } text, null) => Substance.Parse(text),
            (null, { } smiles) => Substance.FromSmiles(smiles),
            _ => throw new UsageException("Give --compound or --smiles, not both."),
        };

    private ImportReport OfSheet(string path, Substance compound, ParseResult parsed, Terminal terminal)
    {
        var melting = parsed.GetValue(_meltingPoint) is { } text
            ? _meltingPoint.Read(text, given => Units.Kelvin.Read(given))
            : (double?)null;
        var settings = _reading.Read(parsed, basis: null, ions: null) with { ListsCompounds = false };
        using var sheet = terminal.OpenSheet(path, settings);
        return ImportQuery.OfSheet(sheet, compound, parsed.GetValue(_measured), melting);
    }
}

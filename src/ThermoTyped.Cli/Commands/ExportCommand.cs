namespace ThermoTyped.Cli;

internal sealed class ExportCommand : Verb
{
    private readonly MaterialSource _source;
    private readonly ChoiceOption<ExportFormat> _format;
    private readonly ChoiceOption<ExportFormat> _polynomial;
    private readonly Option<string> _name;
    private readonly MaterialFlags _material;
    private readonly Option<string[]> _temperatures;
    private readonly Option<bool> _perKilogram;
    private readonly OutputOption _output;

    public ExportCommand()
        : base(
            "export",
            "Writes a material for a simulator: as species, as source code or as a solver's own definition. "
                + "What is not given is tabulated or estimated, and the file says which.",
            "KNO3 --format cantera",
            "NaNO3 --format c --name salt --conductivity 0.6 --output salt.h",
            "AgNO3 --format chemkin --melting-point 483 --formation-enthalpy -124.4kJ/mol --entropy 140.9",
            "--file salts.csv --format janaf --output tables.csv"
        )
    {
        _source = new(this);
        _format = new(
            this,
            "--format",
            "What to write",
            ("cantera", ExportFormat.Cantera),
            ("chemkin", ExportFormat.Chemkin),
            ("janaf", ExportFormat.Janaf),
            ("c", ExportFormat.C),
            ("fortran", ExportFormat.Fortran),
            ("python", ExportFormat.Python),
            ("openfoam", ExportFormat.OpenFoam),
            ("abaqus", ExportFormat.Abaqus),
            ("table", ExportFormat.Table)
        );
        _polynomial = new(
            this,
            "--polynomial",
            "Cantera's form of Cp",
            ("nasa9", ExportFormat.Cantera),
            ("shomate", ExportFormat.CanteraShomate)
        );
        _name = this.AddOption<string>(
            "--name",
            "What the material is called in the file [default: the compound]",
            "text"
        );
        _material = new(this, [.. MaterialRows.Fields, .. Field.Transport]);
        _temperatures = this.AddOption<string[]>(
            "--temperature",
            "The rows of a JANAF table: several (\"300 400\") or a range (300:600:50) [default: every 100 K]",
            "T"
        );
        _perKilogram = this.AddPerKilogram("Write a JANAF table per kilogram");
        _output = this.AddOutput();
    }

    public override string[] SheetsAmongArguments(ParseResult parsed) => _source.FileAmongArguments(parsed);

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.Read(parsed, unlessGiven: FormatOfName(parsed.GetValue(_output)));
        var output = _output.Read(
            parsed,
            terminal,
            format switch
            {
                ExportFormat.Janaf => FileKind.Csv,
                ExportFormat.Cantera => FileKind.Yaml,
                ExportFormat.Table => FileKind.Tsv,
                _ => FileKind.Text,
            }
        );
        var kelvins = parsed.ReadTemperatures(_temperatures);
        if (format != ExportFormat.Janaf && (kelvins.Count > 0 || parsed.GetValue(_perKilogram)))
        {
            throw new UsageException("--temperature and --per-kilogram are for --format janaf.");
        }

        var query = new ExportQuery(
            format == ExportFormat.Cantera ? _polynomial.Read(parsed) : format,
            _material.ReadOptions(parsed)
        )
        {
            Kelvins = kelvins.Count > 0 ? kelvins : null,
            PerKilogram = parsed.GetValue(_perKilogram),
            Name = parsed.GetValue(_name),
            Explain = Flags.Phrasing.Say,
            Command = string.Join(" ", parsed.Tokens.Select(token => Quoted(token.Value)).Prepend("thermotyped")),
        };
        var (file, compounds) = _source.Read(parsed);
        if ((query.IsForSolver || query.Name is not null) && compounds.Count != 1)
        {
            throw new UsageException("--name and a solver's format take one compound, on the command line.");
        }
        using var sheet = _source.Open(file, parsed, terminal);

        var report = sheet is null
            ? query.Run(_material.ReadValues(parsed, compounds))
            : query.Run(sheet, _material.ReadDefaults(parsed));

        var code = terminal.ReportRows(file ?? "", report.RefusedRows);
        var export = report.Export ?? throw new InputException(report.Refusal!);
        terminal.Write(output, writer => writer.Write(export.Text));
        terminal.ReportWarnings(report.Warnings, ifShortened: "The file has all the warnings and figures.");
        return code;
    }

    private static string? FormatOfName(string? path) =>
        Path.GetExtension(path)?.ToLowerInvariant() switch
        {
            ".csv" => "janaf",
            ".h" or ".hpp" => "c",
            ".f90" => "fortran",
            ".py" => "python",
            _ => null,
        };

    private static string Quoted(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || "-_.:/@%+=".Contains(letter)) ? word : $"\"{word}\"";
}

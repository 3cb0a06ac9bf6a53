namespace ThermoTyped.Cli;

internal sealed class ExportCommand : Verb
{
    private readonly MaterialSource _source;
    private readonly ChoiceOption<ExportFormat> _format;
    private readonly ChoiceOption<ExportFormat> _polynomial;
    private readonly MaterialFlags _material;
    private readonly Option<string[]> _temperatures;
    private readonly Option<bool> _perKilogram;
    private readonly OutputOption _output;

    public ExportCommand()
        : base(
            "export",
            "Writes the solids and, if the melting point is known, the melt as species for a simulator. "
                + "What is not given is tabulated or estimated, and the file says which.",
            "KNO3 --format cantera",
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
            ("janaf", ExportFormat.Janaf)
        );
        _polynomial = new(
            this,
            "--polynomial",
            "Cantera's form of Cp",
            ("nasa9", ExportFormat.Cantera),
            ("shomate", ExportFormat.CanteraShomate)
        );
        _material = new(this, MaterialRows.Fields);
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
        var format = _format.Read(parsed, unlessGiven: _output.Named(parsed) == FileKind.Csv ? "janaf" : null);
        var output = _output.Read(
            parsed,
            terminal,
            format switch
            {
                ExportFormat.Janaf => FileKind.Csv,
                ExportFormat.Chemkin => FileKind.Text,
                _ => FileKind.Yaml,
            }
        );
        var kelvins = parsed.ReadAll(_temperatures, TemperatureList.Read).SelectMany(list => list).ToList();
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
        };
        var (file, compounds) = _source.Read(parsed);
        using var sheet = _source.Open(file, parsed, terminal);

        var report = sheet is null
            ? query.Run(_material.ReadValues(parsed, compounds))
            : query.Run(sheet, _material.ReadDefaults(parsed));

        var code = terminal.ReportRows(file ?? "", report.RefusedRows);
        var export = report.Export ?? throw new InputException(report.Refusal!);
        terminal.Write(output, writer => writer.Write(export.Text));
        terminal.ReportWarnings(report.Warnings, ifShortened: "The file has each species' own warnings and figures.");
        return code;
    }
}

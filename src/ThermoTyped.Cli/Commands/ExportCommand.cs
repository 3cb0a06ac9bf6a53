namespace ThermoTyped.Cli;

internal sealed class ExportCommand : Verb
{
    private static readonly string[] SheetExtensions = [".csv", ".tsv", ".txt", ".xlsx", ".xls"];

    private readonly CompoundOptions _compounds;
    private readonly Option<string> _file;
    private readonly ChoiceOption<ExportFormat> _format;
    private readonly ChoiceOption<ExportFormat> _polynomial;
    private readonly MaterialFlags _material;
    private readonly Option<string> _output;

    public ExportCommand()
        : base(
            "export",
            "Writes the solid and, given a melting point, the melt as species for a simulator. "
                + "What is not given is estimated, and the file says so.",
            "NaNO3 --format cantera --melting-point 580 --density 2.26g/cm3",
            "NaNO3 --format chemkin --melting-point 580 --formation-enthalpy -467.9kJ/mol --entropy 116.5",
            "--file salts.csv --format janaf --output tables.csv"
        )
    {
        var columns = string.Join(", ", ExportQuery.Fields.Select(field => field.Column));
        _compounds = new(this);
        _file = this.AddOption<string>(
            "--file",
            $"A CSV or .xlsx of compounds, with any of the columns species, {columns}",
            "file"
        );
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
        _material = new(this, ExportQuery.Fields);
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.Read(parsed);
        var query = new ExportQuery(
            format == ExportFormat.Cantera ? _polynomial.Read(parsed) : format,
            _material.ReadOptions(parsed)
        );
        var (file, compounds) = ReadSource(parsed);
        using var sheet = file is null ? null : terminal.OpenSheet(file, _compounds.ReadBasis(parsed));

        var report = sheet is null
            ? query.Run(_material.ReadValues(parsed, compounds))
            : query.Run(sheet, _material.ReadDefaults(parsed));

        var code = terminal.ReportRows(file ?? "", report.RefusedRows);
        var export = report.Export ?? throw new InputException(report.Refusal!.Message);
        terminal.Write(parsed.GetValue(_output), writer => writer.Write(export.Text));
        terminal.ReportWarnings(export.Warnings);
        return code;
    }

    private static bool LooksLikeFile(string argument) =>
        argument == "-" || SheetExtensions.Contains(Path.GetExtension(argument).ToLowerInvariant());

    /// <summary>Either a file or some compounds.</summary>
    private (string? File, List<Substance> Compounds) ReadSource(ParseResult parsed)
    {
        // No formula ends like a file's name, so one may stand in its place.
        if (_compounds.Arguments(parsed) is [var argument] && LooksLikeFile(argument))
        {
            return (argument, []);
        }

        var file = parsed.GetValue(_file);
        var compounds = _compounds.Read(parsed);
        var hasFile = file is not null;
        var hasCompounds = compounds.Count > 0;
        if (hasFile == hasCompounds)
        {
            throw new UsageException("Give either compounds or a --file of them. See thermotyped export --help.");
        }

        return (file, compounds);
    }
}

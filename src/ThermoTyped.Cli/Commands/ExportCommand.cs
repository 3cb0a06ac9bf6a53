namespace ThermoTyped.Cli;

internal sealed class ExportCommand : Verb
{
    private readonly MaterialSource _source;
    private readonly ChoiceOption<ExportFormat> _format;
    private readonly ChoiceOption<ExportFormat> _polynomial;
    private readonly MaterialFlags _material;
    private readonly Option<string> _output;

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
        _output = this.AddOutput();
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format.Read(parsed);
        var query = new ExportQuery(
            format == ExportFormat.Cantera ? _polynomial.Read(parsed) : format,
            _material.ReadOptions(parsed)
        );
        var (file, compounds) = _source.Read(parsed);
        using var sheet = _source.Open(file, parsed, terminal);

        var report = sheet is null
            ? query.Run(_material.ReadValues(parsed, compounds))
            : query.Run(sheet, _material.ReadDefaults(parsed));

        var code = terminal.ReportRows(file ?? "", report.RefusedRows);
        var export = report.Export ?? throw new InputException(report.Refusal!.Message);
        terminal.Write(parsed.GetValue(_output), writer => writer.Write(export.Text));
        terminal.ReportWarnings(export.Warnings);
        return code;
    }
}

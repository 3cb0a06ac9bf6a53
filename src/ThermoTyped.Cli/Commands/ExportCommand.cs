namespace ThermoTyped.Cli;

/// <summary>Species files for simulators.</summary>
internal sealed class ExportCommand : MaterialVerb
{
    private static readonly Field[] Inputs =
    [
        Field.Melting,
        Field.Fusion,
        Field.Formation,
        Field.Entropy,
        Field.Density,
        Field.LiquidDensity,
        Field.Top,
    ];

    private readonly Func<ParseResult, List<Substance>> _compounds;
    private readonly Func<ParseResult, MaterialOptions> _options;
    private readonly Func<ParseResult, int, int, Field, double?> _numbers;
    private readonly Func<ParseResult, string> _format,
        _polynomial;
    private readonly Func<ParseResult, string?> _file,
        _output;

    public ExportCommand()
        : base(
            "export",
            "Writes the solid and, given a melting point, the melt as species for a simulator. What is not given is estimated, and the file says so.",
            "NaNO3 --format cantera --melting-point 580 --density 2.26g/cm3",
            "NaNO3 --format chemkin --melting-point 580 --formation-enthalpy -467.9kJ/mol --entropy 116.5",
            "--file salts.csv --format janaf --output tables.csv"
        )
    {
        _compounds = AddCompounds();
        _file = Add<string>(
            "--file",
            $"A CSV or .xlsx of compounds, with any of the columns species, {string.Join(", ", Inputs.Select(field => field.Column))}",
            "file"
        );
        (_format, _polynomial) = (
            AddChoice("--format", "What to write", "cantera", "chemkin", "janaf"),
            AddChoice("--polynomial", "Cantera's form of Cp", "nasa9", "shomate")
        );
        (_numbers, _options, _output) = (AddNumbers(Inputs), AddMaterial(), AddOutput());
    }

    public override int Run(ParseResult parsed, Terminal terminal)
    {
        var format = _format(parsed) switch
        {
            "chemkin" => ExportFormat.Chemkin,
            "janaf" => ExportFormat.Janaf,
            _ => _polynomial(parsed) == "shomate" ? ExportFormat.CanteraShomate : ExportFormat.Cantera,
        };
        var options = _options(parsed);

        // No formula ends like a file's name, so one may stand in its place.
        var lone =
            parsed.GetValue<string[]>("formula") is [var text]
            && (
                text == "-"
                || Path.GetExtension(text).ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".xlsx" or ".xls"
            )
                ? text
                : null;
        var (file, compounds) = (lone ?? _file(parsed), lone is null ? _compounds(parsed) : []);
        if (file is null == (compounds.Count == 0))
        {
            throw new UsageException("Give either compounds or a --file of them. See thermotyped export --help.");
        }

        var refused = new List<(int Line, string Error)>();
        var items = file is null
            ?
            [
                .. compounds.Select(
                    (substance, i) => Item(substance, options, field => _numbers(parsed, i, compounds.Count, field))
                ),
            ]
            : FromFile(file, terminal, format, options, field => _numbers(parsed, 0, 1, field), refused);
        var code = ReportRows(terminal, file ?? "", refused);
        var export = Export.Create(format, items);
        terminal.Write(_output(parsed), writer => writer.Write(export.Text));
        foreach (var warning in export.Warnings)
        {
            terminal.Report(warning, "warning");
        }

        return code;
    }

    private static ExportItem Item(Substance substance, MaterialOptions options, Func<Field, double?> given) =>
        new(Material.Create(substance, With(options, given)))
        {
            Density = given(Field.Density),
            LiquidDensity = given(Field.LiquidDensity),
        };

    private static List<ExportItem> FromFile(
        string path,
        Terminal terminal,
        ExportFormat format,
        MaterialOptions options,
        Func<Field, double?> fallback,
        List<(int Line, string Error)> refused
    )
    {
        using var sheet = new Sheet(path, terminal.In);
        var (columns, names, items) = (
            Inputs.ToDictionary(field => field, sheet.Find),
            sheet.TextColumn("species"),
            new List<ExportItem>()
        );
        foreach (var row in sheet.HasCompounds ? sheet.Rows : throw sheet.Lacks("formula, smiles or groups"))
        {
            try
            {
                var (substance, error) = sheet.Compound(row);
                var item = Item(substance ?? throw new InputException(error!), options, field =>
                    sheet.Number(row, columns[field]) ?? fallback(field)
                );

                // Written alone first, so that a row which the format refuses does not stop the others.
                Export.Create(format, item);
                items.Add(Sheet.Cell(row, names) is { Length: > 0 } name ? item with { Name = name } : item);
            }
            catch (Exception bad) when (bad is InputException or RefusalException)
            {
                refused.Add((row.Line, bad.Message));
            }
        }

        return items;
    }
}

namespace ThermoTyped.Cli;

/// <summary>Reads what a sheet's rows ask about one property.</summary>
internal sealed class Questions
{
    private readonly Sheet _sheet;
    private readonly Property _property;
    private readonly Conditions _defaults;
    private readonly List<Column> _columns;

    public Questions(Sheet sheet, Property property, Conditions defaults, Terminal terminal)
    {
        var (required, optional) = Field.Of(property);
        (_sheet, _property, _defaults) = (sheet, property, defaults);
        _columns = [.. required.Concat(optional).Select(sheet.Find).OfType<Column>()];

        // An enthalpy can be moved with no compound, if its heat capacities are given.
        var needsCompound = !optional.Contains(Field.LiquidCp) || !Has(Field.LiquidCp);
        if ((needsCompound && !sheet.HasCompounds) || !required.All(Has))
        {
            throw sheet.Lacks(
                string.Join("; ", required.Select(field => field.Column).Prepend("formula, smiles or groups"))
            );
        }

        if (optional.Contains(Field.Kelvin) && !Has(Field.Kelvin))
        {
            terminal.Report($"{sheet.Name} has no column {Field.Kelvin.Column}, so every row is at 298.15 K.", "note");
        }

        bool Has(Field field) => _columns.Exists(column => column.Field == field);
    }

    /// <summary>A workbook's formula that was never calculated reads as empty too, so this is worth a warning.</summary>
    public bool LacksTemperature(Row row) =>
        _columns.Exists(column => column.Field == Field.Kelvin && Sheet.Cell(row, column.Index).Length == 0);

    /// <summary>The error is set if the row cannot be read.</summary>
    public (Substance Substance, Conditions Conditions, string? Error) Read(Row row)
    {
        var ((substance, error), conditions) = (_sheet.Compound(row), _defaults);
        try
        {
            foreach (var column in error is null ? _columns : [])
            {
                conditions = _sheet.Number(row, column) is { } value
                    ? column.Field.Apply!(conditions, value)
                    : conditions;
            }
        }
        catch (InputException bad)
        {
            error = bad.Message;
        }

        return (substance ?? Substance.Unspecified, conditions, error);
    }

    /// <summary>The rows that have a measured value. One that cannot be read has an error, and no compound.</summary>
    public List<(int Line, Measurement Measurement, string? Error)> Measurements(
        string? measured,
        string? weights = null,
        string? ratio = null
    )
    {
        var values = Field
            .Measured(_property, measured)
            .Select(_sheet.Find)
            .FirstOrDefault(column => column is not null)
            ?? throw _sheet.Lacks(measured ?? "measured, or the one that --measured names");
        var (weightColumn, ratioColumn, classes) = (Optional(weights), Optional(ratio), _sheet.TextColumn("class"));
        var rows = new List<(int, Measurement, string?)>();
        foreach (var row in _sheet.Rows.Where(row => Sheet.Cell(row, values.Index).Length > 0))
        {
            var (substance, conditions, error) = Read(row);
            var measurement = new Measurement(Substance.Unspecified, 1) { Class = Sheet.Cell(row, classes) };
            try
            {
                measurement = error is not null
                    ? measurement
                    : measurement with
                    {
                        Substance = substance,
                        Value = _sheet.Number(row, values)!.Value,
                        Conditions = conditions,
                        Weight = _sheet.Number(row, weightColumn) ?? 1,
                        Ratio = _sheet.Number(row, ratioColumn),
                    };
            }
            catch (InputException bad)
            {
                error = bad.Message;
            }

            rows.Add((row.Line, measurement, error));
        }

        return rows.Count > 0
            ? rows
            : throw new InputException($"{_sheet.Name} has no values in its column {values.Header}.");

        Column? Optional(string? name) =>
            name is null ? null : _sheet.Find(Field.Named(name, Units.None)) ?? throw _sheet.Lacks(name);
    }
}

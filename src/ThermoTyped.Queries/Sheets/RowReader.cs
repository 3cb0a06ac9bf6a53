namespace ThermoTyped.Queries;

/// <summary>What a row asks. If it cannot be read, it has an error and the rest means nothing.</summary>
internal readonly record struct Question(Substance Substance, Conditions Conditions, RowError? Error = null);

/// <summary>Reads from a sheet's rows the compound and the inputs that one property takes.</summary>
internal sealed class RowReader
{
    private readonly Sheet _sheet;
    private readonly Conditions _defaults;
    private readonly List<Column> _columns;

    /// <summary>
    /// Where tables may answer, a melting or boiling point is needed only for the rows that they lack.
    /// </summary>
    /// <exception cref="InputException">The sheet lacks a column that the property needs.</exception>
    public RowReader(Sheet sheet, Property property, Conditions defaults, bool mayBeTabulated)
    {
        _sheet = sheet;
        _defaults = defaults;
        var required = Array.ConvertAll(property.RequiredInputs, Field.Of);
        var optional = Array.ConvertAll(property.OptionalInputs, Field.Of);
        _columns = [.. required.Concat(optional).Select(sheet.Find).OfType<Column>()];

        // An enthalpy can be moved with no compound, if its heat capacities are given.
        // One of sublimation needs no melting point either.
        var isSublimation = Has(Field.SublimationEnthalpy);
        var hasHeatCapacity = Has(isSublimation ? Field.SolidHeatCapacity : Field.LiquidHeatCapacity);
        var needsCompound = !(property.AdjustsMeasurement && hasHeatCapacity);
        var needsInputs = property.AdjustsMeasurement || !mayBeTabulated;
        var lacking = required.Where(field => !Has(field) && !IsEstimated(field) && !isSublimation).ToList();
        var lacksCompound = needsCompound && !sheet.FindCompounds();
        if (lacksCompound || (needsInputs && lacking.Count > 0))
        {
            var inputs = lacking.Select(field => field.Column);
            throw lacksCompound
                ? sheet.Header.Lacks(
                    string.Join("; ", inputs.Prepend(CompoundHeaders.Wanted)),
                    SheetRemedies.NameCompoundColumn
                )
                : sheet.Header.Lacks(string.Join("; ", inputs));
        }

        Notes =
        [
            .. lacking.Select(field =>
                $"{sheet.Name} has no column {field.Column}, so only tabulated substances can be answered."
            ),
        ];
        sheet.StatesAsked.UnionWith(optional.Contains(Field.Temperature) ? [property.State] : []);
        var needsTemperature =
            optional.Contains(Field.Temperature) && (mayBeTabulated || property.State != StateOfMatter.Gas);
        LacksTemperatures = needsTemperature && !Has(Field.Temperature);
    }

    /// <summary>What the user should hear of the columns that the sheet lacks, but for that of temperatures.</summary>
    public List<string> Notes { get; }

    /// <summary>Whether the property depends on the temperature, and the sheet has no column of them.</summary>
    public bool LacksTemperatures { get; }

    public string NoteOfNoTemperatures =>
        $"{_sheet.Name} has no column {Field.Temperature.Column}, so every row is at 298.15 K.";

    /// <summary>Whether the sheet has a column of temperatures, and this row's cell in it is empty.</summary>
    public bool LacksTemperature(Row row) =>
        _columns.Exists(column => column.Field == Field.Temperature && row[column.Index].Length == 0);

    public bool Has(Field field) => _columns.Exists(column => column.Field == field);

    public Question Read(Row row)
    {
        if (!_sheet.TryReadCompound(row, out var substance, out var error))
        {
            return new(Substance.Unspecified, _defaults, error);
        }

        try
        {
            return new(substance, ReadConditions(row, substance));
        }
        catch (RowException bad)
        {
            return new(Substance.Unspecified, _defaults, bad.Error);
        }
    }

    private bool IsEstimated(Field field) => field == Field.MeltingPoint && _defaults.EstimateMeltingPoint;

    private Conditions ReadConditions(Row row, Substance substance)
    {
        var conditions = _defaults;
        foreach (var column in _columns)
        {
            conditions = _sheet.Value(row, column, substance).ApplyTo(conditions, column.Field);
        }

        return conditions;
    }
}

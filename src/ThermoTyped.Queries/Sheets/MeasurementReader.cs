namespace ThermoTyped.Queries;

/// <summary>
/// A row that has a measured value. One that cannot be read has an error, and a measurement of no compound, which every
/// method refuses and which so counts against its coverage.
/// </summary>
internal sealed record MeasuredRow(int Line, Measurement Measurement, RowError? Error = null)
{
    public string Source { get; init; } = "";
}

/// <summary>Reads a sheet of one property's measured values.</summary>
internal sealed record MeasurementReader(Property Property)
{
    /// <summary>The column of values, as a message names it if the user has not.</summary>
    public const string WantedByDefault = "measured, or the one that you name";

    public Conditions Defaults { get; init; } = new();

    /// <summary>Null for the usual names.</summary>
    public string? ValueColumn { get; init; }

    /// <summary>Whether a method with reference tables is to be asked, which needs fewer columns.</summary>
    public bool MayBeTabulated { get; init; }

    public string? WeightColumn { get; init; }

    /// <summary>Only the refit has one, since the priors know only its sources.</summary>
    public string? SourceColumn { get; init; }

    public string? RatioColumn { get; init; }

    /// <summary>Rows with no value are passed over.</summary>
    public List<MeasuredRow> Read(Sheet sheet)
    {
        var questions = new RowReader(sheet, Property, Defaults, MayBeTabulated);
        var values = sheet.FindFirst(Field.Measured(Property, ValueColumn))
            ?? throw sheet.Lacks(ValueColumn ?? WantedByDefault);
        var weights = FindIfNamed(sheet, WeightColumn);
        var ratios = FindIfNamed(sheet, RatioColumn);
        var classes = sheet.FindText("class");
        var sources = SourceColumn is null ? null : sheet.FindText(SourceColumn);
        var rows = sheet.Rows.Where(row => row[values.Index].Length > 0).Select(ReadRow).ToList();
        return rows.Count > 0
            ? rows
            : throw new InputException($"{sheet.Name} has no values in its column {values.Header}.");

        MeasuredRow ReadRow(Row row)
        {
            var unreadable = new Measurement(Substance.Unspecified, 1) { Class = row[classes] };
            var (substance, conditions, error) = questions.Read(row);
            if (error is not null)
            {
                return new(row.Line, unreadable, error);
            }

            try
            {
                var measurement = new Measurement(substance, sheet.Number(row, values)!.Value)
                {
                    Conditions = conditions,
                    Weight = sheet.Number(row, weights) ?? 1,
                    Ratio = sheet.Number(row, ratios),

                    Class = row[classes],
                };
                return new(row.Line, measurement) { Source = row[sources] };
            }
            catch (RowException bad)
            {
                return new(row.Line, unreadable, bad.Error);
            }
        }
    }

    private static Column? FindIfNamed(Sheet sheet, string? name)
    {
        if (name is null)
        {
            return null;
        }

        return sheet.Find(Field.Named(name, Units.None)) ?? throw sheet.Lacks(name);
    }
}

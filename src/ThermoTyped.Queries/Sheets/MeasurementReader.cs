namespace ThermoTyped.Queries;

/// <summary>
/// A row that has a measured value. One that cannot be read has an error, and a measurement of no compound, which every
/// method refuses and which so counts against its coverage.
/// </summary>
internal sealed record MeasuredRow(int Line, Measurement Measurement, RowError? Error = null)
{
    public string Source { get; init; } = "";

    /// <summary>A warning that the value may be in another unit.</summary>
    public Warning? Warning { get; init; }
}

/// <summary>Reads a sheet of one property's measured values.</summary>
internal sealed record MeasurementReader(Property Property)
{
    public Conditions Defaults { get; init; } = new();

    /// <summary>The column of measured values, or null to look for the usual names.</summary>
    public string? ValueColumn { get; init; }

    /// <summary>Whether a method with reference tables is to be asked, which needs fewer columns.</summary>
    public bool MayBeTabulated { get; init; }

    public string? WeightColumn { get; init; }

    /// <summary>
    /// The column that names each value's compilation. Only the refit reads one, since the priors know only its
    /// sources.
    /// </summary>
    public string? SourceColumn { get; init; }

    public string? RatioColumn { get; init; }

    /// <summary>The rows are kept in memory, and so have a limit.</summary>
    public int MostRows { get; init; } = 500_000;

    /// <summary>Rows with no value are passed over.</summary>
    public List<MeasuredRow> Read(Sheet sheet)
    {
        var questions = new RowReader(sheet, Property, Defaults, MayBeTabulated);
        var values = FindValues(sheet, Property, ValueColumn)
            ?? throw sheet.Header.Lacks(ValueColumn ?? (Prose)SheetRemedies.NameMeasuredColumn);
        var weights = FindIfNamed(sheet, WeightColumn);
        var ratios = FindIfNamed(sheet, RatioColumn);
        var classes = sheet.Header.FindText("class");
        var sources = SourceColumn is null ? null : sheet.Header.FindText(SourceColumn);
        questions.Notes.ForEach(note => sheet.Note(note));
        if (questions.LacksTemperatures)
        {
            sheet.Note(questions.NoteOfNoTemperatures);
        }

        // A class keeps the spelling that it had first.
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        var measured = sheet.Rows(MostRows).Where(row => row[values.Index].Length > 0).ToList();
        if (measured.Count == 0)
        {
            throw new InputException($"{sheet.Name} has no values in its column {values.Header}.");
        }

        if (measured.FindAll(questions.LacksTemperature) is [var first, ..] lacking)
        {
            sheet.Note(
                $"{sheet.Name} has no temperature in {lacking.Count} of its rows, from line {first.Line} on. They are at 298.15 K."
            );
        }

        return measured.ConvertAll(ReadRow);

        string ClassOf(Row row) =>
            spellings.TryAdd(row[classes], row[classes]) ? row[classes] : spellings[row[classes]];

        MeasuredRow ReadRow(Row row)
        {
            var unreadable = new Measurement(Substance.Unspecified, 1) { Class = ClassOf(row) };
            var (substance, conditions, error) = questions.Read(row);
            if (error is not null)
            {
                return new(row.Line, unreadable, error);
            }

            try
            {
                var measurement = new Measurement(substance, sheet.Number(row, values, substance)!.Value)
                {
                    Conditions = conditions,
                    Weight = sheet.Number(row, weights, substance) ?? 1,
                    Ratio = sheet.Number(row, ratios, substance),
                    Class = ClassOf(row),
                };
                return new(row.Line, measurement)
                {
                    Source = row[sources],
                    Warning = Plausibility.Check(Property, measurement.Value, substance, asksEstimate: false),
                };
            }
            catch (RowException bad)
            {
                return new(row.Line, unreadable, bad.Error);
            }
        }
    }

    /// <summary>
    /// The column of measured values: the one that is named in either way, or else one with a usual name.
    /// </summary>
    public static Column? FindValues(Sheet sheet, Property property, string? named)
    {
        var candidates = Field.Measured(property, named);
        return sheet.Header.IsChosen(candidates[0].Column, out _)
            ? sheet.Find(candidates[0])
            : sheet.FindFirst(candidates);
    }

    /// <summary>Each row's warning, with its place.</summary>
    public static WarningList Warnings(List<MeasuredRow> rows) =>
        new(rows.Select(row => row.Warning?.About($"line {row.Line}")).OfType<Warning>());

    private static Column? FindIfNamed(Sheet sheet, string? name)
    {
        if (name is null)
        {
            return null;
        }

        return sheet.Find(Field.Named(name, Units.None)) ?? throw sheet.Header.Lacks(name);
    }
}

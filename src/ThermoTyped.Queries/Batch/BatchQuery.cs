namespace ThermoTyped.Queries;

/// <summary>Some properties for each row of a sheet.</summary>
/// <param name="Sheet">The compounds.</param>
/// <param name="Properties">What to estimate.</param>
/// <param name="Method">How.</param>
/// <param name="Defaults">The conditions that hold where a row gives none.</param>
internal sealed record BatchQuery(Sheet Sheet, IReadOnlyList<Property> Properties, Method Method, Conditions Defaults)
{
    private const string NoTemperature = "The row has no temperature, so this is at 298.15 K.";

    /// <summary>The temperature of the rows that give none, if the user has named one.</summary>
    public Temperature? Temperature { get; init; }

    public bool PerKilogram { get; init; }

    /// <summary>Checks the sheet's columns. Its rows are answered only as the report is read.</summary>
    public BatchReport Run()
    {
        var defaults = Temperature is { } named ? Defaults with { Temperature = named } : Defaults;
        var readings = Properties.Select(property => Prepare(property, defaults)).ToList();
        if (readings.TrueForAll(reading => reading.Lack is not null))
        {
            throw readings[0].Lack!;
        }

        readings.SelectMany(NotesOn).Distinct().ToList().ForEach(note => Sheet.Note(note));

        var meltingPoints = Properties.Any(property => property.ReadsTemperature) ? FindMeltingPoints() : null;
        var points = new PointColumns(Sheet, Properties);
        var rows = Sheet.EveryRow().Select(row => new BatchRow(row, Sheet.HoldsData(row) ? AnswersTo(row) : []));
        return new(Sheet, Properties, rows) { PerKilogram = PerKilogram };

        List<BatchAnswer> AnswersTo(Row row) =>
            readings.ConvertAll(reading =>
                reading.Reader is { } reader
                    ? Answer(row, reading.Property, reader, meltingPoints, points)
                    : new(reading.Property) { Error = RowError.Refused(row.Line, reading.Lack!.Reason) }
            );
    }

    private Reading Prepare(Property property, Conditions defaults)
    {
        try
        {
            return new(property, new(Sheet, property, defaults, Method.HasTables), Lack: null);
        }
        catch (InputException lack)
        {
            return new(property, Reader: null, lack);
        }
    }

    private IEnumerable<string> NotesOn(Reading reading)
    {
        if (reading.Reader is not { } reader)
        {
            return [$"No row gets {reading.Property.Name}. {Sheet.Settings.Phrasing.Say(reading.Lack!.Reason)}"];
        }

        return reader.LacksTemperatures && Temperature is null
            ? reader.Notes.Append(reader.NoteOfNoTemperatures)
            : reader.Notes;
    }

    /// <summary>
    /// A heat capacity needs them only to warn of the wrong phase, so a fault in them refuses nothing.
    /// </summary>
    private Column? FindMeltingPoints()
    {
        try
        {
            return Sheet.Find(Field.MeltingPoint);
        }
        catch (InputException unusable)
        {
            Sheet.Note("No melting points are read. " + unusable.Reason);
            return null;
        }
    }

    private BatchAnswer Answer(Row row, Property property, RowReader reader, Column? meltingPoints, PointColumns points)
    {
        var (substance, conditions, error) = reader.Read(row);
        if (error is not null)
        {
            return new(property) { Error = error };
        }

        List<string> doubts = reader.LacksTemperature(row) && Temperature is null ? [NoTemperature] : [];
        if (property.ReadsTemperature && !reader.Has(Field.MeltingPoint))
        {
            conditions = WithMeltingPoint(conditions, row, meltingPoints, doubts);
        }

        try
        {
            conditions = points.ApplyTo(conditions, row, property, substance);
        }
        catch (RowException unreadable)
        {
            return new(property) { Error = unreadable.Error };
        }

        if (!Estimator.TryEstimate(property, substance, out var estimate, out var refusal, conditions, Method))
        {
            return new(property)
            {
                Error = RowError.Refused(row.Line, refusal.Reason),
                Split = Estimator.Split(property, substance, Method),
            };
        }

        var kelvin = property.ReadsTemperature ? conditions.Temperature.Kelvin : Physics.StandardKelvin;
        return new(property)
        {
            Estimate = estimate,
            Kelvin = kelvin,
            Warnings =
            [
                .. doubts.Select(doubt => new Warning(WarningKind.DoubtfulCell, doubt)),
                .. estimate.TypedWarnings.DistinctBy(warning => warning.Text),
            ],
        };
    }

    private Conditions WithMeltingPoint(Conditions conditions, Row row, Column? column, List<string> doubts)
    {
        try
        {
            var given = Sheet.Value(row, column, Substance.Unspecified);
            if (given.Number is not <= 0)
            {
                return given.ApplyTo(conditions, Field.MeltingPoint);
            }

            doubts.Add("The row's melting point is not above 0 K, and is not used.");
        }
        catch (RowException unreadable)
        {
            doubts.Add($"The row's melting point is not used. {unreadable.Message}");
        }

        return conditions;
    }

    /// <summary>How one property's inputs are read, or else what the sheet lacks for it.</summary>
    private sealed record Reading(Property Property, RowReader? Reader, InputException? Lack);
}

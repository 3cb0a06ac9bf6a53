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
        var readers = Properties
            .Select(property =>
                (Property: property, Reader: new RowReader(Sheet, property, defaults, Method.HasTables))
            )
            .ToList();
        var notes = readers.SelectMany(entry =>
            entry.Reader.LacksTemperatures && Temperature is null
                ? entry.Reader.Notes.Append(entry.Reader.NoteOfNoTemperatures)
                : entry.Reader.Notes
        );
        notes.Distinct().ToList().ForEach(note => Sheet.Note(note));

        var meltingPoints = Properties.Any(property => property.ReadsTemperature) ? FindMeltingPoints() : null;
        var answers = Sheet
            .Rows()
            .SelectMany(row => readers.Select(entry => Answer(row, entry.Property, entry.Reader, meltingPoints)));
        return new(Sheet.Header.Cells, answers) { NamesProperty = Properties.Count > 1, PerKilogram = PerKilogram };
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

    private BatchRow Answer(Row row, Property property, RowReader reader, Column? meltingPoints)
    {
        var (substance, conditions, error) = reader.Read(row);
        if (error is not null)
        {
            return new(row, property) { Error = error };
        }

        List<string> doubts = reader.LacksTemperature(row) && Temperature is null ? [NoTemperature] : [];
        if (property.ReadsTemperature && !reader.Has(Field.MeltingPoint))
        {
            conditions = WithMeltingPoint(conditions, row, meltingPoints, doubts);
        }

        if (!Estimator.TryEstimate(property, substance, out var estimate, out var refusal, conditions, Method))
        {
            return new(row, property)
            {
                Error = RowError.Refused(row.Line, refusal.Reason),
                Split = Estimator.Split(property, substance, Method),
            };
        }

        return new(row, property) { Estimate = estimate, Warnings = [.. doubts, .. estimate.Warnings] };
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
}

namespace ThermoTyped.Queries;

/// <summary>One property for each row of a sheet.</summary>
/// <param name="Sheet">The compounds.</param>
/// <param name="Property">What to estimate.</param>
/// <param name="Method">How.</param>
/// <param name="Defaults">The conditions that hold where a row gives none.</param>
internal sealed record BatchQuery(Sheet Sheet, Property Property, Method Method, Conditions Defaults)
{
    // A workbook's formula that was never calculated reads as an empty cell too, so this is worth a warning.
    private const string NoTemperature = "The row has no temperature, so this is at 298.15 K.";

    /// <summary>Checks the sheet's columns. Its rows are answered only as the report is read.</summary>
    public BatchReport Run()
    {
        var reader = new RowReader(Sheet, Property, Defaults, Method.HasTables);
        return new(Sheet.Header, Sheet.Rows.Select(row => Answer(reader, row)));
    }

    private BatchRow Answer(RowReader reader, Row row)
    {
        var (substance, conditions, error) = reader.Read(row);
        if (error is not null)
        {
            return new(row) { Error = error };
        }

        if (!Estimator.TryEstimate(Property, substance, out var estimate, out var refusal, conditions, Method))
        {
            return new(row)
            {
                Error = RowError.Refused(row.Line, refusal.Message),
                Split = Estimator.Split(Property, substance, Method),
            };
        }

        return new(row)
        {
            Estimate = estimate,
            Warnings = reader.LacksTemperature(row) ? [NoTemperature, .. estimate.Warnings] : estimate.Warnings,
        };
    }
}

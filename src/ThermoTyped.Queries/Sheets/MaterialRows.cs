namespace ThermoTyped.Queries;

/// <summary>Reads a sheet of compounds with what is known of each, for the commands that build materials.</summary>
internal static class MaterialRows
{
    // Each row's material stays in memory until all are written.
    private const int MostRows = 20_000;

    /// <summary>What may be given for each compound.</summary>
    public static readonly Field[] Fields =
    [
        Field.MeltingPoint,
        Field.FusionEnthalpy,
        Field.SolidHeatCapacity,
        Field.LiquidHeatCapacity,
        Field.FormationEnthalpy,
        Field.Entropy,
        Field.Density,
        Field.SolidDensity,
        Field.LiquidDensity,
        Field.MinTemperature,
        Field.MaxTemperature,
    ];

    /// <summary>Answers the rows that can be, and lists the others.</summary>
    /// <param name="sheet">The compounds.</param>
    /// <param name="defaults">These fill the cells that a row leaves empty.</param>
    /// <param name="answer">Is given a compound and the row's name for it, if any. It may throw a refusal.</param>
    public static (List<T> Answers, List<RowError> Refused) Answer<T>(
        Sheet sheet,
        FieldValues defaults,
        Func<GivenCompound, string?, T> answer
    )
    {
        var columns = Fields.ToDictionary(field => field, sheet.Find);
        var names = sheet.Header.FindText("species");
        if (!sheet.FindCompounds())
        {
            throw sheet.Header.Lacks(CompoundHeaders.Wanted, SheetRemedies.NameCompoundColumn);
        }

        var answers = new List<T>();
        var refused = new List<RowError>();
        foreach (var row in sheet.Rows(MostRows).ToList())
        {
            if (!sheet.TryReadCompound(row, out var substance, out var error))
            {
                refused.Add(error);
                continue;
            }

            try
            {
                var given = new FieldValues(Fields, field =>
                    sheet.Value(row, columns[field], substance).Or(defaults[field])
                );
                answers.Add(answer(new(substance, given), row[names].Length > 0 ? row[names] : null));
            }
            catch (RowException unreadable)
            {
                refused.Add(unreadable.Error);
            }
            catch (RefusalException stop)
            {
                refused.Add(RowError.Refused(row.Line, stop.Refusal.Reason));
            }
        }

        return (answers, refused);
    }
}

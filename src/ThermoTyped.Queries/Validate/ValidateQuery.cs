namespace ThermoTyped.Queries;

/// <summary>How methods fare against a sheet of measurements.</summary>
internal sealed record ValidateQuery(Sheet Sheet, Property Property)
{
    /// <summary>
    /// The methods to compare. If there are none, every method that answers any of the rows is compared.
    /// </summary>
    public List<Method> Methods { get; init; } = [];

    public Conditions Defaults { get; init; } = new();

    /// <summary>The column of measured values, or null to look for the usual names.</summary>
    public string? MeasuredColumn { get; init; }

    public ValidateReport Run()
    {
        var methods = Methods.Count > 0 ? Methods : [.. Method.All.Where(method => method.Offers(Property))];
        var reader = new MeasurementReader(Property)
        {
            Defaults = Defaults,
            ValueColumn = MeasuredColumn,
            MayBeTabulated = methods.Exists(method => method.HasTables),
        };
        var rows = reader.Read(Sheet);
        var measurements = rows.ConvertAll(row => row.Measurement);
        var results = methods.ConvertAll(method => new MethodResult(
            method,
            Comparison.Of(Property, measurements, method)
        ));
        var plotted = results;
        if (Methods.Count == 0)
        {
            results.RemoveAll(result =>
                result.Method != Method.Recommended && result.Rows.All(row => row.Estimate is null)
            );

            // The recommended method's points would only hide those of the method that it chose.
            plotted = results.Count > 1 ? results[1..] : results;
        }

        return new(
            Property,
            results,
            plotted,
            [.. rows.Zip(results[0].Rows, ErrorOf).OfType<RowError>()],
            MeasurementReader.Warnings(rows)
        );
    }

    // A gap in a method's coverage is a finding. A row that no method could use is an error.
    private static RowError? ErrorOf(MeasuredRow row, Comparison comparison) =>
        row.Error
        ?? (
            comparison.Refusal is { Kind: RefusalKind.InvalidValue } refusal
                ? RowError.Refused(row.Line, refusal.Reason)
                : null
        );
}

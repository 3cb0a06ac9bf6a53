namespace ThermoTyped.Refit;

/// <summary>
/// Makes the tables that the library ships: the fitted ones, and the intervals of the published methods.
/// </summary>
internal sealed class ShippedTables
{
    private const string Credit =
        "# Written by src/ThermoTyped.Refit. docs/accuracy.md credits the compilations behind it.\n";

    private readonly List<WrittenFile> _fitted = [];
    private readonly List<string> _intervals = ["key,mean_error,width,sparse,hot,atoms_only"];

    public List<WrittenFile> Files =>
        [.. _fitted, new("tables/intervals.csv", Credit + string.Join("\n", _intervals) + "\n")];

    /// <summary>
    /// Fits a table, and returns each row cross-validated. The rows that it cannot use come last, refused.
    /// </summary>
    /// <param name="property">What was measured.</param>
    /// <param name="rows">All organic, or all inorganic.</param>
    /// <param name="range">The temperatures that the table is to serve, if it varies with them.</param>
    public List<Comparison> Fit(Property property, List<Measurement> rows, (double Min, double Max) range = default)
    {
        var form = new FittedForm(property, IsOrganic: rows.Exists(row => row.Substance.IsOrganic));
        var usable = new List<Measurement>();
        var refused = new List<Comparison>();
        foreach (var row in rows)
        {
            if (WhyUnusable(form, row) is { } refusal)
            {
                refused.Add(new(property, row) { Refusal = refusal });
            }
            else
            {
                usable.Add(row);
            }
        }

        var fit = RegularisedFit.Run(property, usable);
        _fitted.Add(new($"tables/fitted/{form.Name}.csv", Credit + fit.ToTable(range)));
        return [.. fit.CrossValidated, .. refused];
    }

    /// <summary>
    /// Calibrates a published method on the rows that it did not fit, and returns all with that interval.
    /// </summary>
    public List<Comparison> Calibrate(
        Method method,
        Property property,
        List<Measurement> rows,
        Func<Measurement, bool>? isUnseen = null
    )
    {
        var compared = Comparison.Of(property, rows, method);
        var unseen = compared.Where(row => isUnseen?.Invoke(row.Measurement) ?? true).ToList();
        var errors = Calibration.Of(unseen)
            ?? throw new InvalidOperationException($"Too few compounds calibrate {method}.");
        var key = ErrorModel.Key(method.Name, property, unseen[0].Measurement.Substance.IsOrganic);
        _intervals.Add(string.Join(",", [key, .. TableText.Numbers(errors)]));
        return [.. compared.Select(row => row.With(errors))];
    }

    /// <summary>
    /// What the built-in method would refuse whatever its table held, so that a first fit needs no table.
    /// </summary>
    private static Refusal? WhyUnusable(FittedForm form, Measurement row) =>
        row.CheckValue(form.Property)
        ?? Suitability.Check(row.Substance, form.Property)
        ?? FittedMethod.CheckNotOrganicFormula(row.Substance)
        ?? form.Terms(row.Substance).Refusal;
}

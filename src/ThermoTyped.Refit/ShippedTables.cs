namespace ThermoTyped.Refit;

/// <summary>
/// Makes the tables that the library ships: the fitted ones with their priors, and the intervals of the other methods.
/// </summary>
internal sealed class ShippedTables(bool tunes)
{
    private const string Credit =
        "# Written by src/ThermoTyped.Refit. docs/accuracy.md credits the compilations behind it.\n";

    public const int Folds = 10;

    private readonly List<WrittenFile> _fitted = [];
    private readonly List<string> _intervals = ["key,mean_error,width,sparse,hot,atoms_only"];

    private Priors _priors = PriorsFile.Read();

    public List<WrittenFile> Files =>
        [
            .. _fitted,
            PriorsFile.Write(_priors),
            new("tables/intervals.csv", Credit + string.Join("\n", _intervals) + "\n"),
        ];

    /// <summary>
    /// Fits a table, and returns each row cross-validated. The rows that it cannot use come last, refused.
    /// </summary>
    /// <param name="property">What was measured.</param>
    /// <param name="rows">All organic, or all inorganic.</param>
    /// <param name="range">The temperatures that the table is to serve, if it varies with them.</param>
    public (RegularisedFit Fit, List<Comparison> Unseen) Fit(
        Property property,
        List<Measurement> rows,
        (double Min, double Max) range = default
    )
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

        if (tunes)
        {
            _priors = PriorsFile.Rounded(
                PriorTuning.Tune(form, [.. usable.Where(row => !KeptBack.Holds(row))], _priors)
            );
        }

        var fit = RegularisedFit.Fit(property, usable, Folds, _priors).Value;
        Add($"tables/fitted/{form.Name}.csv", fit.ToTable(range));
        return (fit, [.. fit.CrossValidated, .. refused]);
    }

    /// <summary>
    /// Fits the cold shape, and returns each row as a shape gives it that did not see the kept-back fifth.
    /// </summary>
    public List<Comparison> FitCold(ColdFit fit, List<Measurement> rows)
    {
        var usable = rows.FindAll(row => WhyUnusable(new(Property.SolidHeatCapacity, IsOrganic: false), row) is null);
        Add("tables/cold-shape.csv", ColdFit.Text(fit.Fit(usable)));

        var shape = fit.Fit(usable.Where(row => !KeptBack.Holds(row)));
        var compared = usable.ConvertAll(row => fit.Predict(row, shape));
        return
        [
            .. Calibrate(FittedMethod.ColdErrors, compared),
            .. rows.Except(usable).Select(row => new Comparison(Property.SolidHeatCapacity, row)),
        ];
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
        var errors = AddInterval(method.Name, unseen);
        return [.. compared.Select(row => row.With(errors))];
    }

    /// <summary>Gives a part of the fitted method an interval of its own, and returns its rows with that.</summary>
    public List<Comparison> Calibrate(string part, List<Comparison> unseen)
    {
        var errors = AddInterval(part, unseen);
        return unseen.ConvertAll(row => row.With(errors));
    }

    public void Add(string path, string text) => _fitted.Add(new(path, Credit + text));

    private ErrorModel AddInterval(string method, List<Comparison> unseen)
    {
        var errors = Calibration.Of(unseen)
            ?? throw new InvalidOperationException($"Too few compounds calibrate {method}.");
        var key = ErrorModel.Key(method, unseen[0].Property, unseen[0].Measurement.Substance.IsOrganic);
        _intervals.Add(string.Join(",", [key, .. TableText.Numbers(errors)]));
        return errors;
    }

    /// <summary>
    /// What the built-in method would refuse whatever its table held, so that a first fit needs no table.
    /// </summary>
    private static Refusal? WhyUnusable(FittedForm form, Measurement row) =>
        row.CheckValue(form.Property)
        ?? Suitability.Check(row.Substance, form.Property)
        ?? FittedMethod.CheckNotOrganicFormula(row.Substance)
        ?? (form.IsOrganic ? row.Substance.NoSplit : null);
}

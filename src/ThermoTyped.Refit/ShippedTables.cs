namespace ThermoTyped.Refit;

/// <summary>
/// Makes the tables that the library ships: the fitted ones with their priors, and the intervals of the other methods.
/// </summary>
/// <param name="tunes">Whether to tune the priors too.</param>
/// <param name="isTabulated">Whether a row is of a tabulated substance, for which nobody gets an estimate.</param>
internal sealed class ShippedTables(bool tunes, Func<Comparison, bool> isTabulated)
{
    public const string Credit =
        "# Written by src/ThermoTyped.Refit. docs/accuracy.md credits the compilations behind it.\n";

    public const int Folds = 10;

    private readonly List<WrittenFile> _others = [];
    private readonly List<Table> _fitted = [];
    private readonly List<double> _quotedInIntervals = [];
    private readonly List<string> _intervals = ["key,mean_error,width,sparse,hot,atoms_only"];

    private readonly List<string> _reaches = ["table,atoms"];

    private Priors _priors = PriorsFile.Read();

    public List<WrittenFile> Files =>
        [
            .. _fitted.Select(table => new WrittenFile($"tables/fitted/{table.Form.Name}.csv", Credit + table.Text)),
            .. _others,
            PriorsFile.Write(_priors),
            new("tables/reach.csv", Credit + string.Join("\n", _reaches) + "\n"),
            new("tables/intervals.csv", Credit + string.Join("\n", _intervals) + "\n"),
        ];

    /// <summary>The mean errors that answers will quote, in the units of the accuracy table.</summary>
    public List<double> QuotedErrors => [.. _fitted.Select(table => table.MeanError), .. _quotedInIntervals];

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
            // They are rounded before the fit, so that a later run which reads them from the file gets the same tables.
            _priors = PriorsFile.Rounded(
                PriorTuning.Tune(form, [.. usable.Where(row => !KeptBack.Holds(row))], _priors)
            );
        }

        if (form.IsOrganic)
        {
            var largest = usable.Max(row => row.Substance.Composition.AtomsBesidesHydrogen);
            _reaches.Add($"{form.Name},{largest.Text()}");
        }

        var fit = RegularisedFit.Fit(property, usable, Folds, _priors).Value;
        _fitted.Add(new(form, fit, range, MeanOfUntabulated(fit.CrossValidated)));
        return (fit, [.. fit.CrossValidated, .. refused]);
    }

    /// <summary>Has a table quote its mean error on these rows, and not on all that it was fitted to.</summary>
    public void Quote(RegularisedFit fit, List<Comparison> scored)
    {
        var index = _fitted.FindIndex(table => table.Fit == fit);
        _fitted[index] = _fitted[index] with { MeanError = MeanOfUntabulated(scored) };
    }

    /// <summary>A table as it has just been fitted.</summary>
    public Method AsMethod(FittedForm form) => _fitted.Single(table => table.Form == form).Method;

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
    /// <remarks>The mean error that it quotes leaves out the tabulated substances, unless it is told otherwise.</remarks>
    public List<Comparison> Calibrate(
        Method method,
        Property property,
        List<Measurement> rows,
        Func<Measurement, bool>? isUnseen = null,
        bool quotesTabulated = false
    )
    {
        var compared = Comparison.Of(property, rows, method);
        var unseen = compared.Where(row => isUnseen?.Invoke(row.Measurement) ?? true).ToList();
        var errors = AddInterval(method.Name, unseen, quotesTabulated);
        return [.. compared.Select(row => row.With(errors))];
    }

    /// <summary>Gives a part of the fitted method an interval of its own, and returns its rows with that.</summary>
    public List<Comparison> Calibrate(string part, List<Comparison> unseen)
    {
        var errors = AddInterval(part, unseen, quotesTabulated: false);
        return unseen.ConvertAll(row => row.With(errors));
    }

    public void Add(string path, string text) => _others.Add(new(path, Credit + text));

    // It is rounded as the accuracy table has it, since rounding twice could make an answer quote another figure.
    private static double Stored(double meanError, Property property) =>
        Math.Round(meanError, 1) * property.Errors.StoredPerReported;

    private double MeanOfUntabulated(IEnumerable<Comparison> rows) =>
        new ErrorSummary(rows.Where(row => !isTabulated(row))).Mean;

    private ErrorModel AddInterval(string method, List<Comparison> unseen, bool quotesTabulated)
    {
        var calibrated = Calibration.Of(unseen)
            ?? throw new InvalidOperationException($"Too few compounds calibrate {method}.");
        var meanError = quotesTabulated ? new ErrorSummary(unseen).Mean : MeanOfUntabulated(unseen);
        var errors = calibrated with { MeanError = Stored(meanError, unseen[0].Property) };
        _quotedInIntervals.Add(meanError);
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
        ?? FittedMethod.CheckKind(row.Substance)
        ?? (form.IsOrganic ? row.Substance.NoSplit : null);

    private sealed record Table(FittedForm Form, RegularisedFit Fit, (double Min, double Max) Range, double MeanError)
    {
        public string Text => Fit.ToTable(Range, Stored(MeanError, Form.Property));

        public Method Method => field ??= Method.FromTable(Form.Name, Text);
    }
}

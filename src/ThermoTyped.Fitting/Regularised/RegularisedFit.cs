namespace ThermoTyped.Fitting;

/// <summary>The fit behind the method <c>fitted</c>: nested terms, each shrunk toward those above it, with an interval calibrated by cross-validation.</summary>
public sealed class RegularisedFit
{
    private const int MaxRowsPerCompound = 200;

    private readonly FittedForm _form;
    private readonly Sample[] _samples;
    private readonly Ridge _ridge;
    private readonly ErrorModel? _errors;

    private RegularisedFit(FittedForm form, Sample[] samples, int folds)
    {
        // Dealt out in the order of a hash, so that the folds are even and do not depend on the order of the rows.
        var foldOf = samples
            .Select(sample => sample.Compound)
            .Distinct()
            .OrderBy(compound => Keys.OfText(compound))
            .Index()
            .ToDictionary(pair => pair.Item, pair => pair.Index % folds);
        var fits = Enumerable
            .Range(0, folds + 1)
            .AsParallel()
            .AsOrdered()
            .Select(fold => new Ridge(form, [.. samples.Where(sample => foldOf[sample.Compound] != fold)]))
            .ToArray();
        var unseen = samples.SelectMany(sample => fits[foldOf[sample.Compound]].Predict(sample)).ToList();
        var given = unseen.FindAll(row => !row.Measurement.IsUnbondedCopy);
        (_form, _samples, _ridge) = (form, samples, fits[folds]);
        _errors = Calibration.Of(given);
        if (_errors is not null && given.Count < unseen.Count)
        {
            // The interval must serve groups without SMILES too, but the error quoted is of the rows as given.
            _errors = Calibration.Of(unseen)! with { MeanError = _errors.MeanError };
        }

        CrossValidated = [.. given.Select(row => row.With(_errors))];
    }

    /// <summary>Each measurement beside the estimate of a fit that saw nothing of its compound.</summary>
    public IReadOnlyList<Comparison> CrossValidated { get; }

    /// <summary>Fits a table. Enthalpies of melting are fitted as entropies.</summary>
    /// <exception cref="RefusalException">A measurement cannot be used, and the refusal's position is its index; or the property has no such fit.</exception>
    public static RegularisedFit Run(Property property, IEnumerable<Measurement> measurements, int folds = 10) =>
        Fit(property, measurements, folds).Value;

    /// <summary>Fits a table, or gives the reason why it cannot.</summary>
    public static bool TryRun(
        Property property,
        IEnumerable<Measurement> measurements,
        [NotNullWhen(true)] out RegularisedFit? fit,
        [NotNullWhen(false)] out Refusal? refusal,
        int folds = 10
    ) => Fit(property, measurements, folds).TryGet(out fit, out refusal);

    /// <summary>The CSV for <c>ThermoTable="fitted"</c> and <see cref="Method.FromTable"/>. It serves the temperatures that were measured.</summary>
    public string ToTable() => ToTable(TableText.Range(_samples.SelectMany(sample => sample.Rows)));

    internal string ToTable((double Min, double Max) range) =>
        TableText.Write(
            $"A regularised fit to {_samples.DistinctBy(sample => sample.Compound).Count().Text()} compounds. A row adds amount * (a + 1e-3 b T + 1e6 c / T^2).",
            _form.Name,
            _form.VariesWithTemperature ? range : null,
            _errors,
            TableShape.Fitted.Required,
            _ridge
                .Rows.OrderBy(row => row.Term, StringComparer.Ordinal)
                .Select(row => (string[])[row.Term, .. row.Values.Select(Rounded), row.Compounds.Text()])
        );

    private string Rounded(double value) =>
        (
            Math.Round(
                value,
                _form.Property == Property.FormationEnthalpy ? 0
                    : _form.IsLogarithmic ? 5
                    : 4
            ) + 0.0
        ).Text("0.#####");

    private static Result<RegularisedFit> Fit(Property measured, IEnumerable<Measurement> measurements, int folds) =>
        Measurement
            .ForFitting(measured, measurements)
            .Then<RegularisedFit>(data =>
            {
                var form = new FittedForm(data.Property, data.Rows is [{ Substance.IsOrganic: true }, ..]);
                if (!TableShape.FittedProperties.Contains(form.Name))
                {
                    return new Refusal(
                        RefusalKind.NotCovered,
                        $"There is no regularised fit for {form.Name}, only for {TableShape.FittedProperties.Listed()}."
                    );
                }

                foreach (var (index, row) in data.Rows.Index())
                {
                    if (
                        (
                            row.Substance.IsOrganic != form.IsOrganic
                                ? new(RefusalKind.NotCovered, "Fit organic and inorganic compounds apart.")
                            : form.IsOrganic ? row.Substance.NoSplit
                            : null
                        ) is
                        { } unfit
                    )
                    {
                        return row.Blame(unfit, index);
                    }
                }

                var unbonded =
                    from row in data.Rows
                    where row.Substance.Graph is not null
                    group row with
                    {
                        Substance = row.Substance.Molecule!.Value,
                        IsUnbondedCopy = true,
                    } by row.Substance.Name into same
                    select same.AsEnumerable();
                Sample[] samples =
                [
                    .. data
                        .Rows.GroupBy(row => (row.Substance.Name, row.Substance.Split))
                        .Concat(unbonded)
                        .SelectMany(rows => rows.Chunk(MaxRowsPerCompound))
                        .Select(rows => new Sample(form, rows, form.Terms(rows[0].Substance).Value)),
                ];
                var compounds = samples.DistinctBy(sample => sample.Compound).Count();
                if (compounds < 2 || folds < 2)
                {
                    return new Refusal(
                        RefusalKind.InvalidValue,
                        "Cross-validation needs at least two compounds and two folds."
                    );
                }

                try
                {
                    return new RegularisedFit(form, samples, Math.Min(folds, compounds));
                }
                catch (AggregateException failed) when (failed.InnerException is RefusalException unsettled)
                {
                    return unsettled.Refusal;
                }
            });
}

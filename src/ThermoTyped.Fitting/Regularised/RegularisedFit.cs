namespace ThermoTyped.Fitting;

/// <summary>
/// The fit behind the method <c>fitted</c>: nested terms, each shrunk toward those above it, with an interval
/// calibrated by cross-validation.
/// </summary>
public sealed class RegularisedFit
{
    private const int MaxRowsPerCompound = 200;

    // Two corrections whose errors are within this ratio count as equally good, and the more cautious is taken.
    private const double Tie = 1.05;

    private static readonly double[] LoosenessesTried = [1, 3, 10];

    private readonly FittedForm _form;
    private readonly Sample[] _samples;
    private readonly FoldedFit<Ridge> _fits;
    private readonly ErrorModel? _errors;

    private RegularisedFit(
        FittedForm form,
        Sample[] samples,
        FoldedFit<Ridge> fits,
        ErrorModel? errors,
        List<Comparison> unseen
    )
    {
        _form = form;
        _samples = samples;
        _fits = fits;
        _errors = errors;
        CrossValidated = [.. unseen.Select(row => row.With(errors))];
    }

    /// <summary>
    /// Each measurement beside the estimate of a fit that saw none of your measurements of its compound.
    /// </summary>
    public IReadOnlyList<Comparison> CrossValidated { get; }

    private StartingTable? Start { get; init; }

    /// <summary>Fits a table. Enthalpies of melting are fitted as entropies.</summary>
    /// <exception cref="RefusalException">
    /// A measurement cannot be used, and the refusal's position is its index; or the property has no such fit.
    /// </exception>
    public static RegularisedFit Run(Property property, IEnumerable<Measurement> measurements, int folds = 10) =>
        Fit(property, measurements, folds, Priors.BuiltIn).Value;

    /// <summary>Fits a table, or gives the reason why it cannot.</summary>
    public static bool TryRun(
        Property property,
        IEnumerable<Measurement> measurements,
        [NotNullWhen(true)] out RegularisedFit? fit,
        [NotNullWhen(false)] out Refusal? refusal,
        int folds = 10
    ) => Fit(property, measurements, folds, Priors.BuiltIn).TryGet(out fit, out refusal);

    /// <summary>
    /// Corrects the built-in table with your measurements, however few. What they say nothing of stays as it is.
    /// </summary>
    /// <exception cref="RefusalException">As for <see cref="Run"/>.</exception>
    public static RegularisedFit Correct(Property property, IEnumerable<Measurement> measurements, int folds = 10) =>
        Fit(property, measurements, folds, Priors.BuiltIn, StartingTable.BuiltIn).Value;

    /// <summary>Corrects the built-in table, or gives the reason why it cannot.</summary>
    public static bool TryCorrect(
        Property property,
        IEnumerable<Measurement> measurements,
        [NotNullWhen(true)] out RegularisedFit? fit,
        [NotNullWhen(false)] out Refusal? refusal,
        int folds = 10
    ) => Fit(property, measurements, folds, Priors.BuiltIn, StartingTable.BuiltIn).TryGet(out fit, out refusal);

    /// <summary>
    /// The CSV for <c>ThermoTable="fitted"</c> and <see cref="Method.FromTable"/>. It serves the temperatures that were
    /// measured, or those of the table that it corrects.
    /// </summary>
    public string ToTable() => ToTable(Start?.Range ?? TableText.Range(_samples.SelectMany(sample => sample.Rows)));

    /// <param name="range">The temperatures in K that it serves.</param>
    /// <param name="meanError">The error to quote, if not that on all the measurements.</param>
    internal string ToTable((double Min, double Max) range, double? meanError = null)
    {
        var compounds = _samples.DistinctBy(sample => sample.Compound).Count();
        var climb = _form.LevelsOff ? $"(T - T^2 / {(2 * FittedForm.LevelsOffAt).Text()})" : "T";
        var sum = _form.IsLogarithmic ? " to a logarithm" : "";
        var title =
            $"A regularised fit to {compounds.Text()} compounds{(Start is null ? "" : " on top of the built-in table")}. "
            + $"A row adds amount * (a + 1e-3 b {climb} + 1e6 c / T^2){sum}.";
        var rows = _fits
            .Model.Rows.Append((Term: FittedForm.EditionRow, Cells: [0, 0, 0, compounds]))
            .DistinctBy(row => row.Term)
            .OrderBy(row => row.Term, StringComparer.Ordinal)
            .Select(row => Cells(row.Term, row.Cells));
        return TableText.Write(
            title,
            _form.Name,
            _form.VariesWithTemperature ? range : null,
            _errors is null ? null : _errors with { MeanError = meanError ?? _errors.MeanError },
            TableShape.Fitted.Required,
            rows,
            TableShape.Fitted.LatestFormat
        );
    }

    /// <summary>A substance's terms, summed by a fit that saw nothing of its compound.</summary>
    internal FittedSum SumUnseen(Substance substance) =>
        _fits.Without(substance.Identity).Sum(_form.Terms(substance).Value);

    internal static Result<RegularisedFit> Fit(
        Property measured,
        IEnumerable<Measurement> measurements,
        int folds,
        Priors priors,
        Func<FittedForm, StartingTable>? findStart = null
    )
    {
        if (!FitData.Of(measured, measurements).TryGet(out var data, out var refusal))
        {
            return refusal;
        }

        var form = new FittedForm(data.Property, IsOrganic: data.Rows.Length > 0 && data.Rows[0].Substance.IsOrganic);
        if (Check(form, data) is { } unfit)
        {
            return unfit;
        }

        if (findStart is not null)
        {
            return FitCorrection(form, data, folds, new(priors.Rows) { Start = findStart(form) });
        }

        var samples = Samples(form, data.Rows, priors);
        if (
            !CrossValidation
                .Run(samples, folds, training => Ridge.Fit(form, training, priors))
                .TryGet(out var result, out refusal)
        )
        {
            return refusal;
        }

        var asGiven = result.Unseen.FindAll(row => !row.Measurement.IsUnbondedCopy);

        var errors = Calibration.Of(asGiven);
        if (errors is not null && asGiven.Count < result.Unseen.Count)
        {
            // The interval must serve groups without SMILES too, but the error quoted is of the rows as given.
            errors = Calibration.Of(result.Unseen)! with { MeanError = errors.MeanError };
        }

        return new RegularisedFit(form, samples, result, errors, asGiven);
    }

    /// <summary>
    /// A user's compounds may differ from the table's by more than its own did from one another. So the terms are let
    /// move further, as long as that predicts the compounds that are left out better.
    /// </summary>
    private static Result<RegularisedFit> FitCorrection(FittedForm form, FitData data, int folds, Priors priors)
    {
        var start = priors.Start!;
        if (form.VariesWithTemperature && data.FirstFault(row => CheckRange(row, start)) is { } outside)
        {
            return outside;
        }

        var samples = Samples(form, data.Rows, priors);
        var fits = new List<RegularisedFit>();
        foreach (var looseness in LoosenessesTried)
        {
            var loosened = new Priors(priors.Rows) { Start = start, Looseness = looseness };
            if (
                !CrossValidation
                    .Run(samples, folds, training => Ridge.Fit(form, training, loosened))
                    .TryGet(out var result, out var refusal)
            )
            {
                return refusal;
            }

            // The starting table may have seen these compounds, so only its own errors are those of unseen ones.
            var asGiven = result.Unseen.FindAll(row => !row.Measurement.IsUnbondedCopy);
            fits.Add(new(form, samples, result, start.Errors, asGiven) { Start = start });
        }

        var least = fits.Min(MeanError);
        return fits.First(fit => !(MeanError(fit) > Tie * least));

        static double MeanError(RegularisedFit fit) => new ErrorSummary(fit.CrossValidated).Mean;
    }

    private static Refusal? CheckRange(Measurement row, StartingTable start)
    {
        var (min, max) = start.Range;
        return Physics.IsWithin(row.Kelvin, min, max)
            ? null
            : new(
                RefusalKind.OutOfRange,
                $"The table that is corrected serves {min.Text()} to {max.Text()} K, not {row.Kelvin.Text()} K."
            );
    }

    private static Refusal? Check(FittedForm form, FitData data)
    {
        var known = FittedShape.KnownProperties();
        if (!known.Contains(form.Name))
        {
            return new(
                RefusalKind.NotCovered,
                $"There is no regularised fit for {form.Name}, only for {known.Listed()}."
            );
        }

        return data.FirstFault(row =>
        {
            if (row.Substance.IsOrganic != form.IsOrganic)
            {
                return new(RefusalKind.NotCovered, "Fit organic and inorganic compounds apart.");
            }

            return form.IsOrganic ? row.Substance.NoSplit : null;
        });
    }

    /// <summary>One sample for each substance, and a second for each SMILES as its groups alone.</summary>
    internal static Sample[] Samples(FittedForm form, Measurement[] rows, Priors priors)
    {
        IEnumerable<IEnumerable<Measurement>> asGiven = rows.GroupBy(row => (row.Substance.Name, row.Substance.Split));
        var asGroups = rows.Where(row => row.Substance.Graph is not null)
            .GroupBy(
                row => row.Substance.Name,
                row => row with { Substance = row.Substance.Molecule!.Value, IsUnbondedCopy = true }
            );

        // A sample inverts a matrix as large as its rows are many.
        var chunks = asGiven.Concat(asGroups).SelectMany(substance => substance.Chunk(MaxRowsPerCompound));
        return [.. chunks.Select(chunk => new Sample(form, chunk, priors))];
    }

    private string[] Cells(string term, double[] values)
    {
        var decimals = _form switch
        {
            { IsLogarithmic: true } => 5,
            { Property.Dimension.RunsToThousands: true } => 0,
            _ => 4,
        };
        var numbers = values.Select(value => Math.Round(value, decimals).WithoutNegativeZero().Text("0.#####"));
        return [term, .. numbers];
    }
}

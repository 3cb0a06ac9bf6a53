namespace ThermoTyped.Fitting;

/// <summary>A paper's own least-squares fit, on your measurements.</summary>
public sealed class PaperFit
{
    private readonly PaperDesign _design;
    private readonly ErrorModel? _errors;

    private PaperFit(PaperDesign design, Regression regression, ErrorModel? errors, Comparison[] unseen)
    {
        _design = design;
        _errors = errors;
        Terms = [.. design.Terms];
        Regression = regression;
        Undetermined = design.UndeterminedIons(regression);
        Fitted = [.. design.Data.Rows.Zip(regression.Residuals, design.Compare)];
        CrossValidated = [.. unseen.Select(row => row.With(errors))];
    }

    /// <summary>
    /// What each of the regression's columns stands for: an ion, an ion and one of a to d, or the constant a0.
    /// </summary>
    public IReadOnlyList<string> Terms { get; }

    /// <summary>
    /// Coefficients and statistics, with one row for each measurement. Neutral salts alone always leave it singular.
    /// </summary>
    public Regression Regression { get; }

    /// <summary>
    /// The ions that the data cannot tell apart, beyond what charge balance leaves open. A new salt of these gets an
    /// arbitrary value.
    /// </summary>
    public IReadOnlyList<string> Undetermined { get; }

    /// <summary>Each measurement beside its fitted value.</summary>
    public IReadOnlyList<Comparison> Fitted { get; }

    /// <summary>Each measurement beside the estimate of a fit without its compound.</summary>
    public IReadOnlyList<Comparison> CrossValidated { get; }

    /// <summary>
    /// Fits a model: Mostafa's to solid Cp, or one of Williams's to liquid Cp or the entropy or enthalpy of melting.
    /// </summary>
    /// <exception cref="RefusalException">
    /// A measurement cannot be used, and the refusal's position is its index; or the model is not for this property.
    /// </exception>
    public static PaperFit Run(PaperModel model, Property property, IEnumerable<Measurement> measurements) =>
        Fit(model, property, measurements).Value;

    /// <summary>Fits a model, or gives the reason why it cannot.</summary>
    public static bool TryRun(
        PaperModel model,
        Property property,
        IEnumerable<Measurement> measurements,
        [NotNullWhen(true)] out PaperFit? fit,
        [NotNullWhen(false)] out Refusal? refusal
    ) => Fit(model, property, measurements).TryGet(out fit, out refusal);

    /// <summary>
    /// The CSV for <c>ThermoTable="solid-cp"</c> or <c>"melting"</c>. Null for Williams's Models 3 and 4, which no kind
    /// of table holds.
    /// </summary>
    public string? ToTable() =>
        _design.Model is PaperModel.Williams3 or PaperModel.Williams4
            ? null
            : new PaperTable(_design, Regression, Undetermined).Write(_errors);

    private static Result<PaperFit> Fit(PaperModel model, Property measured, IEnumerable<Measurement> measurements)
    {
        if (!FitData.Of(measured, measurements).TryGet(out var data, out var refusal))
        {
            return refusal;
        }

        var paper = model == PaperModel.Mostafa ? Mostafa.Method : Williams.Method;
        if (!paper.Offers(data.Property))
        {
            return new Refusal(
                RefusalKind.NotCovered,
                "Mostafa's model is for solid-cp, and Williams's are for fusion-entropy, fusion-enthalpy and liquid-cp."
            );
        }

        if (data.FirstFault(row => Check(row, model)) is { } fault)
        {
            return fault;
        }

        if (data.Rows.Length == 0)
        {
            return Refusal.Needs("measurements");
        }

        var design = new PaperDesign(model, data);
        var regression = design.Solve();
        var unseen = LeaveEachCompoundOut(design, regression);
        return new PaperFit(design, regression, Calibration.Of(unseen), unseen);
    }

    private static Refusal? Check(Measurement row, PaperModel model)
    {
        if (row.Substance.Salt is null)
        {
            return row.Substance.NoSplit ?? new(RefusalKind.NotCovered, "The papers' models are for salts.");
        }

        if (model != PaperModel.Williams4)
        {
            return null;
        }

        return row.Ratio is { } ratio ? Physics.CheckInput(ratio, "ratio") : Refusal.Needs("the ratio of Model 4");
    }

    // A linear fit gives these in closed form, so nothing is fitted again.
    private static Comparison[] LeaveEachCompoundOut(PaperDesign design, Regression regression)
    {
        var (property, rows) = design.Data;
        var unseen = new Comparison[rows.Length];
        var notFixed = new Refusal(RefusalKind.NotCovered, "The other compounds do not fix this one's ions.");
        foreach (var compound in Enumerable.Range(0, rows.Length).GroupBy(index => rows[index].Compound))
        {
            var residuals = regression.ResidualsWithout([.. compound]);
            foreach (var (k, index) in compound.Index())
            {
                unseen[index] = residuals is null
                    ? new(property, rows[index]) { Refusal = notFixed }
                    : design.Compare(rows[index], residuals[k]);
            }
        }

        return unseen;
    }
}

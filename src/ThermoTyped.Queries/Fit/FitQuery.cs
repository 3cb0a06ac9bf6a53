using System.Diagnostics.CodeAnalysis;

namespace ThermoTyped.Queries;

/// <summary>
/// From a sheet of measurements to a table of coefficients. Rows that the model cannot use are left out.
/// </summary>
internal sealed record FitQuery(Sheet Sheet, Property Property)
{
    public const int DefaultFolds = 10;
    private const int MostRows = 50_000;

    /// <summary>The paper's model to fit, or null for the regularised fit.</summary>
    public PaperModel? Model { get; init; }

    /// <summary>Whether the regularised fit starts from the built-in table.</summary>
    public bool CorrectsBuiltIn { get; init; }

    public int Folds { get; init; } = DefaultFolds;

    /// <summary>The column of measured values, or null to look for the usual names.</summary>
    public string? MeasuredColumn { get; init; }

    public string? WeightColumn { get; init; }

    /// <summary>Only Williams's Model 4 reads it. By default it is ratio.</summary>
    public string? RatioColumn { get; init; }

    public FitReport Run()
    {
        var reader = new MeasurementReader(Property)
        {
            MostRows = MostRows,
            ValueColumn = MeasuredColumn,
            WeightColumn = WeightColumn,
            RatioColumn = Model == PaperModel.Williams4 ? RatioColumn ?? "ratio" : null,
        };
        var rows = reader.Read(Sheet);
        var refused = rows.Select(row => row.Error).OfType<RowError>().ToList();
        var usable = rows.FindAll(row => row.Error is null);
        while (true)
        {
            if (TryFit(usable, out var result, out var refusal))
            {
                return new(result, Refusal: null, refused, MeasurementReader.Warnings(rows));
            }

            // A refusal with no position is of the fit as a whole.
            if (refusal.Position is not { } index)
            {
                return new(Result: null, refusal, refused, MeasurementReader.Warnings(rows));
            }

            refused.Add(RowError.Refused(usable[index].Line, "Left out of the fit. " + refusal.Reason));
            usable.RemoveAt(index);
        }
    }

    private bool TryFit(
        List<MeasuredRow> rows,
        [NotNullWhen(true)] out IFitResult? result,
        [NotNullWhen(false)] out Refusal? refusal
    )
    {
        result = null;
        var measurements = rows.ConvertAll(row => row.Measurement);
        if (Model is not { } model)
        {
            var isFitted = CorrectsBuiltIn
                ? RegularisedFit.TryCorrect(Property, measurements, out var regularised, out refusal, Folds)
                : RegularisedFit.TryRun(Property, measurements, out regularised, out refusal, Folds);
            result = regularised is null ? null : new RegularisedResult(regularised, Folds, CorrectsBuiltIn);
            return isFitted;
        }

        if (!PaperFit.TryRun(model, Property, measurements, out var fit, out refusal))
        {
            return false;
        }

        var withoutConstant =
            model == PaperModel.Williams2 ? PaperFit.Run(PaperModel.Williams1, Property, measurements) : null;
        result = new PaperResult(fit, withoutConstant, rows.ConvertAll(row => row.Line));
        return true;
    }
}

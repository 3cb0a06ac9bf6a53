namespace ThermoTyped.Queries;

/// <summary>A fit's result or the reason why there is none, and either way the rows that were left out.</summary>
internal sealed record FitReport(
    IFitResult? Result,
    Refusal? Refusal,
    List<RowError> RefusedRows,
    WarningList Warnings
);

internal interface IFitResult
{
    /// <summary>The coefficients, as CSV.</summary>
    void WriteTable(TextWriter writer);

    /// <summary>How good the fit is, for people.</summary>
    void WriteSummary(TextWriter writer, Phrasing phrasing);
}

internal sealed record RegularisedResult(RegularisedFit Fit, int Folds, bool CorrectsBuiltIn) : IFitResult
{
    public void WriteTable(TextWriter writer) => writer.Write(Fit.ToTable());

    public void WriteSummary(TextWriter writer, Phrasing phrasing)
    {
        var crossValidated = ($"cross-validated, {Folds} folds by compound", new ErrorSummary(Fit.CrossValidated));
        if (!CorrectsBuiltIn)
        {
            FitErrors.Write(writer, crossValidated);
            return;
        }

        var corrected = Method.FromTable("corrected", Fit.ToTable());
        FitErrors.Write(
            writer,
            ("the built-in table", ErrorsOf(Method.Fitted)),
            ("corrected, in-sample", ErrorsOf(corrected)),
            crossValidated
        );
        writer.WriteLine(
            "The built-in table may have been fitted to these compounds too, so the corrected one keeps its interval."
        );
    }

    private ErrorSummary ErrorsOf(Method method) =>
        new(Comparison.Of(Fit.CrossValidated[0].Property, Fit.CrossValidated.Select(row => row.Measurement), method));
}

internal static class FitErrors
{
    /// <summary>One line for each way of scoring a fit, of which the last is the cross-validated one.</summary>
    public static void Write(TextWriter writer, params (string Basis, ErrorSummary Errors)[] scores)
    {
        var rows = scores.Select(score => (string[])[score.Basis, .. ErrorColumns.Cells(score.Errors)]);
        writer.WriteTable([
            [$"errors in {scores[0].Errors.Unit}", .. ErrorColumns.Heading],
            .. rows,
        ]);
        if (double.IsNaN(scores[^1].Errors.IntervalHolds))
        {
            writer.WriteLine(
                "Too few compounds could be cross-validated to calibrate a 95 % interval, so the table has none."
            );
        }
    }
}

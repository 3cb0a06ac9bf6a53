namespace ThermoTyped.Queries;

/// <summary>An error summary as the columns that validate and fit both print.</summary>
internal static class ErrorColumns
{
    public static string[] Heading =>
        ["rows", "compounds", "coverage", "mean", "median", "worst", "bias", "interval holds"];

    public static string[] Cells(ErrorSummary errors) =>
        [
            $"{errors.Rows}",
            $"{errors.Compounds}",
            errors.Coverage.Percent(),
            errors.Mean.Fixed(2),
            errors.Median.Fixed(2),
            errors.Worst.Fixed(2),
            errors.Bias.Fixed(2),
            errors.IntervalHolds.Percent(),
        ];
}

namespace ThermoTyped.Queries;

/// <summary>The CSV columns for one answer, which a batch and an estimate both have.</summary>
internal static class AnswerColumns
{
    public static readonly string[] Heading = ["value", "unit", "low", "high", "method", "split", "warning", "error"];

    /// <summary>
    /// The columns of the source and the phase, which come last. They start with value_, since many sheets have a
    /// column source or phase of their own.
    /// </summary>
    public static readonly string[] SourceHeading = ["value_source", "value_phase"];

    public static string[] Source(Estimate? estimate) => [estimate?.Source.Word() ?? "", estimate?.Phase ?? ""];

    public static string[] Answered(Estimate estimate, IEnumerable<string> warnings) =>
        [
            estimate.Value.Full(),
            estimate.Property.Unit,
            estimate.Low.Full(),
            estimate.High.Full(),
            estimate.Method,
            estimate.Split,
            string.Join(" ", warnings),
            "",
        ];

    public static string[] Refused(string error, string split = "") => ["", "", "", "", "", split, "", error];
}

namespace ThermoTyped.Queries;

/// <summary>The CSV columns for one answer, which a batch and an estimate both have.</summary>
internal static class AnswerColumns
{
    public static readonly string[] Heading = ["value", "unit", "low", "high", "method", "split", "warning", "error"];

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

namespace ThermoTyped.Queries;

/// <summary>Why one row of a sheet could not be used.</summary>
/// <param name="Line">Where the row starts, counted from 1.</param>
/// <param name="Column">The header of the cell at fault, if one is.</param>
/// <param name="Reason">What is wrong, for showing beside the row.</param>
/// <param name="Located">The reason with its place before it, for a list of errors.</param>
internal sealed record RowError(int Line, string? Column, Prose Reason, Prose Located)
{
    /// <summary>The row was read, and what it asks was refused.</summary>
    public static RowError Refused(int line, Prose reason) => new(line, null, reason, $"line {line}: " + reason);

    public static RowError InCell(int line, string column, string problem) =>
        new(line, column, $"Line {line}, column {column}: {problem}", $"line {line}, column {column}: {problem}");

    public static RowError TooManyCells(int line)
    {
        const string Problem =
            "has more cells than the header. Quote a cell that holds the separator, such as a decimal comma.";
        return new(line, null, $"Line {line} {Problem}", $"line {line} {Problem}");
    }
}

/// <summary>A row cannot be read. A query that catches this goes on with the other rows.</summary>
internal sealed class RowException(RowError error) : InputException(error.Reason)
{
    public RowError Error => error;
}

namespace ThermoTyped.Queries;

/// <summary>A line of a batch's output: a row of the user's, and the cells that go behind it.</summary>
/// <param name="Source">The row as it was read.</param>
/// <param name="Given">Its cells under the header, for a file that is written anew.</param>
/// <param name="Added">Empty for a row that gets no answers.</param>
internal sealed record AnsweredLine(Row Source, string[] Given, AddedCell[] Added)
{
    public IEnumerable<string> Cells => Given.Concat(Added.Select(cell => cell.Text));

    public static AnsweredLine OfHeader(Sheet sheet, IEnumerable<string> given, IEnumerable<string> added) =>
        new(sheet.HeaderRow, [.. given], [.. added.Select(name => new AddedCell(name))]);

    public static AnsweredLine Of(Sheet sheet, Row row, IEnumerable<AddedCell> added)
    {
        var given = Enumerable
            .Range(0, sheet.Header.Cells.Length)
            .Select(column => row.Cells.ElementAtOrDefault(column));
        return new(row, [.. given.Select(cell => cell ?? "")], [.. added]);
    }

    /// <summary>Cells beyond the header have no column in a new file, so they go into a sentence. It may be empty.</summary>
    public static string RemarksOn(Sheet sheet, Row row) =>
        sheet.Remarks(row) is [_, ..] remarks ? $"The cells beyond the header: {string.Join(" | ", remarks)}" : "";
}

/// <summary>A cell of ours. A number has a decimal point here, whatever it gets in the file.</summary>
internal readonly record struct AddedCell(string Text, bool IsNumber = false)
{
    public static AddedCell Of(double? number) => new(number.Full(), IsNumber: true);

    public static AddedCell Of(IEnumerable<string> sentences) =>
        new(string.Join(" ", sentences.Where(sentence => sentence.Length > 0)));
}

using System.Text;

namespace ThermoTyped.Queries;

internal enum BatchFormat
{
    Csv,
    Tsv,
    Workbook,

    /// <summary>The user's own file, with columns added.</summary>
    Copy,
}

/// <summary>The file that a batch gives back. Its layout follows the sheet's settings.</summary>
internal sealed record BatchFile(BatchReport Report, BatchFormat Format)
{
    /// <summary>That of a new text file.</summary>
    public Encoding Encoding { get; init; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Whether it takes the place of the CSV file that was read, whose titles it then keeps.</summary>
    public bool ReplacesInput { get; init; }

    private Sheet Sheet => Report.Sheet;

    private char Separator => Format == BatchFormat.Tsv ? '\t' : ',';

    /// <summary>Writes as it is gone through, and gives each line once it is written. The stream stays open.</summary>
    public IEnumerable<AnsweredLine> WriteTo(Stream stream)
    {
        var lines = Sheet.Settings.KeepsLayout
            ? new ColumnsPerProperty(Report, isCopy: Format == BatchFormat.Copy).Lines()
            : new RowPerProperty(Report).Lines();
        var written = (Format, Sheet.Source) switch
        {
            (BatchFormat.Copy, CsvSource csv) => new CsvCopy(csv).Write(lines, stream),
            (BatchFormat.Copy, WorkbookSource workbook) => new WorkbookCopy(workbook, Sheet.Note).Write(lines, stream),
            (BatchFormat.Workbook, _) => NewWorkbook.Write(lines, stream),
            _ => WriteText(lines, stream),
        };
        foreach (var line in written)
        {
            yield return line;
        }

        NoteWhatIsLeftOut();
    }

    public void WriteAllTo(Stream stream)
    {
        foreach (var _ in WriteTo(stream)) { }
    }

    private IEnumerable<AnsweredLine> WriteText(IEnumerable<AnsweredLine> lines, Stream stream)
    {
        var writer = new StreamWriter(stream, Encoding, RowSource.Lookahead, leaveOpen: true) { NewLine = "\n" };
        var titles = ReplacesInput && Sheet.Source is CsvSource csv ? csv.Dialect.Titles : [];
        foreach (var title in titles)
        {
            writer.WriteLine(CsvDialect.IsHint(title) ? $"sep={Separator}" : title);
        }

        foreach (var line in lines)
        {
            writer.WriteCsv(line.Cells, $"{Separator}");
            yield return line;
        }

        writer.Flush();
    }

    private void NoteWhatIsLeftOut()
    {
        if (Format == BatchFormat.Copy)
        {
            return;
        }

        List<string> lost = ReplacesInput ? [] : [.. Sheet.Source.Extras];
        if (Sheet.Source is CsvSource { Dialect: var dialect } && Format != BatchFormat.Workbook)
        {
            var isOtherDialect = dialect.WritesComma || (dialect.Separator != Separator && dialect.Separator != '\t');
            lost.AddRange(isOtherDialect ? ["its way of writing cells and numbers"] : []);
        }

        if (lost.Count > 0)
        {
            var remedy = Sheet.Settings.KeepsLayout
                ? (Prose)"Only a file of the same kind can keep all of it."
                : SheetRemedies.KeepLayout;
            Sheet.Note($"The answers leave out some of {Sheet.Name}: {lost.Listed()}. " + remedy);
        }
    }
}

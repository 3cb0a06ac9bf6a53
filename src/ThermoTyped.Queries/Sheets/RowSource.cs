namespace ThermoTyped.Queries;

/// <summary>The rows of a CSV file or a workbook, from its header on, and what its numbers' commas mean.</summary>
internal sealed record RowSource(IEnumerable<Row> Rows, DecimalMark Mark)
{
    public const int MaxLinesAboveHeader = 50;

    /// <summary>How many bytes are looked at to tell what a file holds.</summary>
    public const int Lookahead = 1 << 16;

    /// <summary>The header is the row near the top that has the most known names, or else the first.</summary>
    public static RowSource Open(Stream stream, string name, Func<string, bool> isKnown)
    {
        var start = new byte[Lookahead];
        var length = stream.ReadAtLeast(start, Lookahead, throwOnEndOfStream: false);
        Array.Resize(ref start, length);
        var whole = new RewoundStream(start, stream);

        // A workbook is a ZIP file.
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return new(WorkbookRows.Read(whole, name, isKnown), DecimalMark.Unknown);
        }

        var dialect = CsvDialect.Detect(start, name, isKnown);
        return new(CsvRows.Read(whole, name, dialect), dialect.Mark);
    }
}

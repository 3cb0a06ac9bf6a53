namespace ThermoTyped.Queries;

/// <summary>The rows of a CSV file or a workbook, from its header on, and what its numbers' commas mean.</summary>
internal sealed record RowSource(IEnumerable<Row> Rows, DecimalMark Mark)
{
    public const int MaxLinesAboveHeader = 50;

    /// <summary>The most characters in a row.</summary>
    public const int MaxRowLength = 1 << 20;

    /// <summary>How many bytes are looked at to tell what a file holds.</summary>
    public const int Lookahead = 1 << 16;

    /// <summary>Null unless the rows are a workbook's.</summary>
    public string? SheetName { get; init; }

    /// <summary>A workbook is a ZIP file.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The header is the row near the top that has the most known names, or else the first.</summary>
    public static RowSource Open(Stream stream, string name, SheetSettings settings)
    {
        var start = new byte[Lookahead];
        var length = stream.ReadAtLeast(start, Lookahead, throwOnEndOfStream: false);
        Array.Resize(ref start, length);
        if (start is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException(
                $"{name} is an old .xls workbook, or has a password. Save it as a plain .xlsx or as CSV."
            );
        }

        var whole = new RewoundStream(start, stream);
        if (IsWorkbook(start))
        {
            return WorkbookRows.Open(new Workbook(stream.CanSeek ? stream : whole, name), settings);
        }

        if (settings.SheetName is not null)
        {
            throw new InputException($"{name} is no workbook, and has no sheets to choose from.");
        }

        var dialect = CsvDialect.Detect(start, name, settings);
        return new(CsvRows.Read(whole, name, dialect), dialect.Mark);
    }

    /// <summary>How surely a row is the header. A title that is merged over several cells counts once.</summary>
    public static int Likeness(IEnumerable<string> cells, SheetSettings settings)
    {
        var distinct = cells.Distinct().ToList();
        var likeness = distinct.Sum(cell => Header.Likeness(cell, settings.Columns));

        // "salt" may head a column, but beside a number it is an entry of one.
        var isEntry = likeness == 1 && distinct.Exists(cell => cell is [>= '0' and <= '9' or '-', ..]);
        return isEntry ? 0 : likeness;
    }

    public static InputException TooLong(string name, int line) =>
        new($"{name}, line {line}: the row is over the limit of 1 MB. Is a quote left open?");
}

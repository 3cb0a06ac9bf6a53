namespace ThermoTyped.Queries;

/// <summary>The rows of a CSV file or a workbook, and what else the file shows of them.</summary>
internal abstract class RowSource
{
    /// <summary>The most characters in a row.</summary>
    public const int MaxRowLength = 1 << 20;

    /// <summary>How many bytes are looked at to tell what a file holds.</summary>
    public const int Lookahead = 1 << 16;

    /// <summary>The header, and every row below it, the empty ones too. They can be gone through once.</summary>
    public abstract IEnumerable<Row> Rows { get; }

    /// <summary>What a comma or a point means in a number that is stored as text.</summary>
    public abstract DecimalMark Mark { get; }

    /// <summary>What the file holds besides the values of these rows, in words.</summary>
    public abstract IEnumerable<string> Extras { get; }

    /// <summary>A workbook is a ZIP file.</summary>
    public static bool IsWorkbook(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', 3, 4, ..];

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

        if (IsWorkbook(start))
        {
            var whole = stream.CanSeek ? stream : new RewoundStream(start, stream);
            return new WorkbookSource(new(whole, name), settings);
        }

        return settings.SheetName is null
            ? new CsvSource(start, stream, name, settings)
            : throw new InputException($"{name} is no workbook, and has no sheets to choose from.");
    }
}

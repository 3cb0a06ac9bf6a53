using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using MiniExcelLibs;

namespace ThermoTyped.Cli;

/// <summary>A row's cells, and the line on which it starts.</summary>
internal sealed record Row(int Line, string[] Cells);

/// <summary>The rows of a CSV file or a workbook, from its header on, and what its numbers' commas mean.</summary>
internal sealed partial record RowSource(IEnumerable<Row> Rows, DecimalMark Mark)
{
    private const int Lookahead = 1 << 16;
    private const int MaxRowBytes = 1 << 20;
    private const int MaxLinesAboveHeader = 50;

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>The header is the row near the top with the most cells that <paramref name="isKnown"/>, or else the first.</summary>
    public static RowSource Open(Stream stream, string name, Func<string, bool> isKnown)
    {
        var start = new byte[Lookahead];
        Array.Resize(ref start, stream.ReadAtLeast(start, Lookahead, throwOnEndOfStream: false));
        var whole = new RewoundStream(start, stream);
        if (start is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return new(Workbook(whole, name, isKnown), DecimalMark.Unknown);
        }

        var encoding = Decoding.Detect(start);
        var sample = encoding.GetString(start).TrimStart('\uFEFF');
        if (sample.Contains('\0'))
        {
            throw new InputException($"{name} is not text. Save it as CSV or .xlsx.");
        }

        var lines = sample.ReplaceLineEndings("\n").Split('\n').Take(MaxLinesAboveHeader).ToList();
        var (header, separator) = (
            from line in Enumerable.Range(0, lines.Count)
            where
                !lines[line].StartsWith("sep=", StringComparison.OrdinalIgnoreCase)
                && lines[line].Trim([.. Separators, ' ']).Length > 0
            from candidate in Separators
            let cells = lines[line].Split(candidate)
            orderby cells.Count(cell => isKnown(cell.Trim('"', ' '))) descending, line, cells.Length descending
            select (line, candidate)
        ).FirstOrDefault((0, ','));

        // A lone column has no separator to show, and its cells may hold decimal commas.
        separator = lines[header].Contains(separator)
            ? separator
            : lines.Find(line => line.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && line.Length > 4)?[4]
                ?? ',';
        var mark =
            separator == ',' ? DecimalMark.Unknown
            : DecimalComma().IsMatch(sample) && !DecimalPoint().IsMatch(sample) ? DecimalMark.Comma
            : separator == ';' ? DecimalMark.Either
            : DecimalMark.Unknown;
        return new(Text(whole, encoding, separator, header, name), mark);
    }

    private static IEnumerable<Row> Text(
        RewoundStream stream,
        Encoding encoding,
        char separator,
        int skipped,
        string name
    )
    {
        var (line, bytes) = (skipped + 1, 0);
        stream.OnRead = count => bytes = bytes + count <= 4 * MaxRowBytes ? bytes + count : throw TooLong(line);
        using var reader = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false);
        if (reader.Peek() == '\uFEFF')
        {
            reader.Read();
        }

        for (var i = 0; i < skipped; i++)
        {
            reader.ReadLine();
        }

        using var csv = CsvReader.Create(
            reader,
            new()
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrackLineNumbers = true,
                TrimWhitespace = true,
                BufferSize = Lookahead,

                // A quote inside a cell, as in 5" pipe, is only text. One that opens a cell and does not close it swallows rows.
                OnMalformedRecord = bad =>
                    _ =
                        bad.Reason == CsvMalformedReason.UnterminatedQuote
                        || bad.RawRecord.AsSpan().ContainsAny('\n', '\r')
                            ? throw new InputException(
                                $"{name}, line {skipped + bad.LineNumber}: a quote is never closed."
                            )
                            : 0,
            }
        );
        while (csv.Read())
        {
            var row = new Row(
                skipped + (int)csv.LineNumber,
                [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)]
            );
            (line, bytes) = (row.Line + 1, 0);
            yield return row.Cells.Sum(cell => cell.Length + 1) <= MaxRowBytes ? row : throw TooLong(row.Line);
        }

        InputException TooLong(int at) =>
            new($"{name}, line {at}: the row is over the limit of 1 MB. Is a quote left open?");
    }

    private static List<Row> Workbook(Stream stream, string name, Func<string, bool> isKnown)
    {
        using var seekable = new MemoryStream();
        stream.CopyTo(seekable);
        seekable.Position = 0;
        try
        {
            var sheets = MiniExcel
                .GetSheetNames(seekable)
                .ConvertAll(sheet =>
                    seekable
                        .Query(sheetName: sheet, excelType: ExcelType.XLSX)
                        .Cast<IDictionary<string, object?>>()
                        .Select((row, i) => new Row(i + 1, [.. row.Values.Select(CellText)]))
                );
            foreach (var rows in sheets)
            {
                if (
                    rows.Take(MaxLinesAboveHeader).MaxBy(row => row.Cells.Count(isKnown)) is { } header
                    && header.Cells.Any(isKnown)
                )
                {
                    return [.. rows.Skip(header.Line - 1)];
                }
            }

            return [.. sheets[0]];
        }
        catch (Exception broken) when (broken is not OutOfMemoryException)
        {
            throw new InputException($"{name} is not a workbook that can be read: {broken.Message}");
        }
    }

    private static string CellText(object? cell) =>
        cell is DateTime date
            ? date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture)
            : Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    // Not before exactly three digits, which could be thousands.
    [GeneratedRegex(@"(?<![\w.,])\d+,(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<=[;\t|])-?\d+\.(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalPoint();
}

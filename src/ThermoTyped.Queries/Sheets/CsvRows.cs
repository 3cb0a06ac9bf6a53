using CsvHelper;

namespace ThermoTyped.Queries;

/// <summary>Streams the rows of a CSV file.</summary>
internal static class CsvRows
{
    private const int MaxBytesPerCharacter = 4;

    public static IEnumerable<Row> Read(RewoundStream stream, string name, CsvDialect dialect)
    {
        // The bytes are counted as they come, so that an endless row is refused before it fills the memory.
        var nextLine = dialect.LinesAboveHeader + 1;
        var bytesSinceLastRow = 0;
        stream.OnRead = count =>
        {
            bytesSinceLastRow += count;
            if (bytesSinceLastRow > MaxBytesPerCharacter * RowSource.MaxRowLength)
            {
                throw RowSource.TooLong(name, nextLine);
            }
        };

        using var text = OpenAtHeader(stream, dialect);
        using var csv = OpenCsv(text, name, dialect);
        while (csv.Read())
        {
            var line = dialect.LinesAboveHeader + (int)csv.LineNumber;
            string[] cells = [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)];
            if (cells.Sum(cell => cell.Length + 1) > RowSource.MaxRowLength)
            {
                throw RowSource.TooLong(name, line);
            }

            nextLine = line + 1;
            bytesSinceLastRow = 0;
            yield return new(line, cells);
        }
    }

    private static StreamReader OpenAtHeader(Stream stream, CsvDialect dialect)
    {
        var reader = new StreamReader(stream, dialect.Encoding, detectEncodingFromByteOrderMarks: false);
        if (reader.Peek() == '\uFEFF')
        {
            reader.Read();
        }

        for (var i = 0; i < dialect.LinesAboveHeader; i++)
        {
            reader.ReadLine();
        }

        return reader;
    }

    private static CsvReader OpenCsv(TextReader text, string name, CsvDialect dialect) =>
        CsvReader.Create(
            text,
            new()
            {
                Separator = dialect.Separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrackLineNumbers = true,
                TrimWhitespace = true,
                BufferSize = RowSource.Lookahead,
                OnMalformedRecord = record =>
                {
                    // A quote inside a cell, as in 5" pipe, is only text. One that opens a cell and stays open swallows
                    // rows.
                    if (
                        record.Reason == CsvMalformedReason.UnterminatedQuote
                        || record.RawRecord.AsSpan().ContainsAny('\n', '\r')
                    )
                    {
                        var line = dialect.LinesAboveHeader + record.LineNumber;
                        throw new InputException($"{name}, line {line}: a quote is never closed.");
                    }
                },
            }
        );
}

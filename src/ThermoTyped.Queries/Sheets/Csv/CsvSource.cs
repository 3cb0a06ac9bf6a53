using System.Text;
using CsvHelper;

namespace ThermoTyped.Queries;

/// <summary>Streams the rows of a CSV file.</summary>
internal sealed class CsvSource : RowSource
{
    private const int MaxBytesPerCharacter = 4;

    private readonly string _name;
    private readonly byte[] _start;
    private readonly Stream _file;
    private readonly Encoding _reading;
    private readonly bool _savesLines;

    /// <param name="start">The file's first bytes.</param>
    /// <param name="file">The rest of it.</param>
    /// <param name="name">For messages.</param>
    /// <param name="settings">What the user has said of it.</param>
    public CsvSource(byte[] start, Stream file, string name, SheetSettings settings)
    {
        _name = name;
        _file = file;
        _start = start;
        _savesLines = settings.KeepsLayout;

        // The sample may end inside a character, which says nothing against its encoding.
        var sample = (settings.Encoding ?? Decoding.Detect(start)).GetString(start).TrimStart('\uFEFF');
        if (sample.Contains('\0'))
        {
            throw new InputException($"{name} is not text. Save it as CSV or .xlsx.");
        }

        Dialect = CsvDialect.Detect(sample, settings);
        _reading = settings.Encoding is { } named ? Decoding.Strict(named, name) : Decoding.Detect(start, OnGuess);

        Encoding = _reading;
        MayBeOtherEncoding = settings.Encoding is null && !Decoding.ShowsUnicode(start);

        void OnGuess()
        {
            Encoding = Decoding.Guessed;
            settings.Note(Decoding.NoteOfGuess(name, settings.Phrasing));
        }
    }

    public CsvDialect Dialect { get; }

    /// <summary>The encoding, as far as the file has been read.</summary>
    public Encoding Encoding { get; private set; }

    /// <summary>Whether the file's start leaves its encoding open, as plain ASCII does.</summary>
    public bool MayBeOtherEncoding { get; }

    /// <summary>All that stands above the header, once that is read, if the file is to be copied.</summary>
    public List<SavedLines> SavedTitles { get; } = [];

    public override DecimalMark Mark => Dialect.Mark;

    public override IEnumerable<string> Extras =>
        Dialect.Titles.Exists(line => !string.IsNullOrWhiteSpace(line) && !CsvDialect.IsHint(line))
            ? ["the lines above its header"]
            : [];

    public override IEnumerable<Row> Rows
    {
        get
        {
            // The bytes are counted as they come, so that an endless row is refused before it fills the memory.
            var nextLine = Dialect.Titles.Count + 1;
            var bytesSinceLastRow = 0;
            var firstLength = _file.CanSeek ? _file.Length : 0;
            using var whole = new RewoundStream(_start, _file);
            whole.OnRead = count =>
            {
                bytesSinceLastRow += count;
                if (bytesSinceLastRow > MaxBytesPerCharacter * MaxRowLength)
                {
                    throw TooLong(nextLine);
                }

                if (firstLength > 0 && _file.Position > (2 * firstLength) + MaxRowLength)
                {
                    throw new InputException($"{_name} keeps growing as it is read. Is the output added to it?");
                }
            };

            using var recorder = _savesLines ? new LineRecorder(whole, _reading) : null;
            using var text = OpenAtHeader((Stream?)recorder ?? whole);
            SaveTitles(recorder?.Take(Dialect.Titles.Count));
            using var csv = OpenCsv(text);
            var hasHeader = false;
            while (csv.Read())
            {
                var row = ReadRow(csv, recorder);
                hasHeader |= !row.IsEmpty;
                if (!hasHeader)
                {
                    SaveTitles(row.Saved);
                    continue;
                }

                nextLine = row.Line + 1;
                bytesSinceLastRow = 0;
                yield return row;
            }
        }
    }

    private static int LinesIn(ReadOnlySpan<byte> record) =>
        1 + record.Count((byte)'\n') + record.Count((byte)'\r') - record.Count("\r\n"u8);

    private Row ReadRow(CsvReader csv, LineRecorder? recorder)
    {
        var line = Dialect.Titles.Count + (int)csv.LineNumber;
        string[] cells = [.. Enumerable.Range(0, csv.FieldCount).Select(csv.GetString)];
        return cells.Sum(cell => cell.Length + 1) <= MaxRowLength
            ? new(line, cells) { Saved = recorder?.Take(LinesIn(csv.RawRecord)) }
            : throw TooLong(line);
    }

    private void SaveTitles(SavedLines? lines) => SavedTitles.AddRange(lines is null ? [] : [lines]);

    private InputException TooLong(int line) =>
        new($"{_name}, line {line}: the row is over the limit of 1 MB. Is a quote left open?");

    private StreamReader OpenAtHeader(Stream stream)
    {
        var reader = new StreamReader(stream, _reading, detectEncodingFromByteOrderMarks: false);
        if (reader.Peek() == '\uFEFF')
        {
            reader.Read();
        }

        Dialect.Titles.ForEach(_ => reader.ReadLine());

        return reader;
    }

    private CsvReader OpenCsv(TextReader text) =>
        CsvReader.Create(
            text,
            new()
            {
                Separator = Dialect.Separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrackLineNumbers = true,
                TrimWhitespace = Dialect.Separator != ' ',
                BufferSize = Lookahead,
                OnMalformedRecord = record =>
                {
                    // A quote inside a cell, as in 5" pipe, is only text. One that opens a cell and stays open swallows
                    // rows.
                    if (
                        record.Reason == CsvMalformedReason.UnterminatedQuote
                        || record.RawRecord.AsSpan().ContainsAny('\n', '\r')
                    )
                    {
                        var line = Dialect.Titles.Count + record.LineNumber;
                        throw new InputException($"{_name}, line {line}: a quote is never closed.");
                    }
                },
            }
        );
}

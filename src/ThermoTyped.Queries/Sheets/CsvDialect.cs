using System.Text;
using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>How a CSV file was saved, judged from its start.</summary>
internal sealed partial record CsvDialect(Encoding Encoding, int LinesAboveHeader, char Separator, DecimalMark Mark)
{
    // The line by which Excel is told the separator.
    private const string SeparatorHint = "sep=";

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    // A header's cell may be wrapped over a few lines.
    private const int MostLinesInHeader = 12;

    public static CsvDialect Detect(byte[] start, string name, SheetSettings settings)
    {
        // The sample may end inside a character, which says nothing against its encoding.
        var sample = (settings.Encoding ?? Decoding.Detect(start)).GetString(start).TrimStart('\uFEFF');
        if (sample.Contains('\0'))
        {
            throw new InputException($"{name} is not text. Save it as CSV or .xlsx.");
        }

        var lines = sample.ReplaceLineEndings("\n").Split('\n').Take(RowSource.MaxLinesAboveHeader).ToList();
        var (header, text, separator) = FindHeader(lines, settings);

        // A lone column has no separator to show, and its cells may hold decimal commas.
        if (!text.Contains(separator))
        {
            var hint = lines.Find(line => IsHint(line) && line.Length > SeparatorHint.Length);
            separator = hint?[SeparatorHint.Length] ?? ',';
        }

        var encoding = settings.Encoding is { } named
            ? Decoding.Strict(named, name)
            : Decoding.Detect(start, () =>
                settings.Note($"{name} is not UTF-8, and was read as Windows-1252. " + SheetRemedies.NameEncoding)
            );
        return new(encoding, header, separator, MarkOf(sample, separator));
    }

    private static bool IsHint(string line) => line.StartsWith(SeparatorHint, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The line and separator that give the most known names; then the first line, cut into the most cells.
    /// </summary>
    private static (int Line, string Text, char Separator) FindHeader(List<string> lines, SheetSettings settings)
    {
        var candidates =
            from record in Records(lines)
            where !IsHint(record.Text) && record.Text.Trim([.. Separators, ' ']).Length > 0
            from separator in Separators
            let cells = record.Text.Split(separator)
            let likeness = RowSource.Likeness(cells.Select(cell => cell.Trim('"', ' ')), settings)
            orderby likeness descending, record.Line, cells.Length descending
            select (record.Line, record.Text, separator);
        return candidates.FirstOrDefault((0, "", ','));
    }

    /// <summary>The lines, with those joined that a quoted cell runs over.</summary>
    private static IEnumerable<(int Line, string Text)> Records(List<string> lines)
    {
        var start = 0;
        while (start < lines.Count)
        {
            var count = LinesOfRecord(lines, start);
            yield return (start, string.Join(' ', lines.GetRange(start, count)));
            start += count;
        }
    }

    private static int LinesOfRecord(List<string> lines, int start)
    {
        for (var count = 1; count <= Math.Min(MostLinesInHeader, lines.Count - start); count++)
        {
            var outsideCells = QuotedCell().Replace(string.Join(' ', lines.GetRange(start, count)), "");
            if (!OpenQuote().IsMatch(outsideCells))
            {
                return count;
            }
        }

        return 1;
    }

    private static DecimalMark MarkOf(string sample, char separator)
    {
        if (separator == ',')
        {
            return DecimalMark.Unknown;
        }

        if (DecimalComma().IsMatch(sample) && !DecimalPoint().IsMatch(sample))
        {
            return DecimalMark.Comma;
        }

        // Spreadsheets save semicolons where the comma is decimal.
        return separator == ';' ? DecimalMark.Either : DecimalMark.Unknown;
    }

    /// <summary>The decimal mark of a workbook's text cells, where there is no separator to go by.</summary>
    public static DecimalMark MarkOf(IEnumerable<string> cells)
    {
        var sample = ";" + string.Join(';', cells);
        return (DecimalComma().IsMatch(sample), DecimalPoint().IsMatch(sample)) switch
        {
            (true, false) => DecimalMark.Comma,
            (false, true) => DecimalMark.Unknown,
            _ => DecimalMark.InDoubt,
        };
    }

    [GeneratedRegex("""(?<=(^|[,;\t|]) *)"([^"]|"")*"(?!")""")]
    private static partial Regex QuotedCell();

    [GeneratedRegex("(^|[,;\t|]) *\"")]
    private static partial Regex OpenQuote();

    // Neither counts before exactly three digits, which could be thousands.
    [GeneratedRegex(@"(?<![\w.,])\d+,(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<=[;\t|])-?\d+\.(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalPoint();
}

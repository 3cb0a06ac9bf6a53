using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>How a CSV file was saved, judged from its start.</summary>
/// <param name="Titles">The lines above the header.</param>
/// <param name="Separator">What stands between two cells.</param>
/// <param name="Marks">The decimal marks that its numbers show.</param>
internal sealed partial record CsvDialect(List<string> Titles, char Separator, DecimalMarks Marks)
{
    // A header's cell may be wrapped over a few lines.
    private const int MostLinesInHeader = 12;

    // The comma is last, since it also turns up inside the cells of a file that uses another.
    private static readonly char[] Separators = [';', '\t', '|', ','];

    /// <summary>Spreadsheets save semicolons where the comma is decimal, and commas only where it is not.</summary>
    public DecimalMark Mark =>
        Separator switch
        {
            ',' => DecimalMark.Unknown,
            ';' => Marks.Settled ?? DecimalMark.Comma,
            _ => Marks.Settled ?? DecimalMark.Unknown,
        };

    /// <summary>Whether numbers that are added to the file should have a decimal comma.</summary>
    public bool WritesComma =>
        Marks.Settled is null or DecimalMark.InDoubt ? Separator == ';' : Marks.Settled == DecimalMark.Comma;

    /// <summary>Whether it is the line by which Excel is told the separator.</summary>
    public static bool IsHint(string line) => Hint().IsMatch(line);

    public static CsvDialect Detect(string sample, SheetSettings settings)
    {
        var lines = sample.Replace("\r\n", "\n").Split('\n', '\r').ToList();
        var top = lines[..Math.Min(lines.Count, HeaderSearch.MaxLinesAboveHeader)];
        char[] candidates = top.Find(IsHint) is { } hint ? [Hint().Match(hint).Groups[1].Value[0]] : Separators;
        var records = Records(top).Where(record => !IsHint(record.Text) && HasContent(record.Text)).ToList();
        if (records.Count == 0)
        {
            return new([], candidates[^1], default);
        }

        var (header, separator) = FindHeader(records, candidates, settings);
        var cells = lines.Skip(header).SelectMany(line => Cells(line, separator));
        return new(lines[..header], separator, DecimalMarks.Of(cells));
    }

    private static bool HasContent(string line) => line.Trim([.. Separators, ' ', '"']).Length > 0;

    /// <summary>The line and separator that give the most known names, and then the most cells.</summary>
    private static (int Line, char Separator) FindHeader(
        List<(int Line, string Text)> records,
        char[] candidates,
        SheetSettings settings
    )
    {
        var readings =
            from separator in candidates
            let rows = records.ConvertAll(record => Cells(record.Text, separator))
            let header = HeaderSearch.Find(rows, settings)
            let width = rows[header.Index].Length
            let sharedWidth = Math.Min(width, HeaderSearch.UsualWidth(rows))
            orderby header.Likeness descending, sharedWidth descending, header.Index, width descending
            select (records[header.Index].Line, Separator: separator, Width: width);
        var best = readings.First();

        // A lone column has no separator to show.
        return (best.Line, best.Width > 1 ? best.Separator : candidates[^1]);
    }

    /// <summary>A line's cells. A separator inside quotes parts none.</summary>
    private static string[] Cells(string line, char separator)
    {
        const char Hidden = '\0';
        var unquoted = QuotedCell().Replace(line, cell => cell.Value[1..^1].Replace(separator, Hidden));
        return Array.ConvertAll(unquoted.Split(separator), cell => cell.Replace(Hidden, separator));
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

    [GeneratedRegex("^\"?sep=([ -!#-/:-@\\[-`{-~\t])", RegexOptions.IgnoreCase)]
    private static partial Regex Hint();

    [GeneratedRegex("""(?<=(^|[,;\t|]) *)"([^"]|"")*"(?!")""")]
    private static partial Regex QuotedCell();

    [GeneratedRegex("(^|[,;\t|]) *\"")]
    private static partial Regex OpenQuote();
}

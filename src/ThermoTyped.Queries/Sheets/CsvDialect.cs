using System.Text;
using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>How a CSV file was saved, judged from its start.</summary>
internal sealed partial record CsvDialect(Encoding Encoding, int LinesAboveHeader, char Separator, DecimalMark Mark)
{
    // The line by which Excel is told the separator.
    private const string SeparatorHint = "sep=";

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    public static CsvDialect Detect(byte[] start, string name, Func<string, bool> isKnown)
    {
        var encoding = Decoding.Detect(start);
        var sample = encoding.GetString(start).TrimStart('\uFEFF');
        if (sample.Contains('\0'))
        {
            throw new InputException($"{name} is not text. Save it as CSV or .xlsx.");
        }

        var lines = sample.ReplaceLineEndings("\n").Split('\n').Take(RowSource.MaxLinesAboveHeader).ToList();
        var (header, separator) = FindHeader(lines, isKnown);

        // A lone column has no separator to show, and its cells may hold decimal commas.
        if (!lines[header].Contains(separator))
        {
            var hint = lines.Find(line => IsHint(line) && line.Length > SeparatorHint.Length);
            separator = hint?[SeparatorHint.Length] ?? ',';
        }

        return new(encoding, header, separator, MarkOf(sample, separator));
    }

    private static bool IsHint(string line) => line.StartsWith(SeparatorHint, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The line and separator that give the most known names; then the first line, cut into the most cells.
    /// </summary>
    private static (int Line, char Separator) FindHeader(List<string> lines, Func<string, bool> isKnown)
    {
        var candidates =
            from index in Enumerable.Range(0, lines.Count)
            let line = lines[index]
            where !IsHint(line) && line.Trim([.. Separators, ' ']).Length > 0
            from separator in Separators
            let cells = line.Split(separator)
            let known = cells.Count(cell => isKnown(cell.Trim('"', ' ')))
            orderby known descending, index, cells.Length descending
            select (index, separator);
        return candidates.FirstOrDefault((0, ','));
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

    // Neither counts before exactly three digits, which could be thousands.
    [GeneratedRegex(@"(?<![\w.,])\d+,(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"(?<=[;\t|])-?\d+\.(\d{1,2}|\d{4,})(?![\w.,])")]
    private static partial Regex DecimalPoint();
}

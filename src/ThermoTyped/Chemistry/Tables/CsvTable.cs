using System.Text;

namespace ThermoTyped.Chemistry;

/// <summary>A cell's trimmed text, and the zero-based place of its raw text in the file.</summary>
internal readonly record struct Cell(string Text, int Line, int Column, int Length)
{
    public bool IsEmpty => Text.Length == 0;
}

internal enum TableFault
{
    MissingColumn,
    Duplicate,
    BadSymbol,
    NotANumber,
    BadCell,
}

internal readonly record struct TableProblem(TableFault Fault, string Message, Cell Cell);

/// <summary>A table's CSV as a person or a spreadsheet saved it. Readers of the cells add to its problems.</summary>
internal sealed class CsvTable
{
    private const string Separators = ",;\t";
    private const int MaxRowLength = 1 << 20;

    private readonly char _separator;
    private readonly Cell[] _header = [];

    /// <summary>The header is the first row that names one of <paramref name="landmarks"/>, or failing that the first row.</summary>
    public CsvTable(string text, params string[] landmarks)
    {
        var lines = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Split('\n', '\r');
        var content = Enumerable
            .Range(0, lines.Length)
            .Where(i => !IsComment(lines[i]) && Bare(lines[i]).Length > 0)
            .ToList();
        var first = content
            .Where(i =>
                lines[i]
                    .Split(Separators.ToCharArray())
                    .Any(name => landmarks.Contains(Bare(name), StringComparer.OrdinalIgnoreCase))
            )
            .Concat(content)
            .DefaultIfEmpty(lines.Length)
            .First();
        for (var i = 0; i < first; i++)
        {
            if (IsComment(lines[i]) && Bare(lines[i]).TrimStart('#').Split([':'], 2) is [var key, var value])
            {
                Settings[key.Trim()] = new(value.Trim(), i, 0, lines[i].Length);
            }
        }

        _separator =
            first < lines.Length
                ? Separators.OrderByDescending(separator => lines[first].Count(c => c == separator)).First()
                : ',';
        for (var line = first; line < lines.Length; line++)
        {
            var row = ReadRow(lines, ref line);
            if (_header.Length == 0)
            {
                _header = row;
            }
            else if (row.Any(cell => !cell.IsEmpty))
            {
                Rows.Add(row);
            }
        }

        foreach (
            var twice in _header
                .Where(cell => !cell.IsEmpty)
                .GroupBy(cell => cell.Text, StringComparer.OrdinalIgnoreCase)
                .SelectMany(same => same.Skip(1))
        )
        {
            Report(TableFault.Duplicate, twice, $"The column {twice.Text.Quoted()} appears twice; remove one");
        }

        foreach (var stray in Rows.SelectMany(row => row.Skip(_header.Length).Where(cell => !cell.IsEmpty).Take(1)))
        {
            Report(
                TableFault.BadCell,
                stray,
                "This row has more cells than the header; quote a cell that holds the separator, and use decimal commas only with semicolons"
            );
        }
    }

    public List<Cell[]> Rows { get; } = [];

    /// <summary>The <c># key: value</c> lines above the header.</summary>
    public Dictionary<string, Cell> Settings { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<TableProblem> Problems { get; } = [];

    public IEnumerable<string> Columns => _header.Where(cell => !cell.IsEmpty).Select(cell => cell.Text);

    public Cell HeaderCell => _header.Length > 0 ? _header[0] : new("", 0, 0, 0);

    public bool Has(string column) => IndexOf(column) >= 0;

    public bool Require(params string[] columns)
    {
        if (columns.Where(column => !Has(column)).ToList() is { Count: > 0 } missing)
        {
            Report(
                TableFault.MissingColumn,
                HeaderCell,
                $"The table lacks the column {missing.Listed()}; it has {(Columns.Any() ? Columns.Take(20).Select(Wording.Quoted).Listed() : "none")}"
            );
        }

        return columns.All(Has);
    }

    /// <summary>An absent column or a short row reads as an empty cell.</summary>
    public Cell Get(Cell[] row, string column) =>
        IndexOf(column) is >= 0 and var index && index < row.Length ? row[index] : row[0] with { Text = "" };

    /// <summary>NaN for an empty cell, and for a bad one, which is reported.</summary>
    public double Number(Cell[] row, string column, bool required = false)
    {
        var cell = Get(row, column);
        if (
            Wording.TryNumber(
                (_separator == ',' ? cell.Text : cell.Text.Replace(',', '.')).Replace('−', '-'),
                out var value
            )
        )
        {
            return value;
        }

        if (required || !cell.IsEmpty)
        {
            Report(
                TableFault.NotANumber,
                cell,
                cell.IsEmpty
                    ? $"The column {column} needs a number here; an empty cell is not zero"
                    : $"{cell.Text.Quoted()} in column {column} is not a number"
            );
        }

        return double.NaN;
    }

    /// <summary>A setting that is a fixed count of numbers. Null if it is absent, or bad and reported.</summary>
    public double[]? Numbers(string setting, int count)
    {
        if (!Settings.TryGetValue(setting, out var cell))
        {
            return null;
        }

        var values = cell
            .Text.Split([' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Wording.TryNumber(word, out var value) ? value : -1)
            .ToArray();
        if (values.Length == count && values.All(value => value >= 0))
        {
            return values;
        }

        Report(
            TableFault.NotANumber,
            cell,
            $"The setting {setting} takes {count.Text()} numbers, none negative, with spaces between them"
        );
        return null;
    }

    public void Report(TableFault fault, Cell cell, string message) =>
        Problems.Add(new(fault, message.TrimEnd('.'), cell));

    /// <summary>Reports a cell whose key was met before, and returns whether it is new.</summary>
    public bool IsFirst<TKey>(Dictionary<TKey, Cell> seen, TKey key, Cell cell)
        where TKey : notnull
    {
        if (seen.TryGetValue(key, out var earlier))
        {
            Report(
                TableFault.Duplicate,
                cell,
                $"{cell.Text.Quoted()} repeats {earlier.Text.Quoted()} of line {(earlier.Line + 1).Text()}; remove one"
            );
            return false;
        }

        seen[key] = cell;
        return true;
    }

    private static bool IsComment(string line) => line.TrimStart(' ', '"') is ['#', ..] or ['s', 'e', 'p', '=', ..];

    private static string Bare(string text) => text.Trim(',', ';', '\t', '"', ' ', '\u00A0');

    private int IndexOf(string column) =>
        Array.FindIndex(_header, cell => string.Equals(cell.Text, column, StringComparison.OrdinalIgnoreCase));

    private Cell[] ReadRow(string[] lines, ref int line)
    {
        var cells = new List<Cell>();
        var (text, quoted, startLine, start, total) = (new StringBuilder(), false, line, 0, 0);
        for (var at = 0; ; at++)
        {
            var current = lines[line];
            if (++total > MaxRowLength || (quoted && at == current.Length && line + 1 == lines.Length))
            {
                Report(
                    TableFault.BadCell,
                    new("", startLine, start, 0),
                    total > MaxRowLength ? "This row is over the limit of 1 MB" : "This quote is never closed"
                );
                line = lines.Length;
                return [new("", startLine, 0, 0)];
            }

            if (at == current.Length && quoted)
            {
                text.Append(' ');
                (line, at) = (line + 1, -1);
            }
            else if (at == current.Length || (current[at] == _separator && !quoted))
            {
                cells.Add(
                    new(
                        text.ToString().Trim(),
                        startLine,
                        start,
                        (line == startLine ? at : lines[startLine].Length) - start
                    )
                );
                (startLine, start) = (line, at + 1);
                text.Clear();
                if (at == current.Length)
                {
                    return [.. cells];
                }
            }
            else if (current[at] != '"' || (!quoted && text.Length > 0 && text[^1] != ' '))
            {
                text.Append(current[at]);
            }
            else if (quoted && at + 1 < current.Length && current[at + 1] == '"')
            {
                text.Append(current[at++]);
            }
            else
            {
                quoted = !quoted;
            }
        }
    }
}

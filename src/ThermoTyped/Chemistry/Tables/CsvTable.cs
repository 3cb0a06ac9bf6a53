namespace ThermoTyped.Chemistry;

/// <summary>A table's CSV as a person or a spreadsheet saved it. Readers of the cells add to its problems.</summary>
internal sealed class CsvTable
{
    public const string FormatSetting = "format";

    private const string Separators = ",;\t";

    private readonly CancellationToken _cancellation;
    private readonly char _separator;
    private readonly Cell[] _header;
    private readonly Dictionary<string, int> _indexOf = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The header is the first row that names one of the landmarks, or failing that the first row.</summary>
    public CsvTable(string text, params string[] landmarks)
        : this(text, landmarks, CancellationToken.None) { }

    /// <summary>Whatever reads this table stops once the token is cancelled.</summary>
    public CsvTable(string text, string[] landmarks, CancellationToken cancellation)
    {
        _cancellation = cancellation;
        var lines = text.TrimStart('\uFEFF').Replace("\r\n", "\n").Split('\n', '\r');
        var headerLine = FindHeader(lines, landmarks);
        ReadSettings(lines, headerLine);
        _separator = headerLine < lines.Length ? CommonestSeparator(lines[headerLine]) : ',';

        var reader = new CsvRowReader(lines, headerLine, _separator);
        _header = reader.HasMore ? reader.ReadRow() : [];
        for (var index = _header.Length - 1; index >= 0; index--)
        {
            _indexOf[Underscored(_header[index].Text)] = index;
        }

        // A name that is written exactly wins.
        for (var index = _header.Length - 1; index >= 0; index--)
        {
            _indexOf[_header[index].Text] = index;
        }

        while (reader.HasMore)
        {
            cancellation.ThrowIfCancellationRequested();
            var row = reader.ReadRow();
            if (row.Any(cell => !cell.IsEmpty))
            {
                Rows.Add(row);
            }
        }

        if (reader.Problem is { } problem)
        {
            Problems.Add(problem);
        }

        ReportRepeatedColumns();
        ReportStrayCells();
    }

    public List<Cell[]> Rows { get; } = [];

    /// <summary>The <c># key: value</c> lines above the header.</summary>
    public Dictionary<string, Cell> Settings { get; } = new(StringComparer.OrdinalIgnoreCase);

    public List<TableProblem> Problems { get; } = [];

    /// <summary>What is doubtful, and does not stop the table from being used.</summary>
    public List<TableProblem> Slips { get; } = [];

    public IEnumerable<Cell> Header => _header.Where(cell => !cell.IsEmpty);

    public IEnumerable<string> Columns => Header.Select(cell => cell.Text);

    public DecimalMark DecimalMark => _separator == ';' ? DecimalMark.Comma : DecimalMark.Unknown;

    public Cell HeaderCell => _header.Length > 0 ? _header[0] : new("", 0, 0, 0);

    /// <summary>A column's name as tables spell it, since people write From K for from_K.</summary>
    public static string Underscored(string name) =>
        string.Join("_", name.Split([' ', '\u00A0', '-', '\n'], StringSplitOptions.RemoveEmptyEntries));

    public bool Has(string column) => IndexOf(column) >= 0;

    /// <summary>From now on, a name stands for the column under this cell of the header.</summary>
    public void Bind(string column, Cell header) => _indexOf[column] = Array.IndexOf(_header, header);

    /// <summary>Whether the table has all these columns. Those that it lacks are reported.</summary>
    public bool Require(params string[] columns)
    {
        var missing = columns.Where(column => !Has(column)).ToList();
        if (missing.Count == 0)
        {
            return true;
        }

        var found = Columns.Any() ? Columns.Take(20).Select(Wording.Quoted).Listed() : "none";
        Report(TableFault.MissingColumn, HeaderCell, $"The table lacks the column {missing.Listed()}; it has {found}");
        return false;
    }

    /// <summary>An absent column or a short row reads as an empty cell.</summary>
    public Cell Get(Cell[] row, string column)
    {
        _cancellation.ThrowIfCancellationRequested();
        var index = IndexOf(column);
        return index >= 0 && index < row.Length ? row[index] : row[0] with { Text = "" };
    }

    /// <summary>NaN for an empty cell, and for a bad one, which is reported.</summary>
    public double Number(Cell[] row, string column, bool required = false) =>
        Number(Get(row, column), column, required);

    /// <inheritdoc cref="Number(Cell[], string, bool)"/>
    public double Number(Cell cell, string column, bool required = false)
    {
        var withPoint = _separator == ',' ? cell.Text : cell.Text.Replace(',', '.');
        if (Wording.TryNumber(withPoint.Replace('−', '-'), out var value))
        {
            return value;
        }

        if (!cell.IsEmpty)
        {
            Report(TableFault.NotANumber, cell, $"{cell.Text.Quoted()} in column {column} is not a number");
        }
        else if (required)
        {
            Report(TableFault.NotANumber, cell, $"The column {column} needs a number here; an empty cell is not zero");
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

    /// <summary>The first problem as a refusal, for a table that is loaded at run time.</summary>
    public Refusal? Refuse(string name) =>
        Problems is [var problem, ..]
            ? new(RefusalKind.Syntax, $"{name}, line {(problem.Cell.Line + 1).Text()}: {problem.Message}.")
            : null;

    /// <summary>Reports a table that says it is in a format which this release does not know.</summary>
    public void CheckFormat(int latest = 1)
    {
        var known = Enumerable.Range(1, latest).Select(number => number.Text()).ToList();
        if (Settings.TryGetValue(FormatSetting, out var format) && !known.Contains(format.Text))
        {
            Report(
                TableFault.BadCell,
                format,
                $"This release reads format {known.Listed()}, not {format.Text.Quoted()}; update ThermoTyped"
            );
        }
    }

    public void Report(TableFault fault, Cell cell, string message) =>
        (fault == TableFault.Slip ? Slips : Problems).Add(new(fault, message.TrimEnd('.'), cell));

    /// <summary>Reports a cell whose key was met before, and returns whether it is new.</summary>
    public bool IsFirst<TKey>(Dictionary<TKey, Cell> seen, TKey key, Cell cell)
        where TKey : notnull
    {
        if (seen.TryGetValue(key, out var earlier))
        {
            var first = $"{earlier.Text.Quoted()} of line {(earlier.Line + 1).Text()}";
            Report(TableFault.Duplicate, cell, $"{cell.Text.Quoted()} repeats {first}; remove one");
            return false;
        }

        seen[key] = cell;
        return true;
    }

    /// <summary>The header's line, or the number of lines if there is nothing but comments.</summary>
    private static int FindHeader(string[] lines, string[] landmarks)
    {
        var named = Array.FindIndex(lines, line => HasContent(line) && NamesLandmark(line));
        var header = named >= 0 ? named : Array.FindIndex(lines, HasContent);
        return header >= 0 ? header : lines.Length;

        bool NamesLandmark(string line) =>
            line.Split(Separators.ToCharArray()).Any(name => IsLandmark(Bare(name)) || IsLandmarkWithUnit(Bare(name)));

        bool IsLandmark(string name) => landmarks.Contains(Underscored(name), StringComparer.OrdinalIgnoreCase);

        // The unit of "from (°C)" takes the place of that in from_K.
        bool IsLandmarkWithUnit(string name) =>
            UnitColumns.HasUnit(name)
            && (IsLandmark(UnitColumns.NameIn(name)) || IsLandmark($"{UnitColumns.NameIn(name)}_K"));
    }

    private static char CommonestSeparator(string header) =>
        Separators.OrderByDescending(separator => header.Count(c => c == separator)).First();

    private static bool HasContent(string line) => !IsComment(line) && Bare(line).Length > 0;

    private static bool IsComment(string line)
    {
        var start = line.TrimStart(' ', '"');
        return start is ['#', ..] || start.StartsWith("sep=", StringComparison.Ordinal);
    }

    /// <summary>A line without the separators and quotes that a spreadsheet puts around it on saving.</summary>
    private static string Bare(string text) => text.Trim(',', ';', '\t', '"', ' ', '\u00A0');

    private int IndexOf(string column) => _indexOf.TryGetValue(column, out var index) ? index : -1;

    private void ReadSettings(string[] lines, int headerLine)
    {
        for (var i = 0; i < headerLine; i++)
        {
            var keyAndValue = Bare(lines[i]).TrimStart('#').Split([':'], 2);
            if (IsComment(lines[i]) && keyAndValue is [var key, var value])
            {
                Settings[key.Trim()] = new(value.Trim(), i, 0, lines[i].Length);
            }
        }
    }

    private void ReportRepeatedColumns()
    {
        var byName = _header.Where(cell => !cell.IsEmpty).GroupBy(cell => cell.Text, StringComparer.OrdinalIgnoreCase);
        foreach (var repeat in byName.SelectMany(same => same.Skip(1)))
        {
            Report(TableFault.Duplicate, repeat, $"The column {repeat.Text.Quoted()} appears twice; remove one");
        }
    }

    private void ReportStrayCells()
    {
        const string Message =
            "This row has more cells than the header; quote a cell that holds the separator, "
            + "and use decimal commas only with semicolons";
        foreach (var row in Rows)
        {
            var strays = row.Skip(_header.Length).Where(cell => !cell.IsEmpty).ToList();
            if (strays.Count > 0)
            {
                Report(TableFault.BadCell, strays[0], Message);
            }
        }
    }
}

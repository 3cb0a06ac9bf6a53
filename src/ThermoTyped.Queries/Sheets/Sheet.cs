using System.Diagnostics.CodeAnalysis;

namespace ThermoTyped.Queries;

/// <summary>
/// A user's list of compounds, from CSV or a workbook: the one reader behind every query that takes a list.
/// </summary>
internal sealed class Sheet : IDisposable
{
    private readonly Stream _stream;
    private readonly IEnumerator<Row> _rows;
    private readonly CompoundColumns _compounds;

    // The rows that were read to see whether one holds units, and that row.
    private readonly Queue<Row> _readAhead = [];
    private readonly Row? _unitsRow;

    /// <summary>Reads as far as the header. The sheet disposes of the stream.</summary>
    public Sheet(string name, Stream stream, SheetSettings? settings = null)
    {
        Name = name;
        Settings = settings ?? new();
        _stream = stream;
        Source = RowSource.Open(stream, name, Settings);
        _rows = Source.Rows.GetEnumerator();
        HeaderRow = _rows.MoveNext()
            ? _rows.Current
            : throw new InputException($"{name} is empty. It needs a header with a column {CompoundHeaders.Wanted}.");

        var cells = Array.ConvertAll(HeaderRow.Cells, cell => cell.Trim());
        var names = cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
        var second = ReadAhead();
        var withUnits = second is null ? null : UnitsRow.Join(names, second, Settings.Columns);
        _unitsRow = withUnits is null ? null : second;
        string[] headers = [.. (withUnits ?? names).Select(WithUnitOfFormat)];
        Header = new(headers, $"{name}, line {HeaderRow.Line}", Settings.Columns);
        _compounds = new(Header, Settings, Source.Mark);
    }

    public string Name { get; }

    public SheetSettings Settings { get; }

    public RowSource Source { get; }

    /// <summary>The header as the file has it.</summary>
    public Row HeaderRow { get; }

    public Header Header { get; }

    /// <summary>The states that the rows' temperatures are meant for, which helps to tell their unit.</summary>
    public HashSet<StateOfMatter> StatesAsked { get; } = [];

    /// <summary>Whether any column names compounds. Only a query that needs them may ask, since it settles for less.</summary>
    public bool FindCompounds() => _compounds.FindAny();

    /// <summary>The rows that hold data. They can be gone through once, after every column was found.</summary>
    /// <param name="most">The limit of a query that keeps its rows in memory.</param>
    public IEnumerable<Row> Rows(int most = int.MaxValue)
    {
        foreach (var (index, row) in EveryRow().Where(HoldsData).Index())
        {
            yield return index < most
                ? row
                : throw new InputException(
                    $"{Name} is over this command's limit of {most.ToString("N0", CultureInfo.InvariantCulture)} rows."
                );
        }
    }

    /// <summary>Every row below the header, whether it holds data or not.</summary>
    public IEnumerable<Row> EveryRow()
    {
        NoteWhatIsRead();
        var checks = Header.Found.Where(CelsiusCheck.Suits).Select(column => new CelsiusCheck(this, column)).ToList();
        var count = 0;
        while (Next() is { } row)
        {
            yield return row;
            if (HoldsData(row))
            {
                checks.ForEach(check => check.See(row));
                count++;
                Settings.OnRow?.Invoke(count);
            }
        }

        checks.ForEach(check => check.End());
    }

    /// <summary>False for the row of units, and for one that has nothing under the header.</summary>
    public bool HoldsData(Row row) =>
        !ReferenceEquals(row, _unitsRow)
        && (HasStrayCells(row) || !row.Cells.Take(Header.Cells.Length).All(string.IsNullOrWhiteSpace));

    /// <summary>What a row has beyond the header's last name.</summary>
    public List<string> Remarks(Row row) =>
        [.. row.Cells.Skip(Header.Cells.Length).Where(cell => !string.IsNullOrWhiteSpace(cell))];

    public void Note(Prose note) => Settings.Note(note);

    public Column? Find(Field field) => Header.Find(field);

    /// <summary>The column of the first of these fields that has one.</summary>
    public Column? FindFirst(IEnumerable<Field> fields) =>
        fields.Select(Find).FirstOrDefault(column => column is not null);

    /// <summary>In SI per mole of the row's substance, or null for an empty cell or no column.</summary>
    /// <exception cref="RowException">The cell is no number.</exception>
    public double? Number(Row row, Column? column, Substance substance) =>
        Value(row, column, substance, isPlainNumber: true).Number;

    /// <summary>
    /// What a cell holds: a number or points in SI per mole of the row's substance, a request for an estimate, or nothing.
    /// </summary>
    public FieldValue Value(Row row, Column? column, Substance substance, bool isPlainNumber = false)
    {
        var text = row[column?.Index];
        if (column is null || text.Length == 0)
        {
            return default;
        }

        return CellReading.Read(row, column.Index, column.Header, Source.Mark, mark =>
        {
            var unit = column.UnitOfCell(row.UnitOf(column.Index));
            var value = isPlainNumber
                ? column.Field.Units.ReadAmount(text, unit, mark)
                : FieldValue.Read(column.Field, text, unit, mark);
            return value.For(substance);
        });
    }

    /// <summary>The row's compound, which is <see cref="Substance.Unspecified"/> if it names none.</summary>
    public bool TryReadCompound(
        Row row,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out RowError? error
    )
    {
        substance = null;
        if (HasStrayCells(row))
        {
            error = RowError.TooManyCells(row.Line);
            return false;
        }

        try
        {
            var isRead = _compounds.Read(row).TryGet(out substance, out var refusal);
            error = isRead ? null : RowError.Refused(row.Line, refusal!.Reason);
        }
        catch (RowException unreadable)
        {
            error = unreadable.Error;
        }

        return error is null;
    }

    public void Dispose()
    {
        _rows.Dispose();
        _stream.Dispose();
    }

    /// <summary>
    /// Whether a separator too many may have pushed a CSV row's cells into the wrong columns. A spreadsheet that saves a
    /// remark beside the table makes the header as long.
    /// </summary>
    private bool HasStrayCells(Row row) =>
        Source is CsvSource
        && row.Cells.Length > Header.Cells.Length
        && Remarks(row).Count > 0
        && (row.Cells.Length > HeaderRow.Cells.Length || row[Header.Cells.Length] is [>= '0' and <= '9', ..]);

    private string WithUnitOfFormat(string name, int column)
    {
        var unit = (Source as WorkbookSource)?.UnitOf(column);
        var isKnown = unit is not null && (Units.IsAnyKnown(unit) || ShareHeader.Read(unit).Basis.Length > 0);
        var isSaid = name.IndexOfAny(['(', '[', '%']) > 0 || Field.All.Any(field => field.HasUnitIn(name));
        return isKnown && !isSaid && name.Length > 0 ? $"{name} ({unit})" : name;
    }

    private void NoteWhatIsRead()
    {
        if (Source is not WorkbookSource workbook)
        {
            if (!Header.IsPlain)
            {
                Note($"{Name}. " + Header.DescribeUse());
            }

            return;
        }

        Note($"{Name}, sheet {workbook.Sheet.Name.Quoted()}. " + Header.DescribeUse());
        if (workbook.OtherSheets.Count > 0)
        {
            var others = workbook.OtherSheets.Select(other => other.Quoted()).Listed();
            Note($"{Name} has compounds in {others} too. " + SheetRemedies.NameSheet);
        }
    }

    /// <summary>The first row under the header that is not empty, if one is near.</summary>
    private Row? ReadAhead()
    {
        while (_readAhead.Count < HeaderSearch.MaxLinesAboveHeader && _rows.MoveNext())
        {
            _readAhead.Enqueue(_rows.Current);
            if (!_rows.Current.IsEmpty)
            {
                return _rows.Current;
            }
        }

        return null;
    }

    private Row? Next()
    {
        if (_readAhead.TryDequeue(out var row))
        {
            return row;
        }

        return _rows.MoveNext() ? _rows.Current : null;
    }
}

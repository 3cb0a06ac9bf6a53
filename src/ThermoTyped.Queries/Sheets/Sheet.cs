using System.Diagnostics.CodeAnalysis;

namespace ThermoTyped.Queries;

/// <summary>
/// A user's list of compounds, from CSV or a workbook: the one reader behind every query that takes a list.
/// </summary>
internal sealed class Sheet : IDisposable
{
    private const string Uncalculated =
        "its formula has no stored value. Open the workbook in a spreadsheet program, and save it.";

    private readonly Stream _stream;
    private readonly RowSource _source;
    private readonly IEnumerator<Row> _rows;
    private readonly CompoundColumns _compounds;

    // The row that was read to see whether it holds units, if it does not.
    private readonly Row? _firstRow;

    /// <summary>Reads as far as the header. The sheet disposes of the stream.</summary>
    public Sheet(string name, Stream stream, SheetSettings? settings = null)
    {
        Name = name;
        Settings = settings ?? new();
        _stream = stream;
        _source = RowSource.Open(stream, name, Settings);
        _rows = _source.Rows.Where(row => !row.IsEmpty).GetEnumerator();
        if (!_rows.MoveNext())
        {
            throw new InputException($"{name} is empty. It needs a header with a column {CompoundColumns.Wanted}.");
        }

        var place = $"{name}, line {_rows.Current.Line}";
        var cells = Array.ConvertAll(_rows.Current.Cells, cell => cell.Trim());
        var names = cells[..(Array.FindLastIndex(cells, cell => cell.Length > 0) + 1)];
        var second = _rows.MoveNext() ? _rows.Current : null;
        var withUnits = second is null ? null : UnitsRow.Join(names, second, Settings.Columns);
        _firstRow = withUnits is null ? second : null;
        Header = new(withUnits ?? names, place, Settings.Columns);
        _compounds = new(Header, Settings);
    }

    public string Name { get; }

    public SheetSettings Settings { get; }

    public Header Header { get; }

    public bool HasCompounds => _compounds.Any;

    /// <summary>
    /// The rows below the header, less the empty ones. They can be gone through once, after every column was found.
    /// </summary>
    /// <param name="most">The limit of a query that keeps its rows in memory.</param>
    public IEnumerable<Row> Rows(int most = int.MaxValue)
    {
        if (_source.SheetName is not null || !Header.IsPlain)
        {
            var sheet = _source.SheetName is { } name ? $", sheet {name.Quoted()}" : "";
            Note($"{Name}{sheet}. {Header.DescribeUse()}");
        }

        var count = 0;
        for (var row = _firstRow ?? Next(); row is not null; row = Next())
        {
            if (count == most)
            {
                throw new InputException(
                    $"{Name} is over this command's limit of {most.ToString("N0", CultureInfo.InvariantCulture)} rows."
                );
            }

            count++;
            yield return row;
            Settings.OnRow?.Invoke(count);
        }
    }

    public void Note(Prose note) => Settings.Note(note);

    public Column? Find(Field field) => Header.Find(field);

    /// <summary>The column of the first of these fields that has one.</summary>
    public Column? FindFirst(IEnumerable<Field> fields) =>
        fields.Select(Find).FirstOrDefault(column => column is not null);

    /// <summary>In SI per mole of the row's substance, or null for an empty cell or no column.</summary>
    /// <exception cref="RowException">The cell is no number.</exception>
    public double? Number(Row row, Column? column, Substance substance) =>
        Value(row, column, substance, mayEstimate: false).Number;

    /// <summary>
    /// What a cell holds: a number in SI per mole of the row's substance, a request for an estimate, or nothing.
    /// </summary>
    public FieldValue Value(Row row, Column? column, Substance substance, bool mayEstimate = true)
    {
        var text = row[column?.Index];
        if (column is null || text.Length == 0)
        {
            return default;
        }

        if (mayEstimate && column.Field.IsAskedToBeEstimated(text))
        {
            return FieldValue.Estimate;
        }

        var kind = row.KindOf(column.Index);
        try
        {
            return kind == CellKind.Uncalculated
                ? throw new InputException(Uncalculated)
                : column
                    .Field.Units.ReadAmount(
                        text,
                        column.Unit,
                        kind == CellKind.Number ? DecimalMark.Unknown : _source.Mark
                    )
                    .For(substance);
        }
        catch (InputException bad)
        {
            throw new RowException(RowError.InCell(row.Line, column.Header, bad.Message));
        }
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

        if (_compounds.ColumnOf(row) is { } column && row.KindOf(column) == CellKind.Uncalculated)
        {
            error = RowError.InCell(row.Line, Header.Cells[column], Uncalculated);
            return false;
        }

        var read = _compounds.Read(row);
        substance = read.Substance;
        error = read.Refusal is null ? null : RowError.Refused(row.Line, read.Refusal.Reason);
        return substance is not null;
    }

    public void Dispose()
    {
        _rows.Dispose();
        _stream.Dispose();
    }

    /// <summary>Whether the row goes on past the header, so that its cells may be in the wrong columns.</summary>
    private bool HasStrayCells(Row row) =>
        row.Cells.Length > Header.Cells.Length && !row.Cells.Skip(Header.Cells.Length).All(string.IsNullOrWhiteSpace);

    private Row? Next() => _rows.MoveNext() ? _rows.Current : null;
}

using System.Diagnostics.CodeAnalysis;

namespace ThermoTyped.Queries;

/// <summary>A column of numbers, and the unit in its header.</summary>
internal sealed record Column(Field Field, int Index, string Header, string Unit);

/// <summary>
/// A user's list of compounds, from CSV or a workbook: the one reader behind every query that takes a list.
/// </summary>
internal sealed class Sheet : IDisposable
{
    // How many headers a message lists, and how much of each.
    private const int MostShown = 40;

    private readonly Stream _stream;
    private readonly IEnumerator<Row> _rows;
    private readonly DecimalMark _mark;
    private readonly int _headerLine;
    private readonly CompoundColumns _compounds;

    /// <summary>Reads as far as the header. The sheet disposes of the stream.</summary>
    public Sheet(string name, Stream stream)
    {
        Name = name;
        _stream = stream;
        var source = RowSource.Open(stream, name, MarksHeader);
        _mark = source.Mark;
        _rows = source.Rows.Where(row => !row.IsEmpty).GetEnumerator();
        if (!_rows.MoveNext())
        {
            throw new InputException($"{name} is empty. It needs a header with a column {CompoundColumns.Wanted}.");
        }

        var header = Array.ConvertAll(_rows.Current.Cells, cell => cell.Trim());
        var lastNamed = Array.FindLastIndex(header, cell => cell.Length > 0);
        Header = header[..(lastNamed + 1)];
        _headerLine = _rows.Current.Line;
        _compounds = new(this);
    }

    public string Name { get; }

    public string[] Header { get; }

    /// <summary>Whether explicit splits may have a net charge.</summary>
    public bool AllowsUnbalanced { get; init; }

    /// <summary>What a mixture's shares measure, where neither its cell nor its row says.</summary>
    public MixtureBasis? Basis { get; init; }

    /// <summary>The ions that its formulas may be split into, if those are more than the built-in ones.</summary>
    public Catalogue? Catalogue { get; init; }

    /// <summary>Is told of what a query assumes about the sheet as a whole.</summary>
    public Action<string>? OnNote { get; init; }

    public bool HasCompounds => _compounds.Any;

    /// <summary>The rows below the header, less the empty ones. They can be gone through once.</summary>
    public IEnumerable<Row> Rows
    {
        get
        {
            while (_rows.MoveNext())
            {
                yield return _rows.Current;
            }
        }
    }

    /// <summary>The index of the column of text that has one of these names.</summary>
    public int? FindText(params string[] names) => FindOne(header => names.Contains(Names.Letters(header)), names[0]);

    public Column? Find(Field field)
    {
        if (FindOne(header => field.UnitIn(header) is not null, field.Column) is { } index)
        {
            return new(field, index, Header[index], field.UnitIn(Header[index])!);
        }

        // To pass over "T (°R)" would be to answer at the wrong temperature.
        if (Array.Find(Header, field.IsNamedBeforeUnit) is { } header)
        {
            throw HeaderFault($"the unit of the column '{header}' is not known. Use {field.Units.Examples}.");
        }

        return null;
    }

    /// <summary>The column of the first of these fields that has one.</summary>
    public Column? FindFirst(IEnumerable<Field> fields) =>
        fields.Select(Find).FirstOrDefault(column => column is not null);

    public InputException Lacks(string wanted)
    {
        var found = Header.Take(MostShown).Select(name => Names.Shortened(name, MostShown));
        return HeaderFault($"a column is missing. Wanted: {wanted}. Found: {string.Join(", ", found)}.");
    }

    /// <summary>In SI, or null for an empty cell or no column.</summary>
    /// <exception cref="RowException">The cell is no number.</exception>
    public double? Number(Row row, Column? column)
    {
        var text = row[column?.Index];
        if (column is null || text.Length == 0)
        {
            return null;
        }

        try
        {
            return column.Field.Units.Read(text, column.Unit, _mark);
        }
        catch (InputException bad)
        {
            throw new RowException(RowError.InCell(row.Line, column.Header, bad.Message));
        }
    }

    /// <summary>The same for a cell that may also ask for an estimate.</summary>
    public Given Given(Row row, Column? column) =>
        column?.Field.IsAskedToBeEstimated(row[column.Index]) == true
            ? Queries.Given.Estimate
            : new(Number(row, column));

    /// <summary>The row's compound, which is <see cref="Substance.Unspecified"/> if it names none.</summary>
    public bool TryReadCompound(
        Row row,
        [NotNullWhen(true)] out Substance? substance,
        [NotNullWhen(false)] out RowError? error
    )
    {
        if (HasStrayCells(row))
        {
            substance = null;
            error = RowError.TooManyCells(row.Line);
            return false;
        }

        var read = _compounds.Read(row);
        substance = read.Substance;
        error = read.Refusal is null ? null : RowError.Refused(row.Line, read.Refusal.Message);
        return substance is not null;
    }

    /// <summary>Whether the row goes on past the header, so that its cells may be in the wrong columns.</summary>
    public bool HasStrayCells(Row row) =>
        row.Cells.Length > Header.Length && !row.Cells.Skip(Header.Length).All(string.IsNullOrWhiteSpace);

    public void Dispose()
    {
        _rows.Dispose();
        _stream.Dispose();
    }

    private static bool MarksHeader(string cell)
    {
        const int LongestName = 60;
        return cell.Length < LongestName
            && (
                CompoundColumns.IsHeader(cell)
                || (Field.Temperature.UnitIn(cell) ?? Field.MeltingPoint.UnitIn(cell)) is not null
            );
    }

    private int? FindOne(Func<string, bool> matches, string what)
    {
        var indexes = Enumerable.Range(0, Header.Length).Where(index => matches(Header[index])).ToList();
        if (indexes.Count > 1)
        {
            throw HeaderFault(
                $"the columns '{Header[indexes[0]]}' and '{Header[indexes[1]]}' both give {what}. Rename or remove one."
            );
        }

        return indexes.Count == 1 ? indexes[0] : null;
    }

    private InputException HeaderFault(string problem) => new($"{Name}, line {_headerLine}: {problem}");
}

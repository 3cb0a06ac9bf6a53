namespace ThermoTyped.Queries;

/// <summary>Streams one of a workbook's sheets.</summary>
internal sealed class WorkbookSource : RowSource
{
    // How many rows show what the marks in its text mean, and which units its columns have.
    private const int RowsSampled = 500;

    private readonly WorksheetTop _top;
    private readonly Dictionary<int, string> _units = [];

    public WorkbookSource(Workbook book, SheetSettings settings)
    {
        var choice = new WorksheetChoice(book, settings);
        Book = book;
        _top = choice.Chosen;
        OtherSheets = choice.Others;
        Survey = book.Guarded(() => WorksheetSurvey.Of(book, Sheet));

        var sample = Rows.Take(RowsSampled);
        var texts = sample.SelectMany(row => row.Cells.Where((_, column) => row.KindOf(column) == CellKind.Text));
        Mark = DecimalMarks.Of(texts).Settled ?? DecimalMark.InDoubt;
        foreach (var (column, unit) in sample.SelectMany(row => row.Units.Index()).Where(cell => cell.Item is not null))
        {
            _units.TryAdd(column, unit!);
        }
    }

    public Workbook Book { get; }

    public Worksheet Sheet => _top.Sheet;

    public WorksheetSurvey Survey { get; }

    /// <summary>Those that have compounds too, and were passed over.</summary>
    public List<string> OtherSheets { get; }

    public override DecimalMark Mark { get; }

    public override IEnumerable<Row> Rows =>
        MergedCells
            .Fill(new WorksheetReader(Book, Sheet).Rows(), Survey.MergedRanges)
            .SkipWhile(row => row.Line < _top.HeaderLine || row.IsEmpty);

    public override IEnumerable<string> Extras
    {
        get
        {
            (bool IsThere, string Words)[] extras =
            [
                (Book.TabCount > 1, "its other sheets"),
                (_top.HasTitles, "the rows above its header"),
                (Survey.HasFormulas, "its formulas"),
                (Survey.HasStyles || Survey.MergedRanges.Count > 0, "its formats"),
            ];
            return extras.Where(extra => extra.IsThere).Select(extra => extra.Words);
        }
    }

    /// <summary>The unit that the first number format in a column shows, if any does.</summary>
    public string? UnitOf(int column) => _units.GetValueOrDefault(column);
}

namespace ThermoTyped.Queries;

/// <summary>Chooses a workbook's sheet, and streams it from its header on.</summary>
internal static class WorkbookRows
{
    // How many rows show what the marks in its text mean, and how much of each cell.
    private const int RowsSampled = 500;
    private const int LongestNumber = 40;

    /// <summary>The sheet that was named, else the first visible one with a known header, else with anything.</summary>
    public static RowSource Open(Workbook book, SheetSettings settings)
    {
        var sheet = settings.SheetName is { } name ? Named(book, name) : FirstWithData(book, settings);
        var headerLine = FindHeader(book, sheet, settings).Line;
        var stored = new WorksheetReader(book, sheet).Rows();
        var texts = stored
            .Take(RowsSampled)
            .SelectMany(row =>
                row.Cells.Where(
                    (cell, column) => row.KindOf(column) == CellKind.Text && cell.Length is > 0 and < LongestNumber
                )
            );
        var rows = MergedCells.Fill(stored, MergedCells.Read(book, sheet)).SkipWhile(row => row.Line < headerLine);
        return new(rows, CsvDialect.MarkOf(texts)) { SheetName = sheet.Name };
    }

    private static Worksheet Named(Workbook book, string name)
    {
        var numbered = int.TryParse(name, CultureInfo.InvariantCulture, out var number)
            ? book.Sheets.ElementAtOrDefault(number - 1)
            : null;
        return book.Sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? numbered
            ?? throw new InputException(
                $"{book.Name} has no sheet {name.Quoted()}. It has {book.Sheets.Select(sheet => sheet.Name.Quoted()).Listed()}."
            );
    }

    private static Worksheet FirstWithData(Workbook book, SheetSettings settings)
    {
        var visible = book.Sheets.FindAll(sheet => sheet.IsVisible);
        return visible.Find(sheet => FindHeader(book, sheet, settings).Likeness > 1)
            ?? visible.Find(sheet => FindHeader(book, sheet, settings).Likeness > 0)
            ?? visible.Find(sheet => FindHeader(book, sheet, settings).Line > 0)
            ?? visible.FirstOrDefault()
            ?? throw new InputException($"{book.Name} has no visible sheet of cells. Name the one to read.");
    }

    /// <summary>Its line is 0 if the sheet is empty.</summary>
    private static (int Line, int Likeness) FindHeader(Workbook book, Worksheet sheet, SheetSettings settings) =>
        new WorksheetReader(book, sheet)
            .Rows()
            .Where(row => !row.IsEmpty)
            .Take(RowSource.MaxLinesAboveHeader)
            .Select(row => (row.Line, Likeness: RowSource.Likeness(row.Cells.Select(cell => cell.Trim()), settings)))
            .DefaultIfEmpty()
            .MaxBy(row => row.Likeness);
}

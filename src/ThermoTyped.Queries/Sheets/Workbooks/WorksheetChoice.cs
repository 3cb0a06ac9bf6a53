namespace ThermoTyped.Queries;

/// <summary>Chooses which of a workbook's sheets to read, by a look at the top of each.</summary>
internal sealed class WorksheetChoice
{
    private readonly Workbook _book;
    private readonly SheetSettings _settings;

    /// <summary>The sheet that was named, else the first visible one with compounds, a known header or anything.</summary>
    public WorksheetChoice(Workbook book, SheetSettings settings)
    {
        _book = book;
        _settings = settings;
        if (settings.SheetName is { } name)
        {
            Chosen = Glance(Named(name));
            return;
        }

        var visible = book.Sheets.Where(sheet => sheet.IsVisible).Select(Glance).ToList();
        Chosen = visible.Find(top => top.HasCompounds)
            ?? visible.Find(top => top.Likeness > 1)
            ?? visible.Find(top => top.Likeness > 0)
            ?? visible.Find(top => top.HeaderLine > 0)
            ?? visible.FirstOrDefault()
            ?? throw new InputException($"{book.Name} has no visible sheet of cells. Name the one to read.");
        Others = [.. visible.Where(top => top.HasCompounds && top != Chosen).Select(top => top.Sheet.Name)];
    }

    public WorksheetTop Chosen { get; }

    /// <summary>The other visible sheets that have compounds, unless the user has named one.</summary>
    public List<string> Others { get; } = [];

    private Worksheet Named(string name)
    {
        var numbered = int.TryParse(name, CultureInfo.InvariantCulture, out var number)
            ? _book.Sheets.ElementAtOrDefault(number - 1)
            : null;
        return _book.Sheets.Find(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            ?? numbered
            ?? throw new InputException(
                $"{_book.Name} has no sheet {name.Quoted()}. It has {_book.Sheets.Select(sheet => sheet.Name.Quoted()).Listed()}."
            );
    }

    private WorksheetTop Glance(Worksheet sheet)
    {
        var rows = new WorksheetReader(_book, sheet)
            .Rows()
            .Where(row => !row.IsEmpty)
            .Take(HeaderSearch.MaxLinesAboveHeader)
            .ToList();
        if (rows.Count == 0)
        {
            return new(sheet);
        }

        var (header, likeness) = HeaderSearch.Find(rows.ConvertAll(row => row.Cells), _settings);
        return new(sheet)
        {
            HeaderLine = rows[header].Line,
            Likeness = likeness,
            HasTitles = header > 0,
            HasCompounds = _settings.ListsCompounds && _book.Sheets.Count > 1 && HasCompounds(rows[header..]),
        };
    }

    /// <summary>A cover sheet may have a cell Material too, so what stands under it is read.</summary>
    private bool HasCompounds(List<Row> table)
    {
        try
        {
            var names = Array.ConvertAll(table[0].Cells, cell => cell.Trim());
            var quiet = _settings with { OnNote = null, Basis = MixtureBasis.Moles };
            var columns = new CompoundColumns(new(names, _book.Name, quiet.Columns), quiet, DecimalMark.Unknown);
            return columns.FindAny() && table.Skip(1).Any(columns.NamesCompound);
        }
        catch (InputException)
        {
            return false;
        }
    }
}

/// <summary>What the first rows of a sheet show.</summary>
internal sealed record WorksheetTop(Worksheet Sheet)
{
    /// <summary>0 if the sheet is empty.</summary>
    public int HeaderLine { get; init; }

    /// <summary>How surely that line is a header, from 0 for not at all.</summary>
    public int Likeness { get; init; }

    public bool HasTitles { get; init; }

    public bool HasCompounds { get; init; }
}

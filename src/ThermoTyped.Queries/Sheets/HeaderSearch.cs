namespace ThermoTyped.Queries;

/// <summary>Tells the header from the titles above it and the rows below.</summary>
internal static class HeaderSearch
{
    public const int MaxLinesAboveHeader = 50;

    /// <summary>The row that has the most known names, or else the first that is no title. There must be a row.</summary>
    public static (int Index, int Likeness) Find(List<string[]> rows, SheetSettings settings)
    {
        var best = rows.Select((cells, index) => (index, likeness: Likeness(cells, settings)))
            .MaxBy(row => row.likeness);
        if (best.likeness > 0)
        {
            return best;
        }

        // A title fills far fewer cells than the rows of a table do.
        var usualWidth = UsualWidth(rows);
        var wide = Enumerable.Range(0, rows.Count).Where(index => 2 * Width(rows[index]) > usualWidth).ToList();
        var named = wide.Where(index => rows[index].Any(CompoundHeaders.IsLabel));
        return (named.Concat(wide).FirstOrDefault(), 0);
    }

    /// <summary>The median number of cells that are filled.</summary>
    public static int UsualWidth(List<string[]> rows) => rows.Select(Width).Order().ElementAt(rows.Count / 2);

    private static int Width(string[] cells) => cells.Count(cell => !string.IsNullOrWhiteSpace(cell));

    /// <summary>How surely a row is the header. A title that is merged over several cells counts once.</summary>
    private static int Likeness(string[] cells, SheetSettings settings)
    {
        var distinct = cells.Select(cell => cell.Trim()).Distinct().ToList();
        var likeness = distinct.Sum(cell => Likeness(cell, settings.Columns));

        // "salt" may head a column, but beside a number it is an entry of one.
        var isEntry = likeness == 1 && distinct.Exists(cell => cell is [>= '0' and <= '9' or '-', ..]);
        return isEntry ? 0 : likeness;
    }

    private static int Likeness(string cell, IEnumerable<ColumnChoice> choices)
    {
        const int LongestName = 60;
        if (choices.Any(choice => choice.Names(cell) || choice.NamesBeforeUnit(cell)))
        {
            return 4;
        }

        if (cell.Length is 0 or >= LongestName)
        {
            return 0;
        }

        var isKnown =
            CompoundHeaders.IsUsual(cell)
            || Field.Temperature.UnitIn(cell, withSynonyms: true) is not null
            || Field.MeltingPoint.UnitIn(cell, withSynonyms: true) is not null;
        if (isKnown)
        {
            return 2;
        }

        return CompoundHeaders.IsSynonym(cell) ? 1 : 0;
    }
}

namespace ThermoTyped.Queries;

/// <summary>A merged range stores its value in its first cell alone, but shows it for them all.</summary>
internal static class MergedCells
{
    private const int MostRanges = 2_000_000;

    /// <summary>A sheet lists its ranges after its rows, so this takes a pass of its own.</summary>
    public static List<MergedRange> Read(Workbook book, Worksheet sheet)
    {
        var ranges = book.Guarded(() =>
            book.Elements(sheet.Path)
                .Where(xml => xml.LocalName == "mergeCell")
                .Select(xml => RangeOf(xml["ref"] ?? ""))
                .Take(MostRanges + 1)
                .ToList()
        );
        ranges.Sort((first, second) => first.Top - second.Top);
        return ranges.Count <= MostRanges
            ? ranges
            : throw new InputException($"{book.Name} is over the limit of 2,000,000 merged ranges.");
    }

    public static IEnumerable<Row> Fill(IEnumerable<Row> rows, List<MergedRange> ranges)
    {
        var open = new List<(MergedRange Range, string Text, CellKind Kind)>();
        var next = 0;
        foreach (var row in rows)
        {
            open.RemoveAll(entry => entry.Range.Bottom < row.Line);
            for (; next < ranges.Count && ranges[next].Top <= row.Line; next++)
            {
                var range = ranges[next];
                if (
                    range.Top == row.Line
                    && row[range.Left].Length > 0
                    && !open.Exists(entry => entry.Range.Overlaps(range))
                )
                {
                    open.Add((range, row.Cells[range.Left], row.KindOf(range.Left)));
                }
            }

            yield return open.Count == 0 ? row : Filled(row, open);
        }
    }

    private static MergedRange RangeOf(string reference)
    {
        var corners = Array.ConvertAll(reference.Split(':'), WorksheetReader.PlaceOf);
        return new(corners[0].Line, corners[0].Column, corners[^1].Line, corners[^1].Column);
    }

    private static Row Filled(Row row, List<(MergedRange Range, string Text, CellKind Kind)> open)
    {
        var width = Math.Max(row.Cells.Length, open.Max(entry => entry.Range.Right) + 1);
        string[] cells = [.. row.Cells, .. Enumerable.Repeat("", width - row.Cells.Length)];
        CellKind[] kinds = [.. row.Kinds, .. new CellKind[width - row.Kinds.Length]];
        foreach (var (range, text, kind) in open)
        {
            for (var column = range.Left; column <= range.Right; column++)
            {
                (cells[column], kinds[column]) = (text, kind);
            }
        }

        return new(row.Line, cells) { Kinds = kinds };
    }
}

/// <summary>Its rows count from 1, and its columns from 0.</summary>
internal readonly record struct MergedRange(int Top, int Left, int Bottom, int Right)
{
    /// <summary>For two ranges that share a row. They do not in a sound workbook.</summary>
    public bool Overlaps(MergedRange other) => Left <= other.Right && other.Left <= Right;
}

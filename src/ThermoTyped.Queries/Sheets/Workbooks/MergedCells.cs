namespace ThermoTyped.Queries;

/// <summary>A merged range stores its value in its first cell alone, but shows it for them all.</summary>
internal static class MergedCells
{
    public static IEnumerable<Row> Fill(IEnumerable<Row> rows, List<MergedRange> ranges)
    {
        var open = new List<(MergedRange Range, Row First)>();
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
                    open.Add((range, row));
                }
            }

            yield return open.Count == 0 ? row : Filled(row, open);
        }
    }

    private static Row Filled(Row row, List<(MergedRange Range, Row First)> open)
    {
        var width = Math.Max(row.Cells.Length, open.Max(entry => entry.Range.Right) + 1);
        string[] cells = [.. row.Cells, .. Enumerable.Repeat("", width - row.Cells.Length)];
        CellKind[] kinds = [.. row.Kinds, .. new CellKind[width - row.Kinds.Length]];
        string?[] units = [.. row.Units, .. new string?[width - row.Units.Length]];
        foreach (var (range, first) in open)
        {
            var columns = range.Left..(range.Right + 1);
            cells.AsSpan(columns).Fill(first.Cells[range.Left]);
            kinds.AsSpan(columns).Fill(first.KindOf(range.Left));
            units.AsSpan(columns).Fill(first.UnitOf(range.Left));
        }

        return new(row.Line, cells) { Kinds = kinds, Units = units };
    }
}

/// <summary>Its rows count from 1, and its columns from 0.</summary>
internal readonly record struct MergedRange(int Top, int Left, int Bottom, int Right)
{
    /// <summary>From a reference such as A1:C2, whose corners may come in any order.</summary>
    public static MergedRange Read(string reference)
    {
        var corners = Array.ConvertAll(reference.Split(':'), CellPlace.Read);
        var lines = Array.ConvertAll(corners, corner => corner.Line);
        var columns = Array.ConvertAll(corners, corner => corner.Column);
        return new(lines.Min(), columns.Min(), lines.Max(), columns.Max());
    }

    /// <summary>For two ranges that share a row. They do not in a sound workbook.</summary>
    public bool Overlaps(MergedRange other) => Left <= other.Right && other.Left <= Right;
}

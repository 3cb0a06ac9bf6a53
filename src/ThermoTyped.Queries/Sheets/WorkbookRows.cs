using MiniExcelLibs;

namespace ThermoTyped.Queries;

/// <summary>Reads the rows of an .xlsx workbook, all at once.</summary>
internal static class WorkbookRows
{
    /// <summary>
    /// The first sheet that has a known header, from that header on. If none has, it is the first sheet.
    /// </summary>
    public static List<Row> Read(Stream stream, string name, Func<string, bool> isKnown)
    {
        using var book = new MemoryStream();
        stream.CopyTo(book);
        book.Position = 0;
        try
        {
            var sheets = MiniExcel.GetSheetNames(book).ConvertAll(sheet => RowsOf(book, sheet));
            foreach (var rows in sheets)
            {
                var header = rows.Take(RowSource.MaxLinesAboveHeader).MaxBy(row => row.Cells.Count(isKnown));
                if (header is not null && header.Cells.Any(isKnown))
                {
                    return [.. rows.Skip(header.Line - 1)];
                }
            }

            return [.. sheets[0]];
        }
        catch (Exception broken) when (broken is not OutOfMemoryException)
        {
            throw new InputException($"{name} is not a workbook that can be read: {broken.Message}");
        }
    }

    private static IEnumerable<Row> RowsOf(Stream book, string sheet)
    {
        var rows = book.Query(sheetName: sheet, excelType: ExcelType.XLSX).Cast<IDictionary<string, object?>>();
        return rows.Select((row, index) => new Row(index + 1, [.. row.Values.Select(CellText)]));
    }

    private static string CellText(object? cell)
    {
        if (cell is not DateTime date)
        {
            return Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
        }

        return date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s", CultureInfo.InvariantCulture);
    }
}

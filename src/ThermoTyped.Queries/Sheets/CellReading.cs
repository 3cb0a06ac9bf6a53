namespace ThermoTyped.Queries;

/// <summary>What holds for every cell that is read: it must have a value, and a fault in it is its row's alone.</summary>
internal static class CellReading
{
    /// <exception cref="RowException">The cell is a formula that was never calculated.</exception>
    public static void CheckHasValue(Row row, int column, string header)
    {
        if (row.KindOf(column) == CellKind.Uncalculated)
        {
            const string Problem =
                "its formula has no stored value. Open the workbook in a spreadsheet program, and save it.";
            throw new RowException(RowError.InCell(row.Line, header, Problem));
        }
    }

    /// <summary>Reads a cell, given what its decimal mark is. That of the sheet's text does not hold for a stored number.</summary>
    /// <exception cref="RowException">It cannot be read.</exception>
    public static T Read<T>(Row row, int column, string header, DecimalMark markOfText, Func<DecimalMark, T> read)
    {
        CheckHasValue(row, column, header);
        try
        {
            return read(row.KindOf(column) == CellKind.Number ? DecimalMark.Unknown : markOfText);
        }
        catch (InputException bad)
        {
            throw new RowException(RowError.InCell(row.Line, header, bad.Message));
        }
    }
}

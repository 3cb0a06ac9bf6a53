using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Where a workbook's cell is. Rows count from 1, and columns from 0.</summary>
internal readonly record struct CellPlace(int Line, int Column)
{
    public const int MostRows = 1 << 20;
    public const int MostColumns = 1 << 14;

    /// <summary>From a reference such as C2.</summary>
    public static CellPlace Read(string reference)
    {
        var column = 0;
        var letters = 0;
        while (letters < reference.Length && char.IsAsciiLetterUpper(reference[letters]) && column <= MostColumns)
        {
            column = (26 * column) + reference[letters] - 'A' + 1;
            letters++;
        }

        return column is > 0 and <= MostColumns
            ? new(int.Parse(reference.AsSpan(letters), CultureInfo.InvariantCulture), column - 1)
            : throw new FormatException();
    }

    /// <summary>A row that does not give its number follows the one before it.</summary>
    public static int LineOf(XmlReader row, int previous) =>
        Math.Max(previous + 1, row["r"] is { } number ? XmlConvert.ToInt32(number) : 0);

    /// <summary>So does a cell.</summary>
    public static int ColumnOf(XmlReader cell, int previous) =>
        Math.Max(previous + 1, cell["r"] is { } reference ? Read(reference).Column : 0);

    public static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));

    public override string ToString() => LettersOf(Column) + Line.Text();
}

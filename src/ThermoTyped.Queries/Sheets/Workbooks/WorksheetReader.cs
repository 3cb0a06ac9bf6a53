using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Streams the rows of one sheet as they are stored.</summary>
internal sealed class WorksheetReader(Workbook book, Worksheet sheet)
{
    public const int MostRows = 1 << 20;
    private const int MostColumns = 1 << 14;

    public IEnumerable<Row> Rows()
    {
        using var rows = ReadRows().GetEnumerator();
        Func<bool> next = rows.MoveNext;
        while (book.Guarded(next))
        {
            yield return rows.Current;
        }
    }

    /// <summary>The row from 1 and the column from 0 of a reference such as C2.</summary>
    public static (int Line, int Column) PlaceOf(string reference)
    {
        var column = 0;
        var letters = 0;
        while (letters < reference.Length && char.IsAsciiLetterUpper(reference[letters]) && column <= MostColumns)
        {
            column = (26 * column) + reference[letters] - 'A' + 1;
            letters++;
        }

        return column is > 0 and <= MostColumns
            ? (int.Parse(reference.AsSpan(letters), CultureInfo.InvariantCulture), column - 1)
            : throw new FormatException();
    }

    private IEnumerable<Row> ReadRows()
    {
        var line = 0;
        foreach (var xml in book.Elements(sheet.Path).Where(xml => xml.LocalName == "row"))
        {
            line = Math.Max(line + 1, xml["r"] is { } number ? XmlConvert.ToInt32(number) : 0);
            if (line > MostRows)
            {
                throw new InputException($"{book.Name} has more rows than a workbook's limit of 1,048,576.");
            }

            yield return ReadRow(xml, line);
        }
    }

    private Row ReadRow(XmlReader xml, int line)
    {
        var cells = new List<string>();
        var kinds = new List<CellKind>();
        var (column, length) = (-1, 0);
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                continue;
            }

            column = Math.Max(column + 1, xml["r"] is { } reference ? PlaceOf(reference).Column : 0);
            var (text, kind) = ReadCell(xml);
            length += text.Length;
            if (length > RowSource.MaxRowLength || column >= MostColumns)
            {
                throw new InputException(
                    $"{book.Name}, line {line}: the row is over the limit of 1 MB or 16,384 cells."
                );
            }

            // An empty cell far to the right is stored only for its colour.
            if (text.Length > 0)
            {
                kinds.AddRange(Enumerable.Repeat(CellKind.Text, column - cells.Count).Append(kind));
                cells.AddRange(Enumerable.Repeat("", column - cells.Count).Append(text));
            }
        }

        return new(line, [.. cells]) { Kinds = [.. kinds] };
    }

    private (string Text, CellKind Kind) ReadCell(XmlReader xml)
    {
        var (type, style) = (xml["t"], xml["s"]);
        string? value = null;
        string? formula = null;
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : "")
            {
                case "v":
                    value = xml.ReadString();
                    break;
                case "f":
                    formula = xml.ReadString();
                    break;
                case "is":
                    value = RichText.Read(xml);
                    break;
            }
        }

        // Only a formula that gives text can have an empty value.
        var hasNoValue =
            value is null || (value.Length == 0 && type != "str") || (value == "0" && book.AwaitsCalculation);
        if (formula is not null && hasNoValue)
        {
            return ($"={formula}", CellKind.Uncalculated);
        }

        return string.IsNullOrEmpty(value) ? ("", CellKind.Text) : Interpret(value, type, style);
    }

    private (string Text, CellKind Kind) Interpret(string value, string? type, string? style)
    {
        switch (type)
        {
            case "s":
                return (book.Texts[XmlConvert.ToInt32(value)], CellKind.Text);
            case "b":
                return (value == "0" ? "False" : "True", CellKind.Text);
            case null or "n" when NumberText.TryParsePlain(value, out var number):
                var isDate = style is not null && book.DateStyles.Contains(XmlConvert.ToInt32(style));
                return isDate && Dates.Write(number, book.CountsDaysFrom1904) is { } date
                    ? (date, CellKind.Text)
                    : (number.Exact(), CellKind.Number);
            default:
                return (value, CellKind.Text);
        }
    }
}

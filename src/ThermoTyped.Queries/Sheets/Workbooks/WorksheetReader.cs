using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Streams the rows of one sheet as they are stored.</summary>
internal sealed class WorksheetReader(Workbook book, Worksheet sheet)
{
    public IEnumerable<Row> Rows()
    {
        using var rows = ReadRows().GetEnumerator();
        Func<bool> next = rows.MoveNext;
        while (book.Guarded(next))
        {
            yield return rows.Current;
        }
    }

    private IEnumerable<Row> ReadRows()
    {
        var line = 0;
        foreach (var xml in book.Elements(sheet.Path).Where(xml => xml.LocalName == "row"))
        {
            line = CellPlace.LineOf(xml, line);
            if (line > CellPlace.MostRows)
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
        var units = new List<string?>();
        var column = -1;
        var length = 0;
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && xml.Read() && xml.Depth > depth)
        {
            if (xml is not { NodeType: XmlNodeType.Element, LocalName: "c" })
            {
                continue;
            }

            column = CellPlace.ColumnOf(xml, column);
            var format = book.Formats.ElementAtOrDefault(XmlConvert.ToInt32(xml["s"] ?? "0"));
            var (text, kind) = ReadCell(xml, format);
            length += text.Length;
            if (length > RowSource.MaxRowLength || column >= CellPlace.MostColumns)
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

            if (kind == CellKind.Number && format?.Unit is { } unit)
            {
                units.AddRange(Enumerable.Repeat<string?>(null, column - units.Count).Append(unit));
            }
        }

        return new(line, [.. cells]) { Kinds = [.. kinds], Units = [.. units] };
    }

    private (string Text, CellKind Kind) ReadCell(XmlReader xml, CellFormat? format)
    {
        var type = xml["t"];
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

        return string.IsNullOrEmpty(value) ? ("", CellKind.Text) : Interpret(value, type, format);
    }

    private (string Text, CellKind Kind) Interpret(string value, string? type, CellFormat? format)
    {
        switch (type)
        {
            case "s":
                return (book.Texts[XmlConvert.ToInt32(value)], CellKind.Text);
            case "str":
                return (EscapedText.Read(value), CellKind.Text);
            case "b":
                return (value == "0" ? "False" : "True", CellKind.Text);
            case null or "n" when NumberText.TryParsePlain(value, out var number):
                return format is { IsTime: true } && format.WriteTime(number, book.CountsDaysFrom1904) is { } time
                    ? (time, CellKind.Text)
                    : (number.Exact(), CellKind.Number);
            default:
                return (value, CellKind.Text);
        }
    }
}

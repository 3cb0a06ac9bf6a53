using System.Text.RegularExpressions;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Copies a sheet's XML node by node, and adds columns to the right of all that it holds.</summary>
internal sealed partial class WorksheetCopy
{
    // In characters. It shows a header such as "solid-cp value (J/(mol K))".
    private const string ColumnWidth = "26";

    private readonly IEnumerator<XmlReader> _nodes;
    private readonly XmlWriter _output;
    private readonly int _first;
    private readonly int _last;

    // The attributes of each range of columns that has a width or a style, or is hidden.
    private readonly List<ColumnRange> _ranges = [];
    private int _line;
    private bool _isPastHeader;

    public WorksheetCopy(IEnumerator<XmlReader> nodes, XmlWriter output, int firstColumn, int count)
    {
        _nodes = nodes;
        _output = output;
        _first = firstColumn;
        _last = firstColumn + count - 1;
        if (_last >= CellPlace.MostColumns)
        {
            throw new InputException("The sheet has no room for the answers: a workbook holds 16,384 columns.");
        }
    }

    /// <summary>Copies up to the end of a row, which gets these cells. False if the sheet ends before it.</summary>
    public bool CopyThrough(int line, AddedCell[] added)
    {
        while (_nodes.MoveNext())
        {
            var xml = _nodes.Current;
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row" })
            {
                _line = CellPlace.LineOf(xml, _line);
                if (_line == line)
                {
                    CopyRow(xml, added);
                    return true;
                }
            }

            CopyOutsideRows(xml);
        }

        return false;
    }

    private static List<Attribute> AttributesOf(XmlReader xml)
    {
        var attributes = new List<Attribute>();
        while (xml.MoveToNextAttribute())
        {
            attributes.Add(new(xml.Prefix, xml.LocalName, xml.NamespaceURI, xml.Value));
        }

        xml.MoveToElement();
        return attributes;
    }

    private void CopyOutsideRows(XmlReader xml)
    {
        switch (xml.NodeType, xml.Depth, xml.LocalName)
        {
            case (_, 1, "cols"):
                break;
            case (XmlNodeType.Element, 2, "col"):
                var others = AttributesOf(xml).FindAll(attribute => attribute.Name is not ("min" or "max"));
                _ranges.Add(
                    new(XmlConvert.ToInt32(xml["min"] ?? "") - 1, XmlConvert.ToInt32(xml["max"] ?? "") - 1, others)
                );
                SkipElement(xml);
                break;
            case (XmlNodeType.Element, 1, "dimension"):
                _output.WriteStartElement("dimension", xml.NamespaceURI);
                _output.WriteAttributeString("ref", Widened(xml["ref"] ?? ""));
                _output.WriteEndElement();
                SkipElement(xml);
                break;
            case (XmlNodeType.Element, 1, "sheetData"):
                WriteColumnRanges(xml.NamespaceURI);
                CopyNode(xml);
                break;
            default:
                CopyNode(xml);
                break;
        }
    }

    /// <summary>Some readers stop at the range that a sheet says it fills.</summary>
    private string Widened(string range)
    {
        if (!Range().IsMatch(range))
        {
            return range;
        }

        var corners = range.Split(':');
        var end = CellPlace.Read(corners[^1]);
        return $"{corners[0]}:{end with { Column = Math.Max(end.Column, _last) }}";
    }

    /// <summary>The user's ranges give way to ours, since people hide all the columns beside a table.</summary>
    private void WriteColumnRanges(string space)
    {
        var before = _ranges.Select(range => range with { Last = Math.Min(range.Last, _first - 1) });
        var ours = new ColumnRange(_first, _last, [new("", "width", "", ColumnWidth), new("", "customWidth", "", "1")]);
        var after = _ranges.Select(range => range with { First = Math.Max(range.First, _last + 1) });
        _output.WriteStartElement("cols", space);
        foreach (var range in before.Append(ours).Concat(after).Where(range => range.First <= range.Last))
        {
            _output.WriteStartElement("col", space);
            _output.WriteAttributeString("min", (range.First + 1).Text());
            _output.WriteAttributeString("max", (range.Last + 1).Text());
            range.Attributes.ForEach(Write);
            _output.WriteEndElement();
        }

        _output.WriteEndElement();
    }

    private void CopyRow(XmlReader xml, AddedCell[] added)
    {
        var cells = new CellXml(_output, xml.NamespaceURI);
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;

        // The attribute spans is a hint of which columns the row has, and would no longer be true.
        _output.WriteStartElement(xml.Prefix, xml.LocalName, xml.NamespaceURI);
        AttributesOf(xml).FindAll(attribute => attribute.Name != "spans").ForEach(Write);

        var column = -1;
        string? style = null;
        while (hasContent && _nodes.MoveNext() && xml.Depth > depth)
        {
            if (xml.NodeType != XmlNodeType.Element || xml.Depth > depth + 1)
            {
                CopyNode(xml);
                continue;
            }

            column = xml.LocalName == "c" ? CellPlace.ColumnOf(xml, column) : CellPlace.MostColumns;
            if (column < _first)
            {
                style = xml["s"] ?? style;
            }
            else if (column <= _last)
            {
                // It is empty, and was stored only for its colour.
                SkipElement(xml);
                continue;
            }
            else
            {
                WriteAdded();
            }

            CopyNode(xml);
        }

        WriteAdded();
        _output.WriteEndElement();
        _isPastHeader = true;

        // Our names look like the user's.
        void WriteAdded()
        {
            cells.Write(new(_line, _first), added, _isPastHeader ? null : style);
            added = [];
        }
    }

    private void SkipElement(XmlReader xml)
    {
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && _nodes.MoveNext() && xml.Depth > depth) { }
    }

    private void CopyNode(XmlReader xml)
    {
        switch (xml.NodeType)
        {
            case XmlNodeType.Element:
                _output.WriteStartElement(xml.Prefix, xml.LocalName, xml.NamespaceURI);
                _output.WriteAttributes(xml, defattr: false);
                if (xml.IsEmptyElement)
                {
                    _output.WriteEndElement();
                }

                break;
            case XmlNodeType.EndElement:
                _output.WriteFullEndElement();
                break;
            case XmlNodeType.Text
            or XmlNodeType.CDATA
            or XmlNodeType.Whitespace
            or XmlNodeType.SignificantWhitespace when xml.Depth > 0:
                _output.WriteString(xml.Value);
                break;
        }
    }

    private void Write(Attribute attribute) =>
        _output.WriteAttributeString(attribute.Prefix, attribute.Name, attribute.Space, attribute.Value);

    [GeneratedRegex(@"^[A-Z]{1,3}\d{1,7}(:[A-Z]{1,3}\d{1,7})?$")]
    private static partial Regex Range();

    private sealed record Attribute(string Prefix, string Name, string Space, string Value);

    private sealed record ColumnRange(int First, int Last, List<Attribute> Attributes);
}

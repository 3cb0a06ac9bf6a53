using System.Text;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Writes a workbook's cells. Text stays text, whatever it starts with.</summary>
/// <param name="xml">Where they go.</param>
/// <param name="space">The sheet's namespace, which differs between the two kinds of .xlsx.</param>
internal sealed class CellXml(XmlWriter xml, string space)
{
    private const int LongestText = 32_767;

    /// <summary>A writer for a sheet's part, which it closes.</summary>
    public static XmlWriter Open(Stream part) =>
        XmlWriter.Create(
            new BufferedStream(part, RowSource.Lookahead),
            new()
            {
                Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
                NewLineHandling = NewLineHandling.Entitize,
                CheckCharacters = false,
                CloseOutput = true,
            }
        );

    /// <summary>Writes cells side by side, but for the empty ones.</summary>
    public void Write(CellPlace first, IEnumerable<AddedCell> cells, string? style)
    {
        foreach (var (offset, cell) in cells.Index().Where(entry => entry.Item.Text.Length > 0))
        {
            xml.WriteStartElement("c", space);
            xml.WriteAttributeString("r", (first with { Column = first.Column + offset }).ToString());
            if (style is not null)
            {
                xml.WriteAttributeString("s", style);
            }

            WriteValue(cell);
            xml.WriteEndElement();
        }
    }

    private void WriteValue(AddedCell cell)
    {
        if (cell.IsNumber)
        {
            xml.WriteElementString("v", space, cell.Text);
            return;
        }

        if (cell.Text.Length > LongestText)
        {
            throw new InputException("A workbook's cell holds at most 32,767 characters. Write CSV.");
        }

        xml.WriteAttributeString("t", "inlineStr");
        xml.WriteStartElement("is", space);
        xml.WriteStartElement("t", space);
        xml.WriteAttributeString("xml", "space", ns: null, "preserve");
        xml.WriteString(EscapedText.Write(cell.Text.Replace("\r\n", "\n")));
        xml.WriteEndElement();
        xml.WriteEndElement();
    }
}

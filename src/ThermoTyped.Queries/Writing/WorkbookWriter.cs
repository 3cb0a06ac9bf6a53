using System.IO.Compression;
using System.Text;
using System.Xml;

namespace ThermoTyped.Queries;

/// <summary>Streams rows into an .xlsx workbook of one sheet. Text stays text, whatever it starts with.</summary>
internal sealed class WorkbookWriter : IDisposable
{
    private const int LongestText = 32_767;
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main = $"{Schemas}/spreadsheetml/2006/main";
    private const string Relations = $"{Schemas}/officeDocument/2006/relationships";
    private const string Types = "application/vnd.openxmlformats";

    private static readonly (string Path, string Content)[] FixedParts =
    [
        (
            "[Content_Types].xml",
            $"""
            <Types xmlns="{Schemas}/package/2006/content-types">
            <Default Extension="rels" ContentType="{Types}-package.relationships+xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{Types}-officedocument.spreadsheetml.sheet.main+xml"/>
            <Override PartName="/xl/worksheets/sheet1.xml" ContentType="{Types}-officedocument.spreadsheetml.worksheet+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{Types}-officedocument.spreadsheetml.styles+xml"/>
            </Types>
            """
        ),
        (
            "_rels/.rels",
            $"""
            <Relationships xmlns="{Schemas}/package/2006/relationships">
            <Relationship Id="rId1" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """
        ),
        (
            "xl/_rels/workbook.xml.rels",
            $"""
            <Relationships xmlns="{Schemas}/package/2006/relationships">
            <Relationship Id="rId1" Type="{Relations}/worksheet" Target="worksheets/sheet1.xml"/>
            <Relationship Id="rId2" Type="{Relations}/styles" Target="styles.xml"/>
            </Relationships>
            """
        ),
        (
            "xl/workbook.xml",
            $"""
            <workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets><sheet name="answers" sheetId="1" r:id="rId1"/></sheets></workbook>
            """
        ),
        (
            "xl/styles.xml",
            $"""
            <styleSheet xmlns="{Main}">
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
            <fills count="1"><fill><patternFill patternType="none"/></fill></fills>
            <borders count="1"><border/></borders>
            <cellStyleXfs count="1"><xf/></cellStyleXfs>
            <cellXfs count="2"><xf/><xf fontId="1" applyFont="1"/></cellXfs>
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
            </styleSheet>
            """
        ),
    ];

    private readonly ZipArchive _archive;
    private readonly BufferedStream _sheet;
    private readonly XmlWriter _xml;
    private int _rows;

    /// <summary>The workbook is whole once this is disposed of. The stream stays open.</summary>
    public WorkbookWriter(Stream stream)
    {
        _archive = new(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (path, content) in FixedParts)
        {
            using var part = _archive.CreateEntry(path).Open();
            part.Write(Encoding.UTF8.GetBytes(content));
        }

        _sheet = new(_archive.CreateEntry("xl/worksheets/sheet1.xml").Open(), RowSource.Lookahead);
        _xml = XmlWriter.Create(_sheet, new() { Encoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false) });
        _xml.WriteStartElement("worksheet", Main);
        _xml.WriteRaw(
            """<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>"""
        );
        _xml.WriteRaw("""<sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/>""");
        _xml.WriteStartElement("sheetData", Main);
    }

    /// <summary>The first row is the header.</summary>
    public void Write(Row row)
    {
        if (_rows == WorksheetReader.MostRows)
        {
            throw new InputException("A workbook holds at most 1,048,576 rows. Write CSV.");
        }

        _rows++;
        WriteRow(_xml, row, line: _rows);
    }

    public void Dispose()
    {
        _xml.Dispose();
        _sheet.Dispose();
        _archive.Dispose();
    }

    private static void WriteRow(XmlWriter xml, Row row, int line)
    {
        xml.WriteStartElement("row", Main);
        xml.WriteAttributeString("r", line.Text());
        foreach (var (column, text) in row.Cells.Index().Where(cell => cell.Item.Length > 0))
        {
            xml.WriteStartElement("c", Main);
            xml.WriteAttributeString("r", LettersOf(column) + line.Text());
            if (line == 1)
            {
                xml.WriteAttributeString("s", "1");
            }

            WriteValue(xml, text, row.KindOf(column));
            xml.WriteEndElement();
        }

        xml.WriteEndElement();
    }

    private static void WriteValue(XmlWriter xml, string text, CellKind kind)
    {
        if (kind == CellKind.Number)
        {
            xml.WriteElementString("v", Main, text);
            return;
        }

        if (text.Length > LongestText)
        {
            throw new InputException("A workbook's cell holds at most 32,767 characters. Write CSV.");
        }

        xml.WriteAttributeString("t", "inlineStr");
        xml.WriteStartElement("is", Main);
        xml.WriteStartElement("t", Main);
        xml.WriteAttributeString("xml", "space", ns: null, "preserve");
        xml.WriteString(string.Join('\n', text.ReplaceLineEndings("\n").Split('\n').Select(Layout.Printable)));
        xml.WriteEndElement();
        xml.WriteEndElement();
    }

    private static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf((column / 26) - 1)) + (char)('A' + (column % 26));
}

using System.IO.Compression;
using System.Text;

namespace ThermoTyped.Queries;

/// <summary>Streams a batch's lines into an .xlsx workbook of one sheet.</summary>
internal static class NewWorkbook
{
    private const string BoldStyle = "1";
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

    /// <summary>The first line is the header.</summary>
    public static IEnumerable<AnsweredLine> Write(IEnumerable<AnsweredLine> lines, Stream stream)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var (path, content) in FixedParts)
        {
            using var part = archive.CreateEntry(path).Open();
            part.Write(Encoding.UTF8.GetBytes(content));
        }

        using var xml = CellXml.Open(archive.CreateEntry("xl/worksheets/sheet1.xml").Open());
        xml.WriteStartElement("worksheet", Main);
        xml.WriteRaw(
            """<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>"""
        );
        xml.WriteRaw("""<sheetFormatPr defaultColWidth="16" defaultRowHeight="15"/>""");
        xml.WriteStartElement("sheetData", Main);
        var cells = new CellXml(xml, Main);
        foreach (var (index, line) in lines.Index())
        {
            if (index == CellPlace.MostRows)
            {
                throw new InputException("A workbook holds at most 1,048,576 rows. Write CSV.");
            }

            var isHeader = index == 0;
            var given = line.Given.Select(
                (text, column) => new AddedCell(text, !isHeader && IsNumber(line.Source, column))
            );
            xml.WriteStartElement("row", Main);
            xml.WriteAttributeString("r", (index + 1).Text());
            cells.Write(new(index + 1, Column: 0), given.Concat(line.Added), isHeader ? BoldStyle : null);
            xml.WriteEndElement();
            yield return line;
        }
    }

    /// <summary>
    /// A CSV file's cell becomes a number only if it reads back as the same text, as 007 and 1.200 would not.
    /// </summary>
    private static bool IsNumber(Row row, int column)
    {
        if (row.Kinds.Length > 0)
        {
            return row.KindOf(column) == CellKind.Number;
        }

        var text = row.Cells.ElementAtOrDefault(column) ?? "";
        return Wording.TryNumber(text, out var number)
            && number.Text("G15") == text
            && NumberText.Split(text).AmbiguousMark(DecimalMark.InDoubt) is null;
    }
}

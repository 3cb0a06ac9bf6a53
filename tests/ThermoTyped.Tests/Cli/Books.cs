using System.IO.Compression;

namespace ThermoTyped.Tests;

/// <summary>Workbooks are written out here part by part, since no library saves the awkward ones.</summary>
internal static class Books
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static string Text(string text) => $"<c t='inlineStr'><is><t>{text}</t></is></c>";

    public static string Value(string number) => $"<c><v>{number}</v></c>";

    public static string Row(params string[] cells) => $"<row>{string.Concat(cells)}</row>";

    public static byte[] Book(params Part[] sheets) => Book("General", sheets);

    /// <param name="format">The number format of style 1: its code, or the number of a built-in one.</param>
    /// <param name="sheets">In their order.</param>
    public static byte[] Book(string format, params Part[] sheets)
    {
        var isBuiltIn = int.TryParse(format, out var id) && id > 0;
        var styles =
            $"<styleSheet xmlns='{Main}'><numFmts><numFmt numFmtId='164' formatCode='{format}'/></numFmts>"
            + $"<cellXfs><xf numFmtId='0'/><xf numFmtId='{(isBuiltIn ? id : 164)}'/></cellXfs></styleSheet>";
        var list = sheets.Select(sheet => $"<sheet name='{sheet.Name}' state='{sheet.State}' r:id='{sheet.Name}'/>");
        var workbook =
            $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{string.Concat(list)}</sheets></workbook>";
        var targets = sheets.Select(sheet => Link(sheet.Name, sheet.Kind, $"{sheet.Name}.xml"));
        return Zip([
            ("_rels/.rels", Links([Link("book", "officeDocument", "xl/workbook.xml")])),
            ("xl/workbook.xml", workbook),
            ("xl/_rels/workbook.xml.rels", Links(targets.Append(Link("styles", "styles", "styles.xml")))),
            ("xl/styles.xml", styles),
            .. sheets.Select(sheet => ($"xl/{sheet.Name}.xml", sheet.Xml)),
        ]);
    }

    public static string Link(string id, string kind, string target) =>
        $"<Relationship Id='{id}' Type='{Relations}/{kind}' Target='{target}'/>";

    public static string Links(IEnumerable<string> links) =>
        $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{string.Concat(links)}</Relationships>";

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    public static string Formatted(string number) => $"<c s='1'><v>{number}</v></c>";

    /// <summary>Each part's text, by its name.</summary>
    public static Dictionary<string, string> PartsOf(byte[] book)
    {
        using var zip = new ZipArchive(new MemoryStream(book));
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }
}

internal sealed record Part(
    string Name,
    string Rows,
    string State = "visible",
    string Kind = "worksheet",
    string Before = "",
    string After = ""
)
{
    public string Xml => $"<{Kind} xmlns='{Books.Main}'>{Before}<sheetData>{Rows}</sheetData>{After}</{Kind}>";
}

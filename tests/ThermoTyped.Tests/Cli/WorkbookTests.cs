using System.IO.Compression;
using static ThermoTyped.Tests.Books;

namespace ThermoTyped.Tests;

public class WorkbookTests : CommandTest
{
    private const string Solid = "batch - --property solid-cp --method mostafa";

    private static readonly string Heading = Row(Text("formula"), Text("T (°C)"));

    [Fact]
    public void The_first_visible_sheet_of_data_is_read_unless_another_is_named()
    {
        var book = Book(
            new Part("chart", "", Kind: "chartsheet"),
            new Part("old", Heading + Row(Text("KCl"), Value("25")), State: "hidden"),
            new Part("now", Heading + Row(Text("NaCl"), Value("300")))
        );

        var run = Run(Solid, book);

        Assert.Equal(Cp("NaCl", 300), run.ReadValue());
        Assert.Contains("sheet 'now'", run.Error);
        Assert.Equal(Cp("KCl", 25), Run($"{Solid} --sheet old", book).ReadValue());
        Assert.Contains("now", Run($"{Solid} --sheet new", book).Error);
    }

    [Fact]
    public void A_merged_cell_fills_its_range()
    {
        var rows = Heading + Row(Text("MgO"), Value("300")) + Row(Text("CaO"));
        var book = Book(new Part("list", rows, After: "<mergeCells><mergeCell ref='B2:B3'/></mergeCells>"));

        Assert.Equal(Cp("CaO", 300), Number(Run(Solid, book).ReadRows()[1]["value"]));
    }

    [Fact]
    public void A_row_of_units_gives_the_units()
    {
        var rows = Row(Text("formula"), Text("T")) + Row(Text(""), Text("°C")) + Row(Text("MgO"), Value("300"));

        Assert.Equal(Cp("MgO", 300), Run(Solid, Book(new Part("list", rows))).ReadValue());
        Assert.Equal(Cp("MgO", 300), Run(Solid, "formula,T\n,[°C]\nMgO,300\n").ReadValue());
    }

    [Theory]
    [InlineData("<c><f>200+100</f></c>", "no stored value")]
    [InlineData("<c t='e'><v>#DIV/0!</v></c>", "#DIV/0!")]
    [InlineData("<c t='inlineStr'><is><t>1,200</t></is></c>", "could be")]
    public void A_temperature_that_is_not_known_is_refused_by_its_cell(string cell, string says)
    {
        var row = Run(Solid, Book(new Part("list", Heading + Row(Text("MgO"), cell)))).ReadRows().Single();

        Assert.Equal("", row["value"]);
        Assert.Contains(says, row["error"]);
    }

    [Theory]
    [InlineData("subscript", "")]
    [InlineData("superscript", "superscript")]
    public void Only_a_lowered_digit_is_a_count(string alignment, string says)
    {
        var digit = $"<r><rPr><vertAlign val='{alignment}'/></rPr><t>2</t></r>";
        var formula = $"<c t='inlineStr'><is><r><t>TiO</t></r>{digit}</is></c>";

        var row = Run(Solid, Book(new Part("list", Heading + Row(formula, Value("25"))))).ReadRows().Single();

        Assert.Equal(says.Length == 0, row["error"].Length == 0);
        Assert.Contains(says, row["error"]);
    }

    [Fact]
    public void An_OpenDocument_file_is_named_as_one()
    {
        var file = Zip(("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", "<a/>"));

        Assert.Contains("OpenDocument", Run(Solid, file).Error);
    }

    [Fact]
    public void A_cell_that_unpacks_to_megabytes_is_refused()
    {
        var run = Run(Solid, Book(new Part("list", Heading + Row(Text(new string('C', 6 << 20))))));

        Assert.Equal(1, run.Code);
        Assert.Contains("4 MB", run.Error);
    }

    [Fact]
    public void A_sheet_that_says_it_unpacks_to_gigabytes_is_refused_unread()
    {
        // The last entry of the zip's directory is the sheet's, and has its unpacked size 24 bytes in.
        var book = Book(new Part("big", Heading));
        var entry = book.AsSpan().LastIndexOf("PK\u0001\u0002"u8);
        BitConverter.GetBytes(3_000_000_000u).CopyTo(book, entry + 24);

        Assert.Contains("limit of 2,000 MB", Run(Solid, book).Error);
    }

    [Theory]
    [InlineData(1, 5_000_000, "limit of 4 MB")]
    [InlineData(101, 1_000_000, "limit of 200 MB")]
    public void Too_much_shared_text_is_refused(int texts, int length, string limit)
    {
        using var book = new MemoryStream();
        book.Write(Book(new Part("list", Heading)));
        using (var zip = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true))
        {
            const string LinksPath = "xl/_rels/workbook.xml.rels";
            zip.GetEntry(LinksPath).Delete();
            using (var links = new StreamWriter(zip.CreateEntry(LinksPath).Open()))
            {
                links.Write(
                    Links([Link("list", "worksheet", "list.xml"), Link("texts", "sharedStrings", "texts.xml")])
                );
            }

            using var shared = new StreamWriter(zip.CreateEntry("xl/texts.xml", CompressionLevel.Fastest).Open());
            shared.Write($"<sst xmlns='{Main}'>");
            Enumerable.Repeat($"<si><t>{new string('a', length)}</t></si>", texts).ToList().ForEach(shared.Write);
            shared.Write("</sst>");
        }

        Assert.Contains(limit, Run(Solid, book.ToArray()).Error);
    }

    private static double Cp(string formula, int celsius) =>
        Run(Solid, $"formula,T (°C)\n{formula},{celsius}\n").ReadValue();
}

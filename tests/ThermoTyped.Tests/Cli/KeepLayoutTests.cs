using System.Text;
using MiniExcelLibs;
using static ThermoTyped.Tests.Books;

namespace ThermoTyped.Tests;

public class KeepLayoutTests : CommandTest
{
    private const string Keep = "batch - --property solid-cp --keep-layout";
    private const string Cp = "solid-cp value (J/(mol K))";

    // NIST-JANAF, at 500 K.
    private const double CpOfRockSalt = 53.94;

    [Fact]
    public void Each_property_has_its_own_columns_in_the_one_row()
    {
        var run = Run(
            "batch - --property solid-cp,melting-point --keep-layout --per-kilogram --temperature 500",
            "formula,value\nNaCl,mine\n"
        );

        var row = Assert.Single(run.ReadRows());
        Assert.Equal("mine", row["value"]);
        Assert.Equal("500", row["solid-cp temperature (K)"]);
        Near(CpOfRockSalt, Number(row[Cp]), 0.5);
        Near(CpOfRockSalt / 0.05844, Number(row["solid-cp value (J/(kg K))"]), 10);
        Near(1074, Number(row["melting-point value (K)"]), 1);
    }

    [Fact]
    public void A_second_batch_numbers_its_columns_and_takes_no_answer_for_a_measurement()
    {
        const string Command = "batch - --property melting-point,fusion-enthalpy --keep-layout";
        var once = Run(Command, "formula\nRbReO4\n").Out;

        var row = Assert.Single(Run(Command, once).ReadRows());

        Assert.Equal(row["melting-point value (K)"], row["melting-point value (K) 2"]);
        Assert.Equal("", row["fusion-enthalpy value (J/mol) 2"]);
    }

    [Theory]
    [InlineData("german-with-title.csv", ";")]
    [InlineData("german-headers.csv", ";")]
    [InlineData("windows-1251.csv", ",")]
    [InlineData("title-and-comment.csv", ",")]
    [InlineData("sep-line-and-commas.csv", ";")]
    public void Every_line_of_a_CSV_file_starts_with_the_bytes_that_it_had(string name, string separator)
    {
        var original = File.ReadAllBytes(DataPath($"files/{name}"));
        File.WriteAllBytes(InFolder(name), original);

        Run("batch --property solid-cp --keep-layout", "", InFolder(name), "--output", InFolder(name));

        var before = Encoding.Latin1.GetString(original).Split('\n');
        var after = File.ReadAllText(InFolder(name), Encoding.Latin1).Split('\n');
        Assert.Equal(before.Length, after.Length);
        Assert.All(before.Zip(after), line =>
            Assert.StartsWith(line.First.TrimEnd('\r'), line.Second, StringComparison.Ordinal)
        );
        Assert.All(before.Zip(after), line => Assert.Equal(line.First.EndsWith('\r'), line.Second.EndsWith('\r')));
        Assert.Contains($"{separator}{Cp}{separator}", string.Concat(after));
    }

    [Theory]
    [InlineData("formula;T (K)\nNaCl;500\n", ";53,")]
    [InlineData("formula;T (K)\nNaCl;500.0\n", ";53.")]
    [InlineData("formula\tT (K)\nNaCl\t500,0\n", "\t53,")]
    [InlineData("formula,T (K)\nNaCl,\"500,0\"\n", ",\"53,")]
    [InlineData("formula|T (K)|note\nNaCl|500|1,2-diol\n", "|53.")]
    public void Numbers_get_the_decimal_mark_of_the_file(string file, string start) =>
        Assert.Contains(start, Run(Keep, file).Out);

    [Fact]
    public void Our_cells_stand_under_their_names_in_rows_that_are_too_short_or_too_long()
    {
        var lines = Run(Keep, "formula,T (K),note\nNaCl,500\nNaCl,500,,,\nNaCl,500,a,\"b,c\"\n").Out.Split('\n');

        Assert.StartsWith("NaCl,500,,53.", lines[1]);
        Assert.Equal($"{lines[1]},,", lines[2]);
        Assert.EndsWith("decimal comma.\",\"b,c\"", lines[3]);
    }

    [Fact]
    public void A_UTF16_file_stays_one()
    {
        var path = InFolder("list.txt");
        File.WriteAllText(path, "formula\tnote\r\nNaCl\tсоль\r\n", Encoding.Unicode);

        Run("batch --property solid-density --keep-layout", "", path, "--output", path);

        var text = Encoding.Unicode.GetString(File.ReadAllBytes(path));
        Assert.StartsWith("\uFEFFformula\tnote\t", text, StringComparison.Ordinal);
        Assert.Contains("(kg/m³)", text);
        Assert.Contains("\r\nNaCl\tсоль\t", text);
    }

    [Fact]
    public void Our_text_is_no_formula_where_it_repeats_the_users()
    {
        var row = Assert.Single(Run(Keep, "formula\n=1+1\n").ReadRows());

        Assert.Equal("=1+1", row["formula"]);
        Assert.DoesNotMatch("^[=+@-]", row["solid-cp error"]);
    }

    [Fact]
    public void A_workbook_changes_only_in_the_sheet_that_was_read()
    {
        var original = File.ReadAllBytes(DataPath("files/two-sheets-with-formats.xlsx"));

        var copy = CopyOf(original, "--sheet", "Run 2026");

        const string Read = "xl/worksheets/sheet2.xml";
        var (before, after) = (PartsOf(original), PartsOf(copy));
        Assert.Equal(before.Keys, after.Keys);
        Assert.All(before.Where(part => part.Key != Read), part => Assert.Equal(part.Value, after[part.Key]));
        Assert.Subset(CellsOf(after[Read]), CellsOf(before[Read]));
        var rows = new MemoryStream(copy)
            .Query(true, "Run 2026", ExcelType.XLSX, "A3")
            .Cast<IDictionary<string, object>>();
        Assert.Equal(473.15, rows.First()["solid-cp temperature (K)"]);
    }

    [Fact]
    public void Our_columns_go_past_a_remark_and_show_among_hidden_and_coloured_ones()
    {
        var rows =
            Row(Text("formula"), Text("T (K)"))
            + Row(
                Text("NaCl"),
                Value("500"),
                "<c r='D2' t='inlineStr'><is><t>check</t></is></c><c r='F2' s='1'/><c r='Z2' s='1'/>"
            );
        var part = new Part("list", rows, Before: "<cols><col min='3' max='16384' hidden='1'/></cols>");

        var sheet = PartsOf(CopyOf(Book(part)))["xl/list.xml"];

        Assert.Matches("""min="3" max="4" hidden.*min="5" max="13" width.*min="14" max="16384" hidden""", sheet);
        Assert.Matches("""check.*<c r="E2"><v>53\.[0-9]+</v></c><c r="F2"><v>5.*<c r="Z2" s="1" />""", sheet);
    }

    [Fact]
    public void A_filter_that_would_sort_without_our_columns_is_noted()
    {
        var book = Book(new Part("list", Row(Text("formula")) + Row(Text("NaCl")), After: "<autoFilter ref='A1:A2'/>"));

        Assert.Contains("before you sort", Run(Keep, book, "--output", InFolder("out.xlsx")).Error);
    }

    [Theory]
    [InlineData("two-sheets-with-formats.xlsx", "other sheets")]
    [InlineData("superscript.xlsx", "formulas")]
    [InlineData("dates-and-times.xlsx", "formats")]
    [InlineData("title-and-comment.csv", "lines above")]
    [InlineData("thousands-point-in-celsius.csv", "cells and numbers")]
    [InlineData("units-row.xlsx", "")]
    [InlineData("unused-columns.csv", "")]
    public void Without_the_flag_a_note_names_it_if_something_is_left_out(string name, string lost)
    {
        var run = Run("batch --property solid-cp", "", DataPath($"files/{name}"));

        Assert.Equal(lost.Length > 0, run.Error.Contains("--keep-layout"));
        Assert.Contains(lost, run.Error);
    }

    [Theory]
    [InlineData("utf-8", "Liste für März")]
    [InlineData("windows-1251", "Список солей")]
    [InlineData("gbk", "盐的列表")]
    public void A_CSV_file_that_is_written_over_itself_keeps_its_titles_and_its_encoding(
        string encodingName,
        string words
    )
    {
        var encoding = Queries.Decoding.Named(encodingName);
        var path = InFolder("list.csv");
        File.WriteAllBytes(path, encoding.GetBytes($"sep=;\n{words}\nformula;note;;\nNaCl;{words};;\n;;;{words}!\n"));

        Assert.Equal(0, Run("batch --property solid-cp", "", path, "--output", path).Code);

        var text = encoding.GetString(File.ReadAllBytes(path));
        Assert.StartsWith($"sep=,\n{words}\nformula,note,value,", text);
        Assert.Contains($"\nNaCl,{words},50.", text);
        Assert.Contains($"{words}!", text);
    }

    [Fact]
    public void Text_that_looks_like_an_escape_goes_into_a_workbook_and_comes_out_again()
    {
        const string Note = "a_x0041_\u0001b";
        Run("batch - --property solid-cp", $"formula,note\nNaCl,{Note}\n", "--output", InFolder("out.xlsx"));

        var again = Run("batch --property solid-cp", "", InFolder("out.xlsx"));

        Assert.Contains(
            "a_x005F_x0041__x0001_b",
            PartsOf(File.ReadAllBytes(InFolder("out.xlsx")))["xl/worksheets/sheet1.xml"]
        );
        Assert.Equal(Note, again.ReadRows()[0]["note"]);
    }

    private static HashSet<string> CellsOf(string sheet) =>
        [.. System.Xml.Linq.XElement.Parse(sheet).Descendants($"{{{Main}}}c").Select(cell => cell.ToString())];

    private byte[] CopyOf(byte[] book, params string[] more)
    {
        Run(Keep, book, ["--output", InFolder("out.xlsx"), .. more]);
        return File.ReadAllBytes(InFolder("out.xlsx"));
    }
}

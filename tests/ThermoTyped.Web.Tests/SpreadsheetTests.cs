using System.Text;
using MiniExcelLibs;

namespace ThermoTyped.Web.Tests;

public class SpreadsheetTests(Site site) : PageTest(site)
{
    private const string Salts = "sample,formula,T (°C)\n=1+1,NaCl,25\n<img id=planted>,LiFePO4,200\nthird,Xx,4\n";

    [Fact]
    public async Task A_dropped_file_comes_back_as_the_command_line_writes_it_and_its_text_stays_text()
    {
        var path = Path.Combine(AppContext.BaseDirectory, "salts.csv");
        await File.WriteAllTextAsync(path, Salts);
        var page = await Site.Load(Site.Host.Address);
        var dragged = await page.EvaluateHandleAsync(
            "text => { const data = new DataTransfer(); data.items.add(new File([text], 'salts.csv')); return data; }",
            Salts
        );

        await page.DispatchEventAsync("header", "drop", new { dataTransfer = dragged });

        await Expect(page.Locator("#summary")).ToContainTextAsync("2 of 3 answered");
        await Expect(page.Locator(".preview")).ToContainTextAsync("<img id=planted>");
        var answers = await File.ReadAllTextAsync((await Download(page, "salts-answers.csv")).Path);
        Assert.Equal(Command("batch", path, "--property", "solid-cp", "--per-kilogram", "--keep-layout"), answers);

        await page.Locator("#spreadsheet summary").ClickAsync();
        await page.GetByLabel("Keep the file's layout").UncheckAsync();

        await Expect(page.Locator(".preview")).ToContainTextAsync("value_per_kg");
        var plain = await File.ReadAllTextAsync((await Download(page, "salts-answers.csv")).Path);
        Assert.Equal(Command("batch", path, "--property", "solid-cp", "--per-kilogram"), plain);
        Assert.DoesNotContain("\n=", plain);
    }

    [Fact]
    public async Task Any_column_can_be_named_and_the_next_file_starts_afresh()
    {
        var page = await Site.Load(Site.Host.Address);
        await Choose(page, "runs.csv", "what;oven (°C)\nNaCl;226,85\n"u8.ToArray());
        await Expect(page.Locator("#spreadsheet .fault")).ToContainTextAsync("Found: what");
        await page.Locator("#spreadsheet summary").ClickAsync();

        await page.GetByLabel("what", new() { Exact = true }).SelectOptionAsync("formula");
        await page.GetByLabel("oven (°C)").SelectOptionAsync("temperature_K");

        await Expect(page.Locator("#spreadsheet")).ToContainTextAsync("temperature_K from 'oven (°C)'");
        Assert.Contains(
            "\nNaCl;226,85;53,",
            await File.ReadAllTextAsync((await Download(page, "runs-answers.csv")).Path)
        );

        await Choose(page, "next.csv", "formula,T\nKCl,25 C\nNaCl,30 C\n"u8.ToArray());

        await Expect(page.Locator("#summary")).ToContainTextAsync("2 of 2 answered");
    }

    [Fact]
    public async Task A_workbook_comes_back_as_a_workbook_with_numbers_for_the_properties_chosen()
    {
        using var workbook = new MemoryStream();
        await workbook.SaveAsAsync(new[] { new { formula = "NaCl" } });
        var page = await Site.Load(Site.Host.Address);
        await Choose(page, "book.xlsx", workbook.ToArray());

        await page.GetByRole(AriaRole.Checkbox, new() { Name = "Melting point", Exact = true }).CheckAsync();

        await Expect(page.Locator("#summary")).ToContainTextAsync("2 of 2 answered");
        await using var answers = File.OpenRead((await Download(page, "book-answers.xlsx")).Path);
        IDictionary<string, object> row = answers.Query(useHeaderRow: true, excelType: ExcelType.XLSX).Single();

        // Rock salt melts at 801 °C.
        Assert.Equal(1074, (double)row["melting-point value (K)"], tolerance: 1);
    }

    [Fact]
    public async Task A_long_file_shows_its_progress_and_can_be_cancelled_while_the_page_goes_on_answering()
    {
        var rows = string.Concat(Enumerable.Range(1, 500_000).Select(row => $"LiFePO4,{300 + (row % 500)}\n"));
        var page = await Site.Open("");
        await Choose(page, "long.csv", Encoding.UTF8.GetBytes($"formula,temperature\n{rows}"));
        await Expect(page.Locator("#progress")).ToHaveTextAsync(new System.Text.RegularExpressions.Regex("^[1-9]"));
        await page.Locator("#subject").FillAsync("KCl");
        await Expect(page.Locator("#properties-title")).ToContainTextAsync("KCl");

        await Button(page, "Cancel").ClickAsync();

        await Expect(page.Locator("#spreadsheet")).ToContainTextAsync("Cancelled");
        await Expect(page.Locator("#progress")).ToBeHiddenAsync();
        await Expect(Button(page, "long-answers")).ToBeHiddenAsync();
    }

    [Theory]
    [InlineData("colour,size\nred,1\n", 1, "formula")]
    [InlineData("PK\u0003\u0004 and no more", 1, "workbook")]
    [InlineData("0123456789", 2_100_000, "20 MB")]
    public async Task A_file_that_cannot_be_read_is_refused_with_the_cause(string text, int times, string cause)
    {
        var page = await Site.Open("");

        await Choose(page, "bad.csv", Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(text, times))));

        await Expect(page.Locator("#spreadsheet .fault")).ToContainTextAsync(cause);
    }

    private static Task Choose(IPage page, string name, byte[] content) =>
        page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = name,
                MimeType = "application/octet-stream",
                Buffer = content,
            }
        );
}

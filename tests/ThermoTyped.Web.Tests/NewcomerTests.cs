namespace ThermoTyped.Web.Tests;

/// <summary>What a new user does without thinking of it.</summary>
public class NewcomerTests(Site site) : PageTest(site)
{
    [Theory]
    [InlineData("OCCO", "Read it as SMILES", "OH:2 CH2:2")]
    [InlineData("copper sulfate", "copper(II) sulfate", "Cu+2:1")]
    [InlineData("xylene", "p-xylene", "106.16")]
    [InlineData("C2H6O", "dimethyl ether", "CH3:2")]
    [InlineData("LiCl-KCl", "Their eutectic", "Eutectic of LiCl, KCl")]
    public async Task Every_suggestion_is_a_link(string text, string link, string understood)
    {
        var page = await Site.Open($"compound={text}");

        await Link(page, link).First.ClickAsync();

        await Expect(page.Locator(".understood")).ToContainTextAsync(understood);
    }

    [Fact]
    public async Task Back_goes_to_the_last_answer_and_not_to_the_last_key()
    {
        var page = await Site.Load(Site.Host.Address);
        await page.Keyboard.TypeAsync("KNO3", new() { Delay = 150 });
        await Expect(page.Locator("#properties-title")).ToHaveTextAsync("Properties of KNO3");
        await page.Locator("#subject").SelectTextAsync();
        await page.Keyboard.TypeAsync("nacl", new() { Delay = 150 });
        await Expect(page.Locator("#properties-title")).ToHaveTextAsync("Properties of NaCl");

        await page.GoBackAsync();
        await Expect(page.Locator("#properties-title")).ToHaveTextAsync("Properties of KNO3");

        await page.GoForwardAsync();
        await Expect(page.Locator("#subject")).ToHaveValueAsync("nacl");
    }

    [Fact]
    public async Task A_stray_key_loses_no_measurement()
    {
        var page = await Site.Open("compound=LiClO4&melting-point=509&cp-solid=105@300K");
        await page.Locator("#subject").FocusAsync();
        await page.Keyboard.PressAsync("End");

        await page.Keyboard.PressAsync("x");
        await Expect(page.Locator("#melting-point")).ToBeEmptyAsync();
        await page.Keyboard.PressAsync("Backspace");

        await Expect(page.Locator("#melting-point")).ToHaveValueAsync("509");
        await Expect(page.Locator("#cp-solid")).ToHaveValueAsync("105@300K");
    }

    [Fact]
    public async Task Each_box_says_what_it_was_taken_for()
    {
        var page = await Site.Open("compound=Solar Salt&from=290&to=565 °C&cp-liquid=1.5 J/(g K)@400C");

        await Expect(page.Locator("#from-reading")).ToHaveTextAsync("Read as 290 K (16.85 °C)");
        await Expect(page.Locator("#to-reading")).ToHaveTextAsync("Read as 838.15 K (565 °C)");
        await Expect(page.Locator("#cp-liquid-reading")).ToHaveTextAsync("Read as 1500 J/(kg K) at 673.15 K (400 °C)");
    }

    [Fact]
    public async Task What_is_compared_is_read_as_in_the_main_box_and_melts_too()
    {
        var page = await Site.Open("compound=octadecane&chart=enthalpy");

        foreach (var text in new[] { "CCCCCCCCCCCCCCCCCC(=O)OCCCCCC", "copper sulfate" })
        {
            await page.GetByLabel("Compare with").FillAsync(text);
            await page.Keyboard.PressAsync("Enter");
        }

        await Expect(page.Locator(".legend .series-2")).ToContainTextAsync("melts at");
        await Link(page, "copper(II) sulfate").ClickAsync();
        await Expect(page.Locator(".plot .curve")).ToHaveCountAsync(3);
    }

    [Fact]
    public async Task The_range_box_stays_where_it_is_while_it_is_typed_in()
    {
        var page = await Site.Open("compound=KNO3");
        await page.GetByText("Range of the chart and the files").ClickAsync();
        var box = page.Locator("#max-temperature");
        await box.FocusAsync();
        var before = await box.BoundingBoxAsync();

        await page.Keyboard.TypeAsync("7");

        await Expect(page.Locator(".legend .fault")).ToBeVisibleAsync();
        Assert.Equal(before.Y, (await box.BoundingBoxAsync()).Y);
    }

    [Fact]
    public async Task The_files_and_the_code_are_what_the_screen_shows()
    {
        var page = await Site.Open("compound=LiFePO4&cp-solid=150@500K&per=kg");

        var table = await File.ReadAllLinesAsync((await Download(page, "JANAF table")).Path);

        await Expect(page.Locator("#downloads .hint")).ToContainTextAsync("to 1000 K");
        Assert.StartsWith("1000,", table.Last(line => !line.StartsWith('#')));
        Assert.Contains(table, line => line.Contains("kg"));
        await Expect(page.Locator("#downloads code"))
            .ToContainTextAsync("FromJoulesPerMoleKelvin(150), Temperature.FromKelvin(500)");
    }

    [Fact]
    public async Task A_tabulated_value_names_its_compilation_and_stays_open_in_the_address()
    {
        var page = await Site.Open("compound=NaCl");

        await Button(page, "Solid Cp").ClickAsync();

        await Expect(page.Locator(".workings")).ToContainTextAsync("Tabulated, NASA-Glenn");
        Assert.Contains("open=solid-cp", await page.EvaluateAsync<string>("location.search"));
    }

    [Fact]
    public async Task A_sheet_gets_its_own_advice_and_its_download_at_the_first_click()
    {
        var page = await Site.Load(Site.Host.Address);
        await page.SetInputFilesAsync("#file", Text("cold.csv", "formula\nLiFePO4"));
        await page.GetByText("More choices", new() { Exact = true }).ClickAsync();
        await page.Locator("#sheet-temperature").FillAsync("90");
        await Expect(page.Locator("#summary")).ToContainTextAsync("0 of 1");

        Assert.Contains(
            "extrapolation under 'More choices'",
            await File.ReadAllTextAsync((await Download(page, "Download cold")).Path)
        );

        await page.GetByLabel("Allow extrapolation where a row").CheckAsync();
        await Expect(page.Locator("#summary")).ToContainTextAsync("1 of 1");
        await page.SetInputFilesAsync("#file", Text("next.csv", "formula\nKCl"));
        await Expect(page.Locator("#sheet-temperature")).ToBeEmptyAsync();
    }
}

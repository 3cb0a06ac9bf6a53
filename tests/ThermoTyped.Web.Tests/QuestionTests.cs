namespace ThermoTyped.Web.Tests;

public class QuestionTests(Site site) : PageTest(site)
{
    [Fact]
    public async Task An_error_shows_at_its_place_with_no_number_and_its_suggestion_is_a_link()
    {
        var page = await Site.Open("");

        await page.Locator("#subject").PressSequentiallyAsync("LiFeP04");

        await Expect(page.Locator(".place mark")).ToHaveTextAsync("0");
        await Expect(page.Locator("#properties")).ToBeHiddenAsync();
        await Link(page, "LiFePO4").ClickAsync();
        await Expect(page.Locator("#subject")).ToHaveValueAsync("LiFePO4");
        await Expect(page.Locator("#reading")).ToContainTextAsync("Li+:1 Fe+2:1 PO4-3:1");

        await page.GoBackAsync();
        await Expect(page.Locator("#subject")).ToHaveValueAsync("LiFeP04");
    }

    [Theory]
    [InlineData("compound=NaNO3:60 KNO3:40", "Shares by mass", "0.6408 x")]
    [InlineData("compound=NaNO3:60 KNO3:40", "Shares by mole", "0.6 x")]
    [InlineData("compound=CC(%3DO)O", "Read it as SMILES", "CH3:1")]
    [InlineData("smiles=NaCl", "Read it as a formula or a name", "Na+:1")]
    public async Task Text_that_lacks_something_gets_a_link_that_adds_it(string query, string link, string understood)
    {
        var page = await Site.Open(query);

        await Link(page, link).ClickAsync();

        await Expect(page.Locator(".understood")).ToContainTextAsync(understood);
    }

    [Fact]
    public async Task The_switch_alone_decides_what_CO_is()
    {
        var page = await Site.Open("compound=CO");
        await Expect(page.Locator(".understood")).ToContainTextAsync("28.010 g/mol");

        await page.GetByRole(AriaRole.Switch).CheckAsync();

        await Expect(page.Locator(".understood")).ToContainTextAsync("32.042 g/mol");
    }

    [Fact]
    public async Task Every_example_is_answered_in_full()
    {
        var page = await Site.Open("");
        var examples = await page.Locator(".examples a").AllAsync();
        Assert.NotEmpty(examples);
        foreach (var example in examples)
        {
            await Site.Open("");

            await example.ClickAsync();

            await Expect(page.Locator(".curve").First).ToBeAttachedAsync();
            await Expect(page.Locator(".totals, #eutectic")).ToBeVisibleAsync();
            await Expect(page.Locator("main .fault")).ToHaveCountAsync(0);
        }
    }

    [Fact]
    public async Task The_address_gives_another_person_the_same_answer()
    {
        var mine = await Site.Open("compound=NaCl&with=KNO3");
        await mine.Locator("#subject").FillAsync("LiF-NaF (60-40 mol%)");
        await mine.Locator("#temperature").FillAsync("700 °C");
        await mine.Locator(".measured").EvaluateAsync("panel => panel.open = true");
        await mine.Locator("#melting-point").FillAsync("652 °C");
        await mine.GetByRole(AriaRole.Radio, new() { Name = "Enthalpy" }).CheckAsync();
        await Expect(mine.Locator(".axis-title").First).ToContainTextAsync("kJ/mol");
        await mine.Mouse.MoveAsync(0, 0);

        var theirs = await Site.Load(await mine.EvaluateAsync<string>("location.href"));

        await Expect(Row(theirs, "melting-point")).ToContainTextAsync("925.15");
        Assert.Equal(await mine.Locator(".answer").InnerTextAsync(), await theirs.Locator(".answer").InnerTextAsync());
    }

    [Fact]
    public async Task Text_from_the_address_stays_text()
    {
        const string Markup = "<img id=planted src=x>";
        var escaped = Uri.EscapeDataString(Markup);

        var page = await Site.Open($"compound={escaped}");
        await Expect(page.Locator("#subject")).ToHaveValueAsync(Markup);
        await Expect(page.Locator("#planted")).ToHaveCountAsync(0);

        await Site.Open($"smiles=CCO+{escaped}&with={escaped}&from={escaped}&chart=%&%ff=1&=");
        await Expect(page.Locator(".legend")).ToContainTextAsync(Markup);
        await Expect(page.Locator("#planted")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_temperature_out_of_range_is_refused_until_extrapolation_is_allowed()
    {
        var page = await Site.Open("compound=LiFePO4&temperature=50");
        await Expect(page.Locator("#properties .fault")).ToContainTextAsync("allow extrapolation");
        await Expect(Row(page, "solid-cp")).ToBeHiddenAsync();

        await Site.Open("compound=LiFePO4&temperature=90&extrapolate=yes");

        await Expect(Row(page, "solid-cp").Locator(".warnings")).ToContainTextAsync("xtrapolat");
    }
}

using Deque.AxeCore.Playwright;

namespace ThermoTyped.Web.Tests;

public class QualityTests(Site site) : PageTest(site)
{
    [Fact]
    public async Task The_first_load_says_that_it_is_loading_and_is_under_4_and_a_half_MB()
    {
        var before = Site.Host.BytesSent;
        var page = await Site.NewTab();
        var released = new TaskCompletionSource();
        await page.RouteAsync("**/dotnet.native.*.wasm", async route =>
        {
            await released.Task;
            await route.ContinueAsync();
        });

        await page.GotoAsync(Site.Host.Address);

        await Expect(page.Locator(".loading")).ToBeVisibleAsync();
        released.SetResult();
        await Expect(page.Locator("#subject")).ToBeFocusedAsync();
        await Expect(page.Locator(".loading")).ToBeHiddenAsync();
        Assert.InRange(Site.Host.BytesSent - before, 1_000_000, 4_500_000);
        var licences = await page.APIRequest.GetAsync(
            Site.Host.Address + await page.GetAttributeAsync("footer a", "href")
        );
        Assert.Contains("OxyPlot", licences.Ok ? await licences.TextAsync() : "");
    }

    [Theory]
    [InlineData(ColorScheme.Light, 1280)]
    [InlineData(ColorScheme.Dark, 340)]
    public async Task No_state_has_a_finding_from_axe_or_scrolls_sideways(ColorScheme scheme, int width)
    {
        var page = await Site.Open("");
        await page.EmulateMediaAsync(new() { ColorScheme = scheme });
        await page.SetViewportSizeAsync(width, 800);
        await AssertSound(page);

        await Site.Open("compound=LiFeP04&temperature=warm");
        await AssertSound(page);

        foreach (
            var subject in new[] { "Fe2O3 %2B CO %3D Fe %2B CO2", "eutectic NaNO3 KNO3", "eutectic LiCl NaCl KCl" }
        )
        {
            await Site.Open($"compound={subject}");
            await Expect(page.Locator(".plot, .diagram")).ToBeVisibleAsync();
            await AssertSound(page);
        }

        await Site.Open("compound=LiFePO4&density=3.6&with=KNO3&with=Fe&with=Al&with=Xx&with=Cu");
        await page.SetInputFilesAsync(
            "#file",
            new FilePayload
            {
                Name = "a.csv",
                MimeType = "text/csv",
                Buffer = "formula\nKCl"u8.ToArray(),
            }
        );
        await Expect(page.Locator(".preview")).ToBeVisibleAsync();
        await page.EvaluateAsync("document.querySelectorAll('details').forEach(panel => panel.open = true)");
        await Button(page, "Solid Cp").ClickAsync();
        await Expect(page.Locator(".workings")).ToBeVisibleAsync();
        await AssertSound(page);
    }

    [Fact]
    public async Task Keys_alone_ask_a_question_open_a_property_and_read_the_chart()
    {
        var page = await Site.Load(Site.Host.Address);
        await Expect(page.Locator("#subject")).ToBeFocusedAsync();
        await page.Keyboard.TypeAsync("NaCl");
        await Expect(page.Locator("#properties-title")).ToHaveTextAsync("Properties of NaCl");

        await TabTo(page, "button.label");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".workings")).ToBeVisibleAsync();

        await TabTo(page, ".plot input");
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.Locator(".readout")).Not.ToContainTextAsync("298.15");
        await page.Keyboard.PressAsync("End");
        await Expect(page.Locator(".readout")).ToContainTextAsync("gas");
    }

    private static async Task TabTo(IPage page, string selector)
    {
        for (
            var presses = 0;
            !await page.EvaluateAsync<bool>("wanted => document.activeElement.matches(wanted)", selector);
            presses++
        )
        {
            Assert.True(presses < 50, $"The tab key does not reach {selector}.");
            await page.Keyboard.PressAsync("Tab");
        }
    }

    private static async Task AssertSound(IPage page)
    {
        var findings = (await page.RunAxe()).Violations;
        Assert.Empty(findings.Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}"));
        Assert.Equal(
            0,
            await page.EvaluateAsync<int>("document.documentElement.scrollWidth - document.documentElement.clientWidth")
        );
    }
}

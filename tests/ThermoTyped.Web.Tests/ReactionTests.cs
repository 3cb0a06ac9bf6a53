using System.Text.Json.Nodes;

namespace ThermoTyped.Web.Tests;

/// <summary>Equations, eutectics, a choice of method and the user's own table.</summary>
public class ReactionTests(Site site) : PageTest(site)
{
    [Fact]
    public async Task An_equation_in_the_main_box_is_the_command_lines_reaction()
    {
        const string Equation = "CH4 + 2 O2 + 7.52 N2 = CO2 + 2 H2O(g) + 7.52 N2";
        var printed = JsonNode.Parse(
            Command("reaction", Equation, "--temperature", "800", "--adiabatic-from", "800", "--format", "json")
        );
        var page = await Site.Open($"compound={Uri.EscapeDataString(Equation)}&temperature=800&adiabatic-from=800");

        await Expect(page.Locator("#reaction-title")).ToHaveTextAsync((string)printed["equation"]);
        var numbers = await page.Locator("#reaction td b").AllInnerTextsAsync();
        AssertRoundsTo(numbers[0], (double)printed["rows"][0]["enthalpy"] / 1000);
        AssertRoundsTo(numbers[3], (double)printed["rows"][0]["log10_K"]);
        await Expect(page.Locator("#reaction")).ToContainTextAsync($"reach {(double)printed["adiabatic_K"]:F0} K");
        await Expect(page.Locator("#heat")).ToContainTextAsync("The reaction");

        await page.GetByLabel("Compare with").FillAsync("C + O2 = CO2");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".plot .curve")).ToHaveCountAsync(2);
        Assert.Contains("<svg", await File.ReadAllTextAsync((await Download(page, "Download as SVG")).Path));
    }

    [Fact]
    public async Task A_eutectic_has_its_diagram_and_leads_to_its_properties()
    {
        var printed = JsonNode.Parse(Command("eutectic", "LiCl", "KCl", "--format", "json"));
        var page = await Site.Open("compound=eutectic LiCl KCl");

        await Expect(page.Locator(".plot .curve")).ToHaveCountAsync(2);
        AssertRoundsTo(await page.Locator("#eutectic b").First.InnerTextAsync(), (double)printed["temperature_K"]);

        await Link(page, "Its other properties").ClickAsync();
        await Expect(Row(page, "solid-cp")).ToBeVisibleAsync();
        await Link(page, "Where do these melt lowest?").ClickAsync();
        await Expect(page.Locator("#eutectic")).ToBeVisibleAsync();
    }

    // Mostafa's coefficients for Na+ and NO3- give 110.4 J/(mol K) there.
    [Fact]
    public async Task A_method_can_be_chosen()
    {
        var page = await Site.Open("compound=NaNO3&temperature=500&method=mostafa");

        await Expect(Row(page, "solid-cp").Locator("b").First).ToHaveTextAsync("110");
        await Expect(Row(page, "solid-cp").Locator(".mark")).ToHaveTextAsync("estimated");
    }

    [Theory]
    [InlineData("viscosity", "mPa s")]
    [InlineData("conductivity", "W/(m K)")]
    public async Task The_chart_shows_what_a_flow_solver_needs(string chart, string unit)
    {
        var page = await Site.Open($"compound=FLiNaK&temperature=900&chart={chart}");

        await Expect(page.Locator(".readout .unit")).ToHaveTextAsync(unit);
        await Expect(page.Locator(".readout b"))
            .ToHaveTextAsync(await Row(page, $"liquid-{chart}").Locator("b").First.InnerTextAsync());
    }

    [Fact]
    public async Task An_imported_sheet_answers_and_an_address_that_lacks_it_says_so()
    {
        var page = await Site.Load($"{Site.Host.Address}?compound=LiFePO4&temperature=400");

        await page.SetInputFilesAsync(
            "#table-file",
            Text("lab.csv", "T (K),cp\n300,120\n350,125\n400,130\n450,135\n500,140")
        );

        await Expect(Row(page, "solid-cp").Locator("b").First).ToHaveTextAsync("130");
        await Expect(Row(page, "solid-cp").Locator(".mark")).ToHaveTextAsync("tabulated");

        var theirs = await Site.Open((await page.EvaluateAsync<string>("location.search"))[1..]);
        await Expect(theirs.Locator("#table-status")).ToContainTextAsync("asked with the table lab.csv");
        await Expect(theirs.Locator("#properties")).ToBeHiddenAsync();
        await Button(theirs, "Do without").ClickAsync();
        await Expect(Row(theirs, "solid-cp").Locator(".mark")).ToHaveTextAsync("estimated");
    }

    [Fact]
    public async Task A_species_of_an_imported_Cantera_file_is_found_by_its_name()
    {
        const string Yaml = """
            species:
            - name: Labgas
              composition: {Si: 1, H: 3, F: 1}
              thermo: {model: constant-cp, T0: 298.15, h0: -370 kJ/mol, s0: 238 J/mol/K, cp0: 47 J/mol/K, T-min: 250, T-max: 900}
            """;
        var page = await Site.Load($"{Site.Host.Address}?compound=Labgas");

        await page.SetInputFilesAsync("#table-file", Text("lab.yaml", Yaml));

        await Expect(Row(page, "gas-cp").Locator("b").First).ToContainTextAsync("47");
    }
}

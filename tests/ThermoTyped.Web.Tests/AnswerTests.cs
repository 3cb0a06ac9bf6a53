using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ThermoTyped.Web.Tests;

public partial class AnswerTests(Site site) : PageTest(site)
{
    [Theory]
    [InlineData("compound=LiFePO4&temperature=500", "LiFePO4", "--temperature", "500")]
    [InlineData("compound=sodium+nitrate&temperature=350C", "sodium nitrate", "--temperature", "350C")]
    [InlineData("compound=NMC811&temperature=-30C", "NMC811", "--temperature", "-30C")]
    [InlineData("compound=Solar Salt&temperature=700", "Solar Salt", "--temperature", "700")]
    [InlineData("smiles=OC(%3DO)c1ccccc1", "--smiles", "OC(=O)c1ccccc1")]
    [InlineData("compound=BaZrO3&melting-point=2800", "BaZrO3", "--melting-point", "2800")]
    [InlineData("compound=GeBrCl3&boiling-point=385", "GeBrCl3", "--boiling-point", "385")]
    public async Task The_table_has_the_command_lines_values_sources_and_warnings(
        string query,
        params string[] arguments
    )
    {
        var estimates = JsonNode.Parse(Command(["estimate", .. arguments, "--format", "json"]))["estimates"].AsArray();

        var page = await Site.Open(query);

        await Expect(page.Locator("#properties tbody:not(:has(.given))")).ToHaveCountAsync(estimates.Count);
        var shown = await page.Locator("main").InnerTextAsync();
        foreach (var estimate in estimates)
        {
            var row = Row(page, (string)estimate["property"]);
            var scale = (string)estimate["unit"] switch
            {
                "J/mol" => 1e-3,
                "Pa s" => 1e3,
                "m²/s" => 1e6,
                _ => 1,
            };
            var numbers = await row.Locator("td b").AllInnerTextsAsync();
            var interval = (await row.Locator("td .interval").First.InnerTextAsync()).Split(" to ");
            AssertRoundsTo(numbers[0], scale * (double)estimate["value"]);
            AssertRoundsTo(interval[0], scale * (double)estimate["low"]);
            AssertRoundsTo(interval[1], scale * (double)estimate["high"]);
            if (estimate["value_per_kg"] is { } specific)
            {
                AssertRoundsTo(numbers[1], scale * (double)specific);
            }

            await Expect(row.Locator(".mark")).ToHaveTextAsync((string)estimate["source"]);
            Assert.All(estimate["warnings"].AsArray(), warning => Assert.Contains((string)warning, shown));
        }
    }

    [Fact]
    public async Task The_heat_is_the_command_lines()
    {
        var heat = JsonNode.Parse(Command("heat", "KNO3", "--from", "25C", "--to", "400C", "--format", "json"));
        var page = await Site.Open("compound=KNO3");

        await page.GetByLabel("To", new() { Exact = true }).FillAsync("400 °C");

        await Expect(page.Locator("#heat")).ToContainTextAsync("Solid to liquid");
        var totals = await page.Locator(".totals b").AllInnerTextsAsync();
        AssertRoundsTo(totals[0], (double)heat["value"] / 1000);
        AssertRoundsTo(totals[1], (double)heat["value_per_kg"] / 1000);
    }

    [Fact]
    public async Task One_click_shows_the_papers_value_and_its_terms()
    {
        var page = await Site.Open("compound=NaNO3&temperature=500");

        await Button(page, "Solid Cp").ClickAsync();

        // Mostafa's coefficients for Na+ and NO3- give 110.4 J/(mol K) there.
        var row = Row(page, "solid-cp");
        await Expect(row.Locator(".others tr", new() { HasText = "mostafa" }).First).ToContainTextAsync("110 J");
        await Expect(row.Locator(".terms", new() { HasText = "mostafa" })).ToContainTextAsync("NO3-");
        await Button(page, "Solid Cp").ClickAsync();
    }

    [Fact]
    public async Task A_measurement_wins_is_doubted_if_its_unit_slipped_and_stays_with_its_substance()
    {
        var page = await Site.Open("compound=NaNO3&to=600");
        await page.GetByText("Your own measurements").First.ClickAsync();
        var box = page.Locator("#fusion-enthalpy");
        var row = Row(page, "fusion-enthalpy");

        await box.FillAsync("15.5");
        await Expect(row).ToContainTextAsync("Is it in kJ/mol?");

        await box.FillAsync("190 kJ/kg");
        await Expect(row).ToContainTextAsync("190 kJ/kg");
        await Expect(row.Locator(".mark")).ToHaveTextAsync("given");
        await Expect(page.Locator(".parts tr", new() { HasText = "Solid to liquid" })).ToContainTextAsync("190");

        await box.FillAsync("190 furlongs");
        await Expect(page.Locator("#fusion-enthalpy-fault")).ToBeVisibleAsync();
        await Expect(row).ToBeHiddenAsync();

        await page.Locator("#subject").FillAsync("KNO3");
        await Expect(box).ToBeEmptyAsync();
        await Expect(row.Locator(".mark")).ToHaveTextAsync("tabulated");
    }

    [Fact]
    public async Task The_chart_marks_changes_of_phase_and_reads_each_curve_under_the_pointer()
    {
        var page = await Site.Open("compound=KNO3&max-temperature=750");
        await page.GetByLabel("Compare with").FillAsync("LiClO4");
        await page.Keyboard.PressAsync("Enter");
        await page.GetByRole(AriaRole.Radio, new() { Name = "°C" }).CheckAsync();
        await Expect(page.Locator(".legend")).ToContainTextAsync("changes form at 129 °C, melts at 335 °C");
        await Expect(page.Locator(".plot .band")).ToHaveCountAsync(2);

        await page.Locator(".plot")
            .HoverAsync(
                new()
                {
                    Position = new() { X = 100, Y = 100 },
                }
            );

        var readouts = page.Locator(".readout");
        await Expect(readouts.First).Not.ToContainTextAsync("at 25 °C");
        var celsius = Cursor().Match(await readouts.First.InnerTextAsync()).Groups[1].Value;
        foreach (var (index, formula) in new[] { "KNO3", "LiClO4" }.Index())
        {
            var printed = Command(
                "estimate",
                formula,
                "--property",
                "solid-cp",
                "--temperature",
                $"{celsius}C",
                "--format",
                "json"
            );
            AssertRoundsTo(
                await readouts.Nth(index).Locator("b").InnerTextAsync(),
                (double)JsonNode.Parse(printed)["estimates"][0]["value"]
            );
        }
    }

    [Theory]
    [InlineData("-30C", "243.15 K")]
    [InlineData("1200", "1200 K")]
    public async Task The_chart_reaches_the_temperature_that_is_asked(string temperature, string kelvin)
    {
        var page = await Site.Open($"compound=NMC811&temperature={temperature}");

        await Expect(page.Locator(".readout")).ToContainTextAsync($"solid at {kelvin}");
        await Expect(page.Locator(".readout b"))
            .ToHaveTextAsync(await Row(page, "solid-cp").Locator("b").First.InnerTextAsync());
    }

    [Theory]
    [InlineData("Cantera file", "LiClO4.yaml", "export", "--format", "cantera")]
    [InlineData("Chemkin file", "LiClO4.dat", "export", "--format", "chemkin")]
    [InlineData("JANAF table", "LiClO4.csv", "export", "--format", "janaf")]
    [InlineData("Download as SVG", "LiClO4.svg", "plot")]
    public async Task A_download_is_the_command_lines_file(string button, string name, params string[] command)
    {
        var expected = Command([
            .. command,
            "LiClO4",
            "--melting-point",
            "509",
            "--min-temperature",
            "280",
            "--max-temperature",
            "700",
        ]);
        var page = await Site.Open("compound=LiClO4&melting-point=509&min-temperature=280&max-temperature=700");

        var download = await Download(page, button);

        Assert.Equal(name, download.Name);
        AssertSameButForLastDigits(expected, await File.ReadAllTextAsync(download.Path));
    }

    [Theory]
    [InlineData("C header", "_liquid_fraction(")]
    [InlineData("Fortran module", "end module")]
    [InlineData("Python module", "def viscosity(")]
    [InlineData("OpenFOAM file", "thermoType")]
    [InlineData("Abaqus material", "*CONDUCTIVITY")]
    [InlineData("Plain table", "\t")]
    public async Task A_solvers_file_is_downloaded(string button, string content)
    {
        var page = await Site.Open("compound=Solar Salt&conductivity=0.7&max-temperature=850");

        Assert.Contains(content, await File.ReadAllTextAsync((await Download(page, button)).Path));
    }

    [Fact]
    public async Task The_code_is_copied()
    {
        var page = await Site.Open("compound=magnetite");

        await Button(page, "Copy the code").ClickAsync();

        await Expect(Button(page, "Copied")).ToBeVisibleAsync();
        Assert.Contains(
            "Fe.II[1] + Fe.III[2] + O[4];",
            await page.EvaluateAsync<string>("navigator.clipboard.readText()")
        );
    }

    // A browser has no fused multiply-add, and a logarithm of its own.
    private static void AssertSameButForLastDigits(string expected, string actual)
    {
        Assert.Equal(Number().Replace(expected, "#"), Number().Replace(actual, "#"));
        foreach (var (first, second) in Number().Matches(expected).Zip(Number().Matches(actual)))
        {
            Assert.Equal(Parse(first.Value), Parse(second.Value), tolerance: 1e-7 * Math.Abs(Parse(first.Value)));
        }
    }

    [GeneratedRegex(@"at (\d+) °C")]
    private static partial Regex Cursor();

    [GeneratedRegex(@"-?\d+(\.\d+)?([eE][+-]?\d+)?")]
    private static partial Regex Number();
}

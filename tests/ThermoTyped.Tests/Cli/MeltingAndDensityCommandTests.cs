using System.Text.Json;

namespace ThermoTyped.Tests;

public class MeltingAndDensityCommandTests : CommandTest
{
    [Fact]
    public void An_estimate_shows_the_melting_point_and_what_follows_from_it()
    {
        var rows = Run("estimate CsPbBr3 --format csv").ReadRows().ToDictionary(row => row["property"]);

        var melting = Number(rows["melting-point"]["value"]);
        Near(melting * Number(rows["fusion-entropy"]["value"]), Number(rows["fusion-enthalpy"]["value"]), 1e-3);
        Near(melting, Number(rows["liquid-density"]["temperature_K"]), 0.5);
        Assert.Contains("may decompose", rows["melting-point"]["warning"]);
        Assert.Equal("kg/m³", rows["solid-density"]["unit"]);
    }

    [Theory]
    [InlineData("estimate CsPbBr3 --melting-point 840", "solid-density liquid-density")]
    [InlineData("estimate NaCl", "melting-point solid-density liquid-density")]
    [InlineData("estimate water", "melting-point liquid-density")]
    [InlineData("estimate ice --temperature 260", "melting-point solid-density liquid-density")]
    [InlineData("estimate --smiles CCO", "melting-point liquid-density")]
    [InlineData("estimate|LiCl-RbCl (50-50 mol%)", "melting-point solid-density")]
    [InlineData("estimate CO2", "")]
    [InlineData("estimate CsPbBr3 --method kopp", "")]
    public void An_estimate_shows_only_those_that_fit_the_substance(string command, string shown)
    {
        var properties = Run(command, "", "--format", "csv").ReadRows().Select(row => row["property"]);

        Assert.Equal(
            shown,
            string.Join(" ", properties.Where(name => name is "melting-point" or "solid-density" or "liquid-density"))
        );
    }

    [Fact]
    public void An_export_melts_at_the_estimate_only_when_asked_and_marks_its_densities()
    {
        var plain = Run("export CsPbBr3 --format cantera");
        var asked = Run("export CsPbBr3 --format cantera --melting-point estimate");

        Assert.DoesNotContain("CsPbBr3(l)", plain.Out);
        Assert.Contains("probably melted", plain.Error);
        Assert.Contains("CsPbBr3(l)", asked.Out);
        Assert.Contains("estimated melting point", asked.Error);
        Assert.Matches(@"density: [\d.]+ kg/m\^3  # an estimate", plain.Out);
        Assert.DoesNotContain("placeholder", asked.Out);
    }

    [Fact]
    public void A_plot_steps_at_the_estimate_only_when_asked()
    {
        Assert.DoesNotContain("rests on the estimated", Run("plot CsPbBr3").Error);
        Assert.Contains("rests on the estimated", Run("plot CsPbBr3 --melting-point estimate").Error);
    }

    [Fact]
    public void A_cell_may_ask_for_the_estimate_and_goes_before_the_flag()
    {
        const string Salts = "formula,melting_point_K\nCsPbBr3,Estimate\nCsPbBr3,\nCsPbBr3,2000\n";
        string[] Latent(string flags) =>
            [
                .. Run($"heat - --from 300 --to 900 --format csv{flags}", Salts)
                    .ReadRows()
                    .Select(row => row["latent_source"]),
            ];

        Assert.Equal(["estimated", "", ""], Latent(""));
        Assert.Equal(["estimated", "estimated", ""], Latent(" --melting-point estimate"));
        Assert.Equal(["estimated", "", ""], Latent(" --melting-point 2000"));
    }

    [Fact]
    public void A_heat_per_volume_says_which_density_it_rests_on()
    {
        var json = JsonDocument.Parse(Run("heat LiFePO4 --from 300 --to 400 --format json").Out).RootElement;
        var row = Run("heat LiFePO4 --from 300 --to 400 --format csv").ReadRows().Single();

        Assert.InRange(3600, json.GetProperty("density_low").GetDouble(), json.GetProperty("density_high").GetDouble());
        Assert.Equal("estimated", row["density_source"]);
        Near(Number(row["value_per_kg"]) * Number(row["density"]), Number(row["value_per_m3"]), 1);
    }

    [Fact]
    public void A_batch_estimates_missing_melting_points_only_when_asked()
    {
        const string Salts = "formula\nCsPbBr3\n";

        var plain = Run("batch - --property fusion-enthalpy", Salts);
        var asked = Run("batch - --property fusion-enthalpy --melting-point estimate", Salts);

        Assert.Contains("--melting-point estimate", plain.ReadRows().Single()["error"]);
        Assert.Contains("estimated melting point", asked.ReadRows().Single()["warning"]);
        Assert.Equal((0, ""), (asked.Code, asked.Error));
        Assert.Equal(2, Run("batch - --property fusion-enthalpy --melting-point 840", Salts).Code);
    }

    // The alkali halides' values are the CRC Handbook's and Janz's. KBr is left out, and is then estimated.
    [Theory]
    [InlineData(
        "melting-point",
        "mp (°C)",
        "NaF,996|NaCl,801|NaBr,747|NaI,661|KF,858|KCl,771|KI,681|RbCl,724|RbBr,692",
        1007
    )]
    [InlineData(
        "solid-density",
        "density (g/cm3)",
        "NaCl,2.17|NaBr,3.2|NaI,3.67|KF,2.48|KCl,1.99|KI,3.12|RbCl,2.76|RbBr,3.35",
        2740
    )]
    [InlineData(
        "liquid-density",
        "T,density",
        "NaCl,1100,1542|NaBr,1100,2276|KCl,1100,1495|KI,1100,2308|RbCl,1100,2151|RbBr,1100,2567",
        2050
    )]
    public void Each_can_be_validated_and_fitted(string property, string header, string rows, double ofPotassiumBromide)
    {
        var sheet = $"formula,{header}\n{rows.Replace('|', '\n')}\n";
        var table = InFolder("lab.csv");

        var scores = Run($"validate - --property {property} --method recommended --format csv", sheet).ReadRows();
        Assert.Equal(0, Run($"fit - --property {property} --output", sheet, table).Code);
        var unseen = Run($"estimate KBr --property {property} --temperature 1100 --format csv --table", "", table);

        Assert.Equal("1", scores[0]["coverage"]);
        Near(ofPotassiumBromide, unseen.ReadValue(), 0.08 * ofPotassiumBromide);
    }
}

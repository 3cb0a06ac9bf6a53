using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace ThermoTyped.Tests;

public class EutecticCommandTests : CommandTest
{
    [Fact]
    public void Its_JSON_has_the_fractions_in_the_order_of_the_arguments()
    {
        var json = JsonNode.Parse(Run("eutectic KCl LiCl --format json").Out);

        // Janz et al. (1978).
        Near(626, (double)json["temperature_K"], 3);
        Near(0.42, (double)json["mole_fractions"][0], 0.01);
        Near(0.56, (double)json["mass_fractions"][0], 0.01);
        Assert.InRange(626, (double)json["low"], (double)json["high"]);
    }

    [Fact]
    public void A_search_lists_what_melts_in_its_range_by_heat_as_text_that_can_be_read_back()
    {
        var rows = Run("eutectic LiNO3 NaNO3 KNO3 LiCl KCl --from 200C --to 300C --format csv").ReadRows();
        var heats = rows.Select(row => Number(row["fusion_enthalpy_per_kg"])).ToList();

        Assert.Equal(heats.OrderDescending(), heats);
        Assert.Contains(rows, row => row["formula"].StartsWith("NaNO3:50", StringComparison.Ordinal));
        Assert.All(rows, row =>
        {
            var kelvin = Number(row["temperature_K"]);
            Assert.InRange(kelvin, 473.15, 573.15);
            Near(kelvin, Estimator.Estimate(Property.MeltingPoint, Substance.Parse(row["formula"])).Value, 0.1);
        });
    }

    [Theory]
    [InlineData("LiCl KCl", "626 K")]
    [InlineData("LiF NaF KF", "900 K")]
    public void It_draws_two_or_three(string components, string label)
    {
        var path = InFolder("diagram.svg");
        Run($"eutectic {components} --plot", "", path);
        Assert.Contains(label, XDocument.Load(path).Root.Value);
    }

    [Theory]
    [InlineData("eutectic NaCl", "two or more")]
    [InlineData("eutectic LiF NaF KF RbF --plot four.svg", "two or three")]
    [InlineData("eutectic LiF NaF --from 500 --to 400", "above")]
    [InlineData("eutectic NaCl water", "solutions")]
    public void What_it_cannot_do_is_said(string command, string says) => Assert.Contains(says, Run(command).Error);

    [Fact]
    public void An_estimate_leads_with_the_liquid_above_the_liquidus_and_warns_of_a_solid_there()
    {
        var rows = Run("estimate|NaCl:70 KCl:30 mol%|--temperature|1030|--format|csv").ReadRows();
        var solid = Run("estimate|NaCl:70 KCl:30 mol%|--temperature|1030|--property|solid-cp");

        Assert.Equal("liquid-cp", rows[0]["property"]);
        Near(931, Number(rows.Single(row => row["property"] == "solidus")["value"]), 3);
        Assert.Contains("estimated to melt from 931", solid.Out);
    }

    [Fact]
    public void An_export_and_a_plot_melt_unasked()
    {
        Assert.Contains("(sl)", Run("export|LiF:80 KF:20 mol%|--format|cantera").Out);
        Assert.Contains("melt together", Run("plot|LiF:80 KF:20 mol%").Error);
    }
}

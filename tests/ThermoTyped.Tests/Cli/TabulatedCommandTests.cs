using System.Xml.Linq;

namespace ThermoTyped.Tests;

/// <summary>How the commands show what is tabulated.</summary>
public class TabulatedCommandTests : CommandTest
{
    [Theory]
    [InlineData("water", "liquid-cp")]
    [InlineData("water --temperature 250", "solid-cp")]
    [InlineData("water --temperature 400", "gas-cp")]
    [InlineData("steam", "gas-cp")]
    [InlineData("--smiles O", "liquid-cp")]
    [InlineData("CO2 --temperature 250", "gas-cp")]
    [InlineData("NaNO3", "solid-cp")]
    [InlineData("NaNO3 --temperature 900", "liquid-cp")]
    [InlineData("NaNO3 --temperature 550 --melting-point 500", "liquid-cp")]
    [InlineData("AgNO3 --temperature 550 --melting-point 483", "liquid-cp")]
    [InlineData("--mix ethanol:40;water:60 --by mass", "liquid-cp")]
    [InlineData("--mix N2:79;O2:21 --by mole", "gas-cp")]
    public void Estimate_leads_with_the_stable_phase(string arguments, string property)
    {
        var run = Run($"estimate {arguments} --format csv");

        Assert.Equal((0, property), (run.Code, run.ReadRows()[0]["property"]));
    }

    [Fact]
    public void Estimate_shows_no_crystal_of_a_gas_and_the_fit_beside_a_tabulated_value()
    {
        Assert.All(Run("estimate CO2 --format csv").ReadRows(), row => Assert.Equal("gas", row["value_phase"]));

        var text = Run("estimate KNO3 --details").Out;
        Assert.Matches(@"solid Cp at 298.15 K +95\.1 .* tabulated, NASA-Glenn\n +compare .* estimated, fitted", text);
        Assert.Matches(@"enthalpy of melting +9\.8.* tabulated, NASA-Glenn\n", text);
        Assert.Matches(@"402 to 607.7 K +entered with 5.04", text);
        Assert.DoesNotContain("Warning", text);
    }

    [Fact]
    public void Batch_needs_a_melting_point_only_where_the_table_has_none()
    {
        var run = Run("batch - --property fusion-enthalpy", "formula,source\nKNO3,a\nAgNO2,b\n");

        var rows = run.ReadRows();
        Assert.Contains("no column melting_point_K", run.Error);

        Assert.Equal(("9800", "tabulated", "a"), (rows[0]["value"], rows[0]["value_source"], rows[0]["source"]));
        Assert.Contains("melting point", rows[1]["error"]);
    }

    [Fact]
    public void A_users_table_goes_before_ours_in_every_command()
    {
        var table = InFolder("lab.csv");
        File.WriteAllText(table, "Formula;State;from_K;to_K;a\r\nNaCl;Solid;250;900;60,5\r\n");

        var rows = Run("batch - --property solid-cp --table", "formula\nNaCl\nKCl\nAgNO2\n", table).ReadRows();
        var heat = Run("heat NaCl --from 300 --to 400 --format csv --table", "", table);

        Assert.Equal(["lab.csv", "reference", "fitted"], rows.Select(row => row["method"]));
        Near(6050, heat.ReadValue(), 1e-6);
    }

    [Fact]
    public void A_plot_draws_a_transition_upright()
    {
        var svg = XDocument.Parse(Run("plot KNO3 --quantity enthalpy").Out);

        var curve = svg.Descendants()
            .Select(node => (string)node.Attribute("points") ?? "")
            .Last(points => points.Length > 500);
        var places = curve.Split(' ').Select(point => point.Split(',').Select(Number).ToArray()).ToList();
        var uprights = places
            .Zip(places.Skip(1))
            .Count(pair =>
                Math.Abs(pair.First[0] - pair.Second[0]) < 0.01 && Math.Abs(pair.First[1] - pair.Second[1]) > 3
            );
        Assert.Equal(2, uprights);
    }
}

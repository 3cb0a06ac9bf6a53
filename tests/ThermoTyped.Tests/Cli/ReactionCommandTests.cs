using System.Text.Json;
using System.Xml.Linq;

namespace ThermoTyped.Tests;

public class ReactionCommandTests : CommandTest
{
    [Fact]
    public void The_JSON_has_the_equation_the_rows_and_the_turning_points()
    {
        var json = Json("reaction|CaCO3 -> CaO + CO2|--temperature|300:1500:100");
        var rows = json.GetProperty("rows");

        Assert.Equal("CaCO3 = CaO + CO2", json.GetProperty("equation").GetString());
        Assert.Equal(13, rows.GetArrayLength());
        Near(178_300, rows[0].GetProperty("enthalpy").GetDouble(), 1000);
        Near(160, rows[0].GetProperty("entropy").GetDouble(), 1);
        Near(
            -rows[0].GetProperty("gibbs").GetDouble() / (19.1448 * 300),
            rows[0].GetProperty("log10_K").GetDouble(),
            1e-3
        );
        Near(1165, json.GetProperty("turning_K")[0].GetDouble(), 15);
        Assert.False(json.TryGetProperty("adiabatic_K", out _));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("|--temperature|500", 1)]
    [InlineData("|--temperature|300:900:100", 0)]
    public void A_range_bounds_the_search_for_turning_points(string flags, int count) =>
        Assert.Equal(count, Json($"reaction|CaCO3 = CaO + CO2{flags}").GetProperty("turning_K").GetArrayLength());

    [Fact]
    public void The_adiabatic_temperature_says_what_it_leaves_out()
    {
        var json = Json("reaction|CH4 + 2 O2 + 7.52 N2 = CO2 + 2 H2O + 7.52 N2|--adiabatic-from|25C");

        Near(2326, json.GetProperty("adiabatic_K").GetDouble(), 5);
        Assert.Contains("dissociation", json.GetProperty("warnings")[0].GetString());
    }

    [Fact]
    public void The_text_says_first_that_the_sign_is_in_doubt_and_shows_states_and_sources()
    {
        var text = Run("reaction|La2O3 + Al2O3 = LaAlO3").Out;

        Assert.StartsWith("Warning: The sign of ΔG is in doubt", text);
        Assert.Matches("LaAlO3 +solid +estimated", text);
        Assert.Matches("Al2O3 +solid +tabulated", text);
    }

    [Fact]
    public void The_CSV_has_a_row_for_each_temperature()
    {
        var rows = Run("reaction|H2 + O2 = H2O|--temperature|300 400|--format|csv").ReadRows();

        Assert.Equal(["g + g = l", "g + g = g"], rows.Select(row => row["states"]));
    }

    [Fact]
    public void An_equation_that_the_shell_cut_apart_is_joined() =>
        Assert.Equal("2 H2 + O2 = 2 H2O", Json("reaction|H2|+|O2|=|H2O").GetProperty("equation").GetString());

    [Theory]
    [InlineData("reaction|2 H2 + O2 = H2O", 1, "H 4 on the left and 2 on the right")]
    [InlineData("heat|2 H2 + O2 = H2O|--from|300|--to|400", 1, "does not balance")]
    [InlineData("reaction|2 H2 + O2 = 2 H2O|--adiabatic-from|300", 1, "--extrapolate")]
    [InlineData("reaction", 2, "Give one equation")]
    [InlineData("heat|C + O2 = CO2|--from|300|--to|400|--melting-point|500", 2, "--table")]
    [InlineData("plot|C + O2 = CO2|--quantity|cp", 2, "for compounds")]
    [InlineData("plot|NaCl|--quantity|gibbs", 2, "for equations")]
    public void A_fault_has_its_exit_code(string command, int code, string says)
    {
        var run = Run(command);

        Assert.Equal(code, run.Code);
        Assert.Contains(says, run.Error);
    }

    [Fact]
    public void The_heat_of_an_equation_is_per_mole_of_it_and_per_kilogram_of_reactants()
    {
        var json = Json("heat|2 H2 + O2 = 2 H2O|--from|25C|--to|25C");

        Near(-571_660, json.GetProperty("value").GetDouble(), 100);
        Near(-571_660 / 0.036031, json.GetProperty("value_per_kg").GetDouble(), 5000);
        Assert.Equal("reaction", json.GetProperty("parts")[0].GetProperty("kind").GetString());
        Near(
            -571_660,
            Number(Run("heat|2 H2 + O2 = 2 H2O|--from|25C|--to|25C|--format|csv").ReadRows()[0]["reaction"]),
            100
        );
    }

    [Fact]
    public void A_formula_with_a_double_bond_is_no_equation() =>
        Assert.Equal(
            "gas",
            Json("heat|CH2=CH2|--from|300|--to|400").GetProperty("parts")[0].GetProperty("phase").GetString()
        );

    [Theory]
    [InlineData("", "ΔG (kJ")]
    [InlineData("|--quantity|log-k", "log10 K")]
    public void A_plot_has_a_curve_for_each_reaction(string flags, string axis)
    {
        var texts = XDocument
            .Parse(Run($"plot|C + O2 = CO|Zn + O2 = ZnO{flags}").Out)
            .Descendants()
            .Select(node => node.Value)
            .ToList();

        Assert.Contains("2 C + O2 = 2 CO", texts);
        Assert.Contains("2 Zn + O2 = 2 ZnO", texts);
        Assert.Contains(texts, text => text.StartsWith(axis, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("estimate|CaCO3|--temperature|1200C")]
    [InlineData("export|CaCO3|--max-temperature|1200C")]
    [InlineData("plot|CaCO3|--max-temperature|1200C")]
    public void Every_command_says_that_a_compound_gives_off_a_gas(string command)
    {
        var run = Run(command);

        Assert.Contains("gives off CO2", run.Out + run.Error);
    }

    private static JsonElement Json(string command) =>
        JsonDocument.Parse(Run($"{command}|--format|json").Out).RootElement;
}

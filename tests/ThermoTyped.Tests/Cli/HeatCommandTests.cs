using System.Text.Json;

namespace ThermoTyped.Tests;

public class HeatCommandTests : CommandTest
{
    [Fact]
    public void The_JSON_has_the_total_at_its_top()
    {
        var run = Run("heat|--mix|NaNO3:60 KNO3:40|--by|mass|--melting-point|222C|--from|290C|--to|565C|--format|json");

        var json = JsonDocument.Parse(run.Out).RootElement;
        Near(417_000, json.GetProperty("value_per_kg").GetDouble(), 0.03 * 417_000);
        Near(141 * 275, json.GetProperty("value").GetDouble(), 1e-3);
        Assert.InRange(141 * 275, json.GetProperty("low").GetDouble(), json.GetProperty("high").GetDouble());
    }

    [Fact]
    public void The_text_has_each_unit_and_each_part()
    {
        var text = Run("heat KNO3 --from 25C --to 400C --details").Out;

        Assert.All(["kJ/mol", "kJ/kg", "MJ/m³", "kWh/m³"], unit => Assert.Contains(unit, text));
        Assert.Matches(@"transition .* 402 K +5\.0 .* tabulated", text);
        Assert.Matches(@"latent .* 607\.7 K +9\.8.* tabulated", text);
    }

    [Fact]
    public void A_file_gets_a_row_for_each_compound_and_an_error_for_each_bad_one()
    {
        const string Salts = "formula,melting point (°C),fusion_enthalpy (kJ/mol)\nKNO3,,\nNaCl2,,\nAgNO3,210,11.7\n";

        var run = Run("heat - --from 25C --to 400C --format csv", Salts);

        var latent = run.ReadRows().Select(row => (row["compound"], row["latent"], row["latent_source"]));
        Assert.Equal([("KNO3", "9800", "tabulated"), ("AgNO3", "11700", "given")], latent);
        Assert.Contains("line 3", run.Error);
        Assert.Equal(1, run.Code);
    }

    [Theory]
    [InlineData("heat KNO3 --to 400C", 2, "--from")]
    [InlineData("heat KNO3 --from warm --to 400C", 2, "--from")]
    [InlineData("heat --from 300 --to 400", 2, "--file")]
    [InlineData("heat LiFePO4 --from 50 --to 400", 1, "--extrapolate")]
    public void Bad_input_gets_a_reason_and_no_result(string command, int code, string says)
    {
        var run = Run(command);

        Assert.Equal((code, ""), (run.Code, run.Out));
        Assert.Contains(says, run.Error);
    }
}

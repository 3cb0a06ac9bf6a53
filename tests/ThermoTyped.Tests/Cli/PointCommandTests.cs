using System.Text.Json;

namespace ThermoTyped.Tests;

public class PointCommandTests : CommandTest
{
    private const string SolidAt700 = "estimate|LiFePO4|--property|solid-cp|--temperature|700|--format|csv";

    [Theory]
    [InlineData("160@700")]
    [InlineData("150@500K|--cp-solid|160 J/(mol K) @ 426.85 °C")]
    [InlineData("150@500K;160@700K")]
    [InlineData("150@500,160@700")]
    [InlineData("150,5@500,5, 160,0@700")]
    [InlineData("150@500 K 160@700 K")]
    [InlineData("158@700;162@700")]
    public void Points_are_read_as_people_write_them(string points) =>
        Near(160, Run($"{SolidAt700}|--cp-solid|{points}").ReadValue(), 1e-6);

    [Theory]
    [InlineData("150@")]
    [InlineData("@500")]
    [InlineData("150@500,5,160@700")]
    [InlineData("150@500;160")]
    [InlineData("150@500|--cp-solid|120")]
    public void Points_that_cannot_be_read_are_refused(string points)
    {
        var outcome = Run($"{SolidAt700}|--cp-solid|{points}");

        Assert.NotEqual(0, outcome.Code);
        Assert.Contains("as in 150@500K", outcome.Error);
    }

    [Fact]
    public void A_batch_reads_points_in_the_unit_of_their_column_and_leaves_bare_values_alone()
    {
        const string Sheet =
            "formula;T (K);cp_solid (J/(g K))\nLiFePO4;700;1,05@700\nLiFePO4;700;1,05\nLiFePO4;700;1,05@x\n";

        var outcome = Run("batch - --property solid-cp", Sheet);

        var rows = outcome.ReadRows();
        Near(1.05 * 157.755, Number(rows[0]["value"]), 0.01);
        Near(Run(SolidAt700).ReadValue(), Number(rows[1]["value"]), 1e-6);
        Assert.Contains("Line 4", rows[2]["error"]);
        Assert.Contains("only if it has its temperature", outcome.Error);
    }

    [Fact]
    public void A_density_with_a_temperature_is_of_the_phase_that_exists_there()
    {
        Near(1700, Heat("NaNO3 --from 650 --to 700 --density 1700@650").GetProperty("density").GetDouble(), 1e-6);
        Near(2100, Heat("NaNO3 --from 300 --to 700 --density 2100@300").GetProperty("density").GetDouble(), 1e-6);
    }

    [Fact]
    public void A_solids_density_does_not_change_the_heat_of_its_melt()
    {
        var usual = Heat("NaNO3 --from 650 --to 700").GetProperty("value_per_m3").GetDouble();

        Assert.Equal(
            usual,
            Heat("NaNO3 --from 650 --to 700 --solid-density 2260").GetProperty("value_per_m3").GetDouble()
        );
        Assert.Contains("--solid-density gives", Run("heat NaNO3 --from 650 --to 700 --density 2260").Out);
    }

    [Fact]
    public void A_bare_heat_capacity_leaves_a_transition_tabulated()
    {
        var parts = Heat("KNO3 --from 300 --to 500 --cp-solid 96").GetProperty("parts").EnumerateArray();

        Assert.Equal(["given", "tabulated", "given"], parts.Select(part => part.GetProperty("source").GetString()));
    }

    private static JsonElement Heat(string arguments) =>
        JsonSerializer.Deserialize<JsonElement>(Run($"heat {arguments} --format json").Out);
}

namespace ThermoTyped.Tests;

public class GivenValueTests : CommandTest
{
    // The values are NaNO3's measured ones, each without its unit.
    [Theory]
    [InlineData("--fusion-enthalpy 15.5", "Is it in kJ/mol?")]
    [InlineData("--fusion-enthalpy 3700", "Is it in cal/mol?")]
    [InlineData("--formation-enthalpy -467.9", "Is it in kJ/mol?")]
    [InlineData("--formation-enthalpy 467.9kJ/mol", "wrong sign")]
    [InlineData("--density 2.26", "Is it in g/cm³?")]
    [InlineData("--melting-point 307", "Is it in °C?")]
    [InlineData("--cp-solid 1.09", "Is it in kJ/(kg K)?")]
    [InlineData("--cp-liquid 1650", "Is it in J/(kg K)?")]
    public void A_slip_of_the_unit_is_named(string given, string asks) =>
        Assert.Contains(asks, Run($"export NaNO3 {given}").Error);

    [Theory]
    [InlineData("GeCl4", 86, true)]
    [InlineData("SbCl3", 220, true)]
    [InlineData("GeCl4", 359, false)]
    [InlineData("BCl3", 286, false)]
    [InlineData("CH4", 112, false)]
    public void So_is_a_boiling_point_in_Celsius(string gas, int boilingPoint, bool isSlip) =>
        Assert.Equal(
            isSlip,
            Run($"estimate {gas} --method stolevik --boiling-point {boilingPoint}").Out.Contains("Is it in °C?")
        );

    [Fact]
    public void Sound_values_raise_no_doubt()
    {
        var run = Run(
            "export NaNO3 --melting-point 307C --fusion-enthalpy 15.5kJ/mol --formation-enthalpy -467.9kJ/mol "
                + "--density 2.26g/cm3 --cp-solid 93 --cp-liquid 140 --entropy 116.5"
        );

        Assert.Equal(0, run.Code);
        Assert.DoesNotContain("that was given,", run.Error);
    }

    [Fact]
    public void A_slip_that_makes_the_result_unphysical_is_named_too() =>
        Assert.Contains("Is it in kJ/mol?", Run("estimate NaNO3 --melting-point 580 --fusion-enthalpy 15.5").Error);

    [Fact]
    public void Values_per_mass_come_back_in_a_table_per_kilogram()
    {
        var rows = Run(
                "export|NaNO3|--format|janaf|--per-kilogram|--temperature|298.15 580 600|--melting-point|580"
                    + "|--fusion-enthalpy|190kJ/kg|--cp-solid|1.1J/(g K)|--cp-liquid|1.5J/(g K)"
            )
            .ReadRows();

        Assert.Equal([298.15, 580, 580, 600], rows.Select(row => Number(row["temperature_K"])));
        Assert.Equal(1100, Number(rows[0]["cp_J_kg_K"]), 0.01);
        Assert.Equal(190_000, Number(rows[2]["h_minus_h298_J_kg"]) - Number(rows[1]["h_minus_h298_J_kg"]), 0.1);
        Assert.Equal(1500, Number(rows[3]["cp_J_kg_K"]), 0.01);
    }
}

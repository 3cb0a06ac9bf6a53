namespace ThermoTyped.Tests;

public class BatchOptionTests : CommandTest
{
    [Fact]
    public void Several_properties_give_a_row_each_as_they_would_alone()
    {
        const string File = "formula\nRbNO2\nSrMoO4\n";
        string[] properties = ["solid-cp", "melting-point"];

        var rows = Run("batch - --property solid-cp,melting-point", File).ReadRows();

        Assert.Equal(4, rows.Count);
        Assert.All(properties, property =>
            Assert.Equal(
                Run($"batch - --property {property}", File).ReadRows().Select(row => row["value"]),
                rows.Where(row => row["property"] == property).Select(row => row["value"])
            )
        );
    }

    [Fact]
    public void A_value_per_kilogram_is_that_per_mole_over_the_molar_mass()
    {
        var row = Run("batch - --property solid-cp --per-kilogram", "formula\nNaCl\n").ReadRows().Single();

        Assert.Equal(Number(row["value"]) / 0.05844, Number(row["value_per_kg"]), 0.1);
        Assert.Equal("J/(kg K)", row["unit_per_kg"]);
    }

    [Fact]
    public void One_temperature_serves_the_rows_that_have_none()
    {
        var rows = Run(
                "batch - --property solid-cp --temperature 227C",
                "formula,T (K)\nNaCl,\nNaCl,500.15\nNaCl,300\n"
            )
            .ReadRows();

        Assert.Equal(rows[1]["value"], rows[0]["value"]);
        Assert.NotEqual(rows[2]["value"], rows[0]["value"]);
    }

    [Fact]
    public void A_solid_above_its_rows_melting_point_is_warned_of()
    {
        var rows = Run("batch - --property solid-cp", "formula,T (K),melting_point_K\nSrMoO4,900,800\nSrMoO4,700,800\n")
            .ReadRows();

        Assert.Equal([true, false], rows.Select(row => row["warning"].Contains("superheated")));
    }

    [Fact]
    public void A_measured_heat_of_sublimation_is_moved_to_298_K()
    {
        const string File = "smiles,sublimation_enthalpy,measured_at_K,cp_solid\nc1ccc2ccccc2c1,70000,348.15,160\n";

        // Chickos: the gas's Cp is below the crystal's by 0.75 + 0.15 Cp.
        var expected = 70_000 + ((0.75 + (0.15 * 160)) * 50);
        Assert.Equal(expected, Run("batch - --property sublimation-enthalpy-298", File).ReadValue(), 0.01);
    }
}

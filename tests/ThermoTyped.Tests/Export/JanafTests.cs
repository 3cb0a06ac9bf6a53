namespace ThermoTyped.Tests;

public class JanafTests : ExportTest
{
    [Fact]
    public void The_table_has_both_phases_at_the_melting_point()
    {
        const string GibbsFunction = "minus_g_minus_h298_over_t_J_mol_K";
        var material = Build("NaNO3", 580, Method.Recommended);

        var rows = Csv(Export.Create(ExportFormat.Janaf, new ExportItem(material)).Text);

        Assert.Equal(
            ["298.15", "300", "400", "500", "580", "580", "600"],
            rows.Take(7).Select(row => row["temperature_K"])
        );
        Near(Number(rows[4][GibbsFunction]), Number(rows[5][GibbsFunction]), 1e-5);
        Near(material.Enthalpy(Kelvin(600)).JoulesPerMole, Number(rows[6]["h_minus_h298_J_mol"]), 1e-4);
        Near(Entropy + material.Entropy(Kelvin(600)).JoulesPerMoleKelvin, Number(rows[6]["entropy_J_mol_K"]), 1e-5);
    }

    [Fact]
    public void It_says_what_is_estimated() => AssertSaysWhatIsEstimated(ExportFormat.Janaf);
}

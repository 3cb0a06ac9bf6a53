namespace ThermoTyped.Tests;

public class ExportCommandTests : CommandTest
{
    [Fact]
    public void It_takes_a_file_with_measured_pieces_and_names_the_row_that_it_refuses()
    {
        const string Materials = """
            formula,Melting point (°C),density (g/cm3),formation_enthalpy (kJ/mol)
            NaNO3,307,2.26,-467.9
            NaCl2,,,
            NpO2,,,
            """;

        var run = Run("export - --format cantera", Materials);

        Assert.Contains("\"NaNO3(l)\"", run.Out);
        Assert.Contains("2260 kg/m^3", run.Out);
        Assert.Contains("-467900 J/mol, given", run.Out);
        Assert.Contains("\"NpO2(s)\"", run.Out);
        Assert.Contains("# an estimate", run.Out);
        Assert.Contains("line 3", run.Error);
        Assert.Equal(1, run.Code);
    }
}

namespace ThermoTyped.Tests;

/// <summary>What would mislead, or not load, in the program that reads an export.</summary>
public class ExportTrapTests : CommandTest
{
    [Fact]
    public void Cantera_gets_the_weight_of_an_element_that_it_lacks()
    {
        var yaml = Run("export PuOCl UO2").Out;

        Assert.Matches("elements:\n- {symbol: \"Pu\", atomic-weight: 244(\\.\\d+)?}\n\n", yaml);
        Assert.Single(yaml.Split('\n'), line => line.StartsWith("  elements: [", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("KMg3AlSi3O10F2", "KMg3AlSi3O10_(s)")]
    [InlineData("KNO3(s)", "KNO3(s) ")]
    public void A_Chemkin_name_is_no_other_compounds(string formula, string name) =>
        Assert.Contains($"\n{name}", Run($"export {formula} --format chemkin").Out);

    [Fact]
    public void Chemkins_fractions_and_lack_of_a_density_are_warned_of()
    {
        var run = Run("export LiNi0.5Mn1.5O4 --format chemkin");

        Assert.Contains("fractional", run.Error);
        Assert.Contains("holds no density", run.Error);
    }

    [Fact]
    public void Repeated_warnings_are_counted()
    {
        var rows = Enumerable.Range(11, 40).Select(i => $"Ca{i}Al2O{i + 3}\n");

        var run = Run("export --file -", "formula\n" + string.Concat(rows));

        Assert.Contains("too rough for equilibria; use a measured one for those. (39 more like this)", run.Error);
        Assert.InRange(run.Error.Split('\n').Length, 2, 15);
    }

    [Fact]
    public void A_plot_has_a_Celsius_axis_on_request()
    {
        Assert.Contains("°C", Run("plot NaCl --celsius").Out);
        Assert.DoesNotContain("°C", Run("plot NaCl").Out);
    }
}

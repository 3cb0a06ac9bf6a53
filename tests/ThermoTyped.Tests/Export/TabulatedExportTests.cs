using System.Text.RegularExpressions;

namespace ThermoTyped.Tests;

public class TabulatedExportTests
{
    [Fact]
    public void Saltpetre_is_three_species_with_their_own_densities_and_no_warning()
    {
        var export = Write("KNO3", ExportFormat.Cantera);

        Assert.Equal(
            ["KNO3(s)", "KNO3(s2)", "KNO3(l)"],
            Regex.Matches(export.Text, @"species: \[""(.*)""\]").Select(name => name.Groups[1].Value)
        );
        Assert.All(
            ["2105 kg/m^3", "1864.6 kg/m^3", "stable phase from 607.7 to 1207.7 K", "tabulated as -494000"],
            text => Assert.Contains(text, export.Text)
        );
        Assert.Empty(export.Warnings);
    }

    // CODATA's key values, for the phase that is stable at 298.15 K.
    [Theory]
    [InlineData("H2O", -285_830, 69.95)]
    [InlineData("Hg", 0, 75.90)]
    [InlineData("Br2", 0, 152.21)]
    [InlineData("Al2O3", -1_675_700, 50.92)]
    public void Absolute_values_are_those_of_the_stable_phase(string formula, double formation, double entropy)
    {
        var species = SpeciesOf(formula).First(one => one.Max >= 298.15);

        Near(formation, species.At(Kernels.CurveFunction.Enthalpy, 298.15), 1);
        Near(entropy, species.At(Kernels.CurveFunction.Entropy, 298.15), 0.15);
    }

    [Fact]
    public void The_solid_of_a_gas_does_not_get_the_gass_formation_enthalpy()
    {
        var export = Write("CO2(s)", ExportFormat.Cantera);

        Assert.Contains("Formation enthalpy at 298.15 K: estimated", export.Text);
        Warns("is a gas", export.Warnings);
    }

    [Theory]
    [InlineData(ExportFormat.Chemkin)]
    [InlineData(ExportFormat.CanteraShomate)]
    public void A_fitted_format_keeps_G_continuous_across_every_transition(ExportFormat format)
    {
        var form = format == ExportFormat.Chemkin ? PolynomialForm.Nasa7 : PolynomialForm.Shomate;
        foreach (var formula in new[] { "Fe", "NaNO3", "Fe2O3", "SiO2", "NaOH", "Cr2O3", "H2O", "S", "Na2SO4" })
        {
            var fits = SpeciesOf(formula, format).ConvertAll(species => TwoRangeFit.Of(species, form));
            foreach (var (colder, hotter) in fits.Zip(fits.Skip(1)))
            {
                Near(Gibbs(colder.Hot, hotter.Species.Min), Gibbs(hotter.Cold, hotter.Species.Min), 2, formula);
            }
        }

        static double Gibbs(PowerSeries series, double kelvin) =>
            series.At(Kernels.CurveFunction.Enthalpy, kelvin)
            - (kelvin * series.At(Kernels.CurveFunction.Entropy, kelvin));
    }

    [Fact]
    public void Shomate_is_fitted_where_two_ranges_cannot_hold_the_curve()
    {
        Warns("worst error of the Shomate fit", Write("Fe", ExportFormat.CanteraShomate).Warnings);
        Assert.Empty(Write("NaCl", ExportFormat.CanteraShomate).Warnings);
    }

    private static Export Write(string formula, ExportFormat format) => Export.Create(format, Item(formula));

    private static List<Species> SpeciesOf(string formula, ExportFormat format = ExportFormat.Cantera) =>
        SpeciesList.Of(Item(formula), format).Value;

    private static ExportItem Item(string formula) => new(Material.Create(Substance.Parse(formula)));
}

namespace ThermoTyped.Tests;

/// <summary>
/// How the shipped tables behave. They were fitted to every measurement at hand, so their accuracy cannot be tested
/// here: <see cref="RegularisedFitTests"/> scores the same model on compounds that it keeps back.
/// </summary>
public class FittedTests
{
    [Fact]
    public void An_element_has_no_enthalpy_of_formation() =>
        Assert.Equal(0, Ask(Property.FormationEnthalpy, "Al").Value);

    [Theory]
    [InlineData("C")]
    [InlineData("PoO2")]
    public void It_says_when_it_guesses(string formula) =>
        Warns("guess", Ask(Property.SolidHeatCapacity, formula).Warnings);

    [Fact]
    public void An_organic_formula_gets_no_inorganic_enthalpy_of_formation() =>
        Refused(RefusalKind.NotCovered, () => Ask(Property.FormationEnthalpy, "C6H12O6"), "SMILES");

    [Fact]
    public void The_interval_widens_with_heat_and_with_ignorance()
    {
        Assert.True(Width("MgO", 2500) > Width("MgO", 300));
        Assert.True(Width("PoO2", 300) > Width("MgO", 300));

        static double? Width(string formula, double kelvin)
        {
            var estimate = Ask(Property.SolidHeatCapacity, formula, At(kelvin));
            return estimate.High / estimate.Low;
        }
    }

    [Theory]
    [InlineData("# format: 1", "", 1000)]
    [InlineData("# format: 2", "edition 2,0,0,0,1\n", 1000 - (1000 * 1000 / 6600.0))]
    public void A_stored_table_is_read_in_its_own_edition(string format, string mark, double climb)
    {
        var table =
            $"{format}\n# property: solid-cp\n# range_K: 273 3000\nterm,a,b,c,compounds\n{mark}base atoms,24,3,-0.5,9\n";

        var found = Estimator.Estimate(
            Property.SolidHeatCapacity,
            Substance.FromFormula("AgCl"),
            At(1000),
            Method.FromTable("own", table)
        );

        Near(2 * (24 + (3e-3 * climb) - 0.5), found.Value, 1e-9);
    }

    [Fact]
    public void A_solids_Cp_levels_off()
    {
        double Rise(double from) =>
            Ask(Property.SolidHeatCapacity, "HfO2", At(from + 500)).Value
            - Ask(Property.SolidHeatCapacity, "HfO2", At(from)).Value;

        Assert.InRange(Rise(2500), 0, Rise(1000) / 2);
    }

    [Fact]
    public void Solid_properties_double_with_the_formula_unit()
    {
        AssertDoubles(Property.SolidHeatCapacity);
        AssertDoubles(Property.SolidEntropy);
        AssertDoubles(Property.FormationEnthalpy);

        static void AssertDoubles<T>(Property<T> property)
            where T : struct =>
            Near(2 * Ask(property, "CuSO4·5H2O").Value, Ask(property, "(CuSO4)2·10H2O").Value, 1e-6);
    }

    /// <summary>The fit saw these salts, so this catches a damaged table and says nothing of new compounds.</summary>
    [Fact]
    public void The_compiled_table_still_fits_the_salts_that_it_was_fitted_to()
    {
        var errors = Data("mostafa-salts.csv")
            .Select(row => (Ask(Property.SolidHeatCapacity, row["formula"]).Value / Number(row["cp_measured"])) - 1);
        Assert.InRange(errors.Average(Math.Abs), 0, 0.04);
    }

    [Fact]
    public void Groups_without_bonds_get_about_the_same_value_as_SMILES()
    {
        var hexane = Substance.FromSmiles("CCCCCC");
        var withBonds = Estimator.Estimate(Property.LiquidHeatCapacity, hexane, method: Method.Fitted);
        var groupsAlone = Estimator.Estimate(
            Property.LiquidHeatCapacity,
            hexane.Molecule!.Value,
            method: Method.Fitted
        );
        Near(1, groupsAlone.Value / withBonds.Value, 0.03);
    }

    private static Estimate<T> Ask<T>(Property<T> property, string formula, Conditions? conditions = null)
        where T : struct => Estimator.Estimate(property, Substance.FromFormula(formula), conditions, Method.Fitted);
}

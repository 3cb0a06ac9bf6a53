using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class DensityTests
{
    // X-ray densities in kg/m³, as the literature on each material commonly gives them.
    [Theory]
    [InlineData("LiFePO4", 3600)]
    [InlineData("Li4Ti5O12", 3480)]
    [InlineData("Y3Al5O12", 4560)]
    [InlineData("Gd2Zr2O7", 6920)]
    [InlineData("Ni3Al", 7500)]
    public void A_solids_is_near_the_measured_one(string formula, double measured)
    {
        var estimate = Estimator.Estimate(Property.SolidDensity, Substance.FromFormula(formula));

        Near(measured, estimate.Quantity.KilogramsPerCubicMetre, 0.12 * measured);
        Assert.InRange(measured, estimate.Low!.Value, estimate.High!.Value);
        Assert.Equal(ValueSource.Estimated, estimate.Source);
    }

    // The CRC Handbook, at 20 °C.
    [Theory]
    [InlineData("CCO", 789.3)]
    [InlineData("Cc1ccccc1", 866.9)]
    [InlineData("ClC(Cl)Cl", 1489)]
    [InlineData("CCCCCCCCCCCC", 749.5)]
    public void An_organic_liquids_is_near_the_measured_one(string smiles, double measured)
    {
        var estimate = Estimator.Estimate(Property.LiquidDensity, Substance.FromSmiles(smiles), At(293.15));

        Near(measured, estimate.Value, 0.03 * measured);
        Assert.Empty(estimate.Warnings);
    }

    [Fact]
    public void A_melt_expands_as_Janz_measured()
    {
        // Janz's line for NaCl is 2138.9 - 0.5426 T.
        double At(double kelvin) =>
            Estimator.Estimate(Property.LiquidDensity, Na[1] + Cl[1], Support.At(kelvin), Method.Fitted).Value;

        Near(1542, At(1100), 80);
        Near(-0.5426, (At(1300) - At(1100)) / 200, 0.2);
    }

    [Fact]
    public void Common_substances_have_tabulated_ones()
    {
        var water = Estimator.Estimate(Property.LiquidDensity, Substance.Parse("water"));
        var salt = Estimator.Estimate(Property.SolidDensity, Na[1] + Cl[1]);

        Near(997, water.Value, 5);
        Near(2165, salt.Value, 10);
        Assert.All([water, salt], estimate => Assert.Equal(ValueSource.Tabulated, estimate.Source));
    }

    [Fact]
    public void One_that_rests_on_the_other_phases_says_so()
    {
        var crystal = Estimator.Estimate(Property.SolidDensity, Substance.FromSmiles("c1ccc2ccccc2c1"));
        var melt = Estimator.Estimate(Property.LiquidDensity, Substance.FromFormula("ZrB2"), At(3600));

        Assert.InRange(1175, crystal.Low!.Value, crystal.High!.Value);
        Warns("rests on the liquid's", crystal.Warnings);
        Warns("rests in part on the solid's", melt.Warnings);
    }

    [Fact]
    public void A_volatile_melts_line_ends_before_it_reaches_zero()
    {
        var hot = Estimator.Estimate(Property.LiquidDensity, Al[1] + Cl[3], At(1000));

        Assert.InRange(hot.Value, 100, 1000);
        Assert.Equal(ValueSource.Estimated, hot.Source);
        Warns("may have boiled", hot.Warnings);
    }

    [Fact]
    public void A_mixture_adds_volumes()
    {
        var light = Substance.FromFormula("LiF");
        var heavy = Substance.FromFormula("PbI2");
        static double Volume(Substance substance) => 1 / Estimator.Estimate(Property.SolidDensity, substance).Value;

        var mixture = Substance.Mix(MixtureBasis.Mass, (light, 30), (heavy, 70));

        Near((0.3 * Volume(light)) + (0.7 * Volume(heavy)), Volume(mixture), 1e-15);
    }

    [Fact]
    public void Solar_Salt_is_as_dense_as_Zavoico_gives()
    {
        // His line is 2090 - 0.636 t, with t in °C.
        var melt = Estimator.Estimate(Property.LiquidDensity, Substance.Parse("Solar Salt"), At(673.15));

        Near(1836, melt.Value, 20);
    }
}

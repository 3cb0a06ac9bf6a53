namespace ThermoTyped.Tests;

public class StolevikTests
{
    [Fact]
    public void The_48_sound_estimates_reproduce()
    {
        string[] misprinted = ["SiBr2Cl2", "OsF5", "TaI5"];
        var examples = Data("stolevik-examples.csv").FindAll(row => !misprinted.Contains(row["formula"]));
        Assert.Equal(48, examples.Count);
        foreach (var row in examples)
        {
            var formula = row["formula"];
            var gas = Composition.Parse(formula);
            var boiling = Kelvin(Number(row["boiling_point_K"]));
            var boilsAboveRange = formula == "FeCl3";

            var entropy = Stolevik.Entropy(gas, boiling, extrapolate: boilsAboveRange);
            var heatCapacity = Stolevik.HeatCapacity(gas, boiling, extrapolate: boilsAboveRange);

            Near(Number(row["printed_S_over_R"]), entropy.JoulesPerMoleKelvin / R, 0.55, formula);
            Near(Number(row["printed_Cp_over_R"]), heatCapacity.JoulesPerMoleKelvin / R, 0.075, formula);
        }
    }

    [Theory]
    [InlineData("CF2Cl2")]
    [InlineData("CHCl3")]
    [InlineData("POCl3")]
    [InlineData("BFCl2")]
    [InlineData("SF6")]
    public void Where_the_paper_has_no_rule_it_refuses(string formula) =>
        Refused(RefusalKind.NotCovered, () => Stolevik.Entropy(Composition.Parse(formula), Kelvin(300)), "no rule");

    [Fact]
    public void A_family_may_be_named_and_one_bar_asked_for()
    {
        var gas = Composition.Parse("BF3");
        Near(27.69, Stolevik.Entropy(gas, Kelvin(172), family: GasFamily.XY3Planar).JoulesPerMoleKelvin / R, 0.01);
        var atOneBar = Stolevik.Entropy(gas, Kelvin(172), StandardPressure.OneBar);
        var atOneAtmosphere = Stolevik.Entropy(gas, Kelvin(172));
        Near(0.109, atOneBar.JoulesPerMoleKelvin - atOneAtmosphere.JoulesPerMoleKelvin, 0.001);
        Refused(RefusalKind.NotCovered, () => Stolevik.Entropy(gas, Kelvin(172), family: GasFamily.XY4Fluoride));
    }

    [Fact]
    public void It_stops_at_873_K_and_warns_of_association()
    {
        Refused(RefusalKind.OutOfRange, () => Stolevik.Entropy(Composition.Parse("FeCl3"), Kelvin(937)), "873");

        var conditions = new Conditions { BoilingPoint = Kelvin(508) };
        var estimate = Estimator.Estimate(Property.GasEntropy, Substance.FromFormula("NbF5"), conditions);
        Warns("associates", estimate.Warnings);
    }
}

namespace ThermoTyped.Tests;

public class StolevikTests
{
    private const double R = 8.31446261815324;

    [Fact]
    public void The_48_sound_estimates_reproduce()
    {
        var examples = Data("stolevik-examples.csv")
            .FindAll(row => row["formula"] is not ("SiBr2Cl2" or "OsF5" or "TaI5"));
        Assert.Equal(48, examples.Count);
        Assert.All(examples, row =>
        {
            var (gas, boiling, beyond) = (
                Composition.Parse(row["formula"]),
                Kelvin(Number(row["boiling_point_K"])),
                row["formula"] == "FeCl3"
            );
            Near(
                Number(row["printed_S_over_R"]),
                Stolevik.Entropy(gas, boiling, extrapolate: beyond).JoulesPerMoleKelvin / R,
                0.55,
                row["formula"]
            );
            Near(
                Number(row["printed_Cp_over_R"]),
                Stolevik.HeatCapacity(gas, boiling, extrapolate: beyond).JoulesPerMoleKelvin / R,
                0.075,
                row["formula"]
            );
        });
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
        Near(
            0.109,
            Stolevik.Entropy(gas, Kelvin(172), StandardPressure.OneBar).JoulesPerMoleKelvin
                - Stolevik.Entropy(gas, Kelvin(172)).JoulesPerMoleKelvin,
            0.001
        );
        Refused(RefusalKind.NotCovered, () => Stolevik.Entropy(gas, Kelvin(172), family: GasFamily.XY4Fluoride));
    }

    [Fact]
    public void It_stops_at_873_K_and_warns_of_association()
    {
        Refused(RefusalKind.OutOfRange, () => Stolevik.Entropy(Composition.Parse("FeCl3"), Kelvin(937)), "873");
        Assert.Contains(
            Estimator
                .Estimate(Property.GasEntropy, Substance.FromFormula("NbF5"), new() { BoilingPoint = Kelvin(508) })
                .Warnings,
            warning => warning.Contains("associates")
        );
    }
}

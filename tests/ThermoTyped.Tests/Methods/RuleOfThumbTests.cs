namespace ThermoTyped.Tests;

public class RuleOfThumbTests
{
    private static readonly Substance Benzene = Substance.FromSmiles("c1ccccc1");

    [Fact]
    public void Each_rule_gives_its_constant()
    {
        Assert.Equal(25, Entropy("felder-rousseau", Substance.FromFormula("NaCl")));
        Assert.Equal(9.2, Entropy("felder-rousseau", Substance.FromFormula("Fe")));
        Assert.Equal(56.5, Entropy("walden", Benzene));
        Assert.Equal(10.5, Entropy("richard", Substance.FromFormula("Ar")));
    }

    [Fact]
    public void Symmetry_lowers_the_entropy_of_melting()
    {
        var rigid = new Conditions { SymmetryNumber = 12, Flexibility = 1 };
        Near(50 - (8.314 * Math.Log(12)), Entropy("dannenfelser-yalkowsky", Benzene, rigid), 0.002);
    }

    [Fact]
    public void A_rule_refuses_the_wrong_kind_of_compound()
    {
        Refused(RefusalKind.NotCovered, () => Entropy("walden", Substance.FromFormula("NaCl")), "organic");
        Refused(RefusalKind.NotCovered, () => Entropy("richard", Substance.FromFormula("NaNO3")), "spherical");
    }

    private static double Entropy(string rule, Substance substance, Conditions? conditions = null) =>
        Estimator.Estimate(Property.FusionEntropy, substance, conditions, Named(rule)).Value;
}

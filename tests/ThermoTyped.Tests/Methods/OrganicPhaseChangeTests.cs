namespace ThermoTyped.Tests;

/// <summary>
/// The fit saw most of these compounds, so these catch a wrong kind of answer and say nothing of accuracy. The expected
/// values are the CRC Handbook's.
/// </summary>
public class OrganicPhaseChangeTests
{
    private const string Naphthalene = "c1ccc2ccccc2c1";

    [Theory]
    [InlineData("octadecane", 301.3, 243)]
    [InlineData("stearic acid", 342.5, 215)]
    [InlineData("lauric acid", 317, 182)]
    [InlineData("naphthalene", 353.4, 148)]
    public void A_heat_of_melting_is_of_the_right_size(string name, double melting, double kilojoulesPerKilogram)
    {
        var found = Estimator.Estimate(
            Property.FusionEnthalpy,
            Substance.FromName(name),
            new() { MeltingPoint = Kelvin(melting) },
            Method.Fitted
        );
        Near(kilojoulesPerKilogram, found.ValuePerKilogram!.Value / 1000, 0.25 * kilojoulesPerKilogram);
    }

    [Fact]
    public void A_chain_gains_more_entropy_on_melting_than_a_ball_of_the_same_atoms()
    {
        Assert.True(Entropy("CCCCCCCC") > 2 * Entropy("CC(C)(C)C(C)(C)C"));
        Near(Entropy("CCCCCCCC(=O)O"), Entropy("OC(=O)CCCCCCC"), 1e-9);

        static double Entropy(string smiles) =>
            Estimator.Estimate(Property.FusionEntropy, Substance.FromSmiles(smiles)).Value;
    }

    [Theory]
    [InlineData("CCCCCCCCCCCCCCCCCC", 301.3)]
    [InlineData("CCCCCCCCCCCCCC", 279)]
    [InlineData("CCCCCCCCCCCC", 263.6)]
    [InlineData("OCC(O)C(O)CO", 392)]
    [InlineData("OCC(O)C(O)C(O)C(O)CO", 439)]
    [InlineData(Naphthalene, 353.4)]
    public void It_becomes_a_material_with_no_extrapolation_asked_for(string smiles, double melting)
    {
        var material = Material.Create(Substance.FromSmiles(smiles), new() { MeltingPoint = Kelvin(melting) });

        Assert.InRange(material.MinTemperature.Kelvin, 100, Math.Min(273, melting - 1));
        Assert.InRange(material.MaxTemperature.Kelvin, melting + 50, 600);
    }

    [Fact]
    public void A_sugar_alcohols_heat_of_melting_is_called_a_guess() =>
        Warns(
            "guess",
            Estimator.Estimate(Property.FusionEntropy, Substance.FromName("erythritol"), method: Method.Fitted).Warnings
        );

    [Fact]
    public void A_crystals_Cp_goes_nearly_as_its_temperature()
    {
        var crystal = Substance.FromSmiles(Naphthalene);

        Near(165.7, Estimator.Estimate(Property.SolidHeatCapacity, crystal).Value, 12);
        Near(60.2, Estimator.Estimate(Property.SolidHeatCapacity, crystal, At(100)).Value, 9);
    }

    [Fact]
    public void A_liquid_keeps_its_usual_range_and_warns_beyond_its_measurements()
    {
        var alkane = Substance.FromSmiles("CCCCCCCCC(C)C");
        var hot = Estimator.Estimate(Property.LiquidHeatCapacity, alkane, At(430));

        Assert.Equal(Kelvin(373.15), Material.Create(alkane).MaxTemperature);
        Warns("extrapolation", hot.Warnings);
        Assert.True(hot.Low < Estimator.Estimate(Property.LiquidHeatCapacity, alkane, At(373.15)).Value);
    }

    [Fact]
    public void A_vaporization_enthalpy_is_estimated_unless_one_is_given()
    {
        var hexane = Substance.FromSmiles("CCCCCC");
        var given = Estimator.Estimate(
            Property.VaporizationEnthalpy298,
            hexane,
            new() { VaporizationEnthalpy = Joules(30_000) }
        );

        Near(31_560, Estimator.Estimate(Property.VaporizationEnthalpy298, hexane).Value, 1500);
        Assert.Equal((30_000, "chickos"), (given.Value, given.Method));
    }

    [Fact]
    public void A_SMILES_and_a_melting_point_give_a_sublimation_enthalpy_with_a_wider_interval()
    {
        var crystal = Substance.FromSmiles(Naphthalene);
        var conditions = new Conditions { MeltingPoint = Kelvin(353.4) };
        var measured = conditions with { FusionEnthalpy = Joules(19_010), VaporizationEnthalpy = Joules(55_700) };

        var estimated = Estimator.Estimate(Property.SublimationEnthalpy298, crystal, conditions);
        var adjusted = Estimator.Estimate(Property.SublimationEnthalpy298, crystal, measured);

        Near(72_600, estimated.Value, 7000);
        Warns("enthalpy of melting was not given", estimated.Warnings);
        Assert.True(estimated.High - estimated.Low > adjusted.High - adjusted.Low);
    }
}

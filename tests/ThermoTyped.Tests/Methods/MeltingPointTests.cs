using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class MeltingPointTests
{
    private static readonly Substance Zirconate = Substance.FromFormula("La2Zr2O7");
    private static readonly Substance FumaricAcid = Substance.FromSmiles("OC(=O)/C=C/C(=O)O");

    // Measured melting points, as the literature on each material commonly gives them.
    [Theory]
    [InlineData("Y3Al5O12", 2213)]
    [InlineData("CsPbBr3", 840)]
    [InlineData("LiNbO3", 1530)]
    [InlineData("Bi4Ge3O12", 1323)]
    [InlineData("LiYF4", 1092)]
    [InlineData("NaAlCl4", 430)]
    public void An_inorganic_interval_holds_the_measured_one(string formula, double measured)
    {
        var estimate = Estimator.Estimate(Property.MeltingPoint, Substance.FromFormula(formula), method: Method.Fitted);

        Assert.InRange(measured, estimate.Low!.Value, estimate.High!.Value);
        Assert.InRange(estimate.High.Value / estimate.Low.Value, 1.5, 4);
        Warns("may decompose", estimate.Warnings);
    }

    [Theory]
    [InlineData("CCCCCCCCCCCCCCCCCC", 301.3)]
    [InlineData("c1ccc2ccccc2c1", 353.4)]
    [InlineData("OC(=O)c1ccccc1", 395.5)]
    [InlineData("CCO", 159)]
    public void An_organic_one_is_near_the_measured_one(string smiles, double measured) =>
        Near(measured, Estimator.Estimate(Property.MeltingPoint, Substance.FromSmiles(smiles)).Value, 50);

    [Fact]
    public void A_common_substance_has_the_tabulated_one()
    {
        var estimate = Estimator.Estimate(Property.MeltingPoint, Na[1] + Cl[1]);

        Near(1074, estimate.Quantity.Kelvin, 0.5);
        Assert.Equal(ValueSource.Tabulated, estimate.Source);
        Assert.Null(estimate.ValuePerKilogram);
    }

    [Theory]
    [InlineData("BaZrO3", "Ba2Zr2O6")]
    [InlineData("Ni3Al", "Ni0.75Al0.25")]
    public void The_size_of_the_formula_unit_does_not_matter(string formula, string multiple)
    {
        AssertSame(Property.MeltingPoint);
        AssertSame(Property.SolidDensity);
        AssertSame(Property.LiquidDensity);

        void AssertSame<T>(Property<T> property)
            where T : struct
        {
            var once = Estimator.Estimate(property, Substance.FromFormula(formula), At(2000)).Value;
            var scaled = Estimator.Estimate(property, Substance.FromFormula(multiple), At(2000)).Value;
            Near(once, scaled, 1e-9 * once, property.Name);
        }
    }

    [Fact]
    public void An_alloys_is_never_estimated()
    {
        var mixture = Substance.Parse("Sn:60 Pb:40 wt%");
        var asks = new Conditions { EstimateMeltingPoint = true };

        Refused(RefusalKind.NotCovered, () => Estimator.Estimate(Property.MeltingPoint, mixture), "mixture");
        Refused(RefusalKind.NotCovered, () => Estimator.Estimate(Property.FusionEnthalpy, mixture, asks), "mixture");
        Warns("may melt far below", Material.Create(mixture, new() { EstimateMeltingPoint = true }).Warnings);
    }

    [Fact]
    public void A_heat_of_melting_uses_the_estimate_only_when_asked_and_is_then_less_certain()
    {
        var melting = Estimator.Estimate(Property.MeltingPoint, Zirconate).Quantity;

        var guessed = Estimator.Estimate(Property.FusionEnthalpy, Zirconate, new() { EstimateMeltingPoint = true });

        var known = Estimator.Estimate(Property.FusionEnthalpy, Zirconate, new() { MeltingPoint = melting });
        Assert.Equal(known.Value, guessed.Value);
        Assert.True(guessed.Low < known.Low && guessed.High > known.High);
        Warns("estimated melting point", guessed.Warnings);
        Refused(
            RefusalKind.MissingInput,
            () => Estimator.Estimate(Property.FusionEnthalpy, Zirconate),
            "EstimateMeltingPoint"
        );
    }

    [Fact]
    public void A_material_melts_at_the_estimate_only_when_asked()
    {
        var melting = Estimator.Estimate(Property.MeltingPoint, Zirconate).Quantity;

        var asked = Material.Create(Zirconate, new() { EstimateMeltingPoint = true });

        Assert.Equal(melting, asked.MeltingPoint);
        Warns("estimated melting point", asked.Warnings);
        Assert.Null(Material.Create(Zirconate).MeltingPoint);
    }

    [Fact]
    public void A_given_or_tabulated_one_goes_before_the_estimate()
    {
        var asks = new MaterialOptions { EstimateMeltingPoint = true };

        Assert.Equal(Kelvin(607.7), Material.Create(K[1] + NO3[1], asks).MeltingPoint);
        Assert.Equal(Kelvin(2900), Material.Create(Zirconate, asks with { MeltingPoint = Kelvin(2900) }).MeltingPoint);
    }

    [Fact]
    public void A_solid_that_has_probably_melted_gets_a_warning()
    {
        var salt = Substance.FromFormula("RbClO3");

        Warns("probably melted", Estimator.Estimate(Property.SolidHeatCapacity, salt, At(1200)).Warnings);
        Warns("probably melted", Material.Create(salt).Warnings);
        Warns("rests on the estimated melting point", HeatDuty.Between(salt, Kelvin(300), Kelvin(1200)).Warnings);
        Assert.Empty(Estimator.Estimate(Property.SolidHeatCapacity, salt, At(300)).Warnings);
    }

    [Fact]
    public void A_given_melting_point_silences_the_estimate()
    {
        var given = At(1200) with { MeltingPoint = Kelvin(1300) };

        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula("RbClO3"), given);

        Assert.DoesNotContain(estimate.Warnings, warning => warning.Contains("estimated melting point"));
    }

    [Fact]
    public void A_molecule_that_probably_melts_far_above_room_temperature_is_a_crystal()
    {
        var crystal = new MaterialOptions
        {
            FormationEnthalpy = Joules(-811_700),
            StandardEntropy = MolarEntropy.FromJoulesPerMoleKelvin(168),
        };

        var export = Export.Create(ExportFormat.Cantera, new ExportItem(Material.Create(FumaricAcid, crystal)));

        Assert.Contains("(s)", export.Text);
        Assert.DoesNotContain("(l)", export.Text);
        Warns("This is for the solid, by the estimated melting point", Material.Create(FumaricAcid).Warnings);
        Assert.Empty(Material.Create(Substance.FromSmiles("CCCCCCCO")).Warnings);
    }

    [Fact]
    public void A_heat_that_ends_near_the_estimate_may_or_may_not_hold_the_latent_heat()
    {
        var asks = new MaterialOptions { EstimateMeltingPoint = true };
        var salt = Substance.FromFormula("CsPbBr3");
        var melting = Estimator.Estimate(Property.MeltingPoint, salt).Value;

        var justShort = HeatDuty.Between(salt, Kelvin(300), Kelvin(melting - 5), asks);
        var justPast = HeatDuty.Between(salt, Kelvin(300), Kelvin(melting + 5), asks);

        Assert.InRange(justPast.Value, justShort.Low!.Value, justShort.High!.Value);
        Assert.InRange(justShort.Value, justPast.Low!.Value, justPast.High!.Value);
    }
}

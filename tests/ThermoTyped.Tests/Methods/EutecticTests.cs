namespace ThermoTyped.Tests;

/// <summary>The lowest-melting mixture, and the liquidus of any other.</summary>
public class EutecticTests
{
    private static Eutectic Of(string components) =>
        Eutectic.Of(components.Split('|').Select(text => Substance.Parse(text)));

    private static Estimate<Temperature> Liquidus(string text) =>
        Estimator.Estimate(Property.MeltingPoint, Substance.Parse(text));

    // Janz et al. (1978), Bauer et al. (2012) and ORNL's MSTDB-TP.
    [Theory]
    [InlineData("LiCl|KCl", 626, 0.58)]
    [InlineData("LiF|NaF", 919, 0.61)]
    [InlineData("NaNO3|KNO3", 495, 0.50)]
    [InlineData("LiNO3|KNO3", 406, 0.42)]
    [InlineData("Li2CO3|K2CO3", 751, 0.60)]
    [InlineData("LiF|NaF|KF", 727, 0.465)]
    [InlineData("KNO3|NaNO2|NaNO3", 415, 0.44)]
    [InlineData("MgCl2|NaCl|KCl", 656, 0.40)]
    [InlineData("Li2CO3|Na2CO3|K2CO3", 670, 0.435)]
    public void A_measured_eutectic_is_reproduced_and_says_so(string components, double kelvin, double first)
    {
        var eutectic = Of(components);

        Near(kelvin, eutectic.Temperature.Value, 10);
        Near(first, eutectic.MoleFractions[0], 0.04);
        Assert.InRange(kelvin, eutectic.Temperature.Low!.Value, eutectic.Temperature.High!.Value);
        Warns("measured eutectic", eutectic.Temperature.Warnings);
    }

    // Bauer et al. (2012), in J/mol. Nothing was fitted to these.
    [Theory]
    [InlineData("NaNO3|KNO3", 9300)]
    [InlineData("LiNO3|KNO3", 14_895)]
    [InlineData("LiNO3|NaNO3", 20_217)]
    [InlineData("MgCl2|NaCl|KCl", 18_870)]
    [InlineData("Li2CO3|Na2CO3|K2CO3", 27_563)]
    public void The_interval_of_its_heat_holds_the_measured_one(string components, double heat)
    {
        var estimate = Of(components).EnthalpyOfMelting;

        Assert.InRange(heat, estimate.Low!.Value, estimate.High!.Value);
        Near(1, estimate.Value / heat, 0.2);
    }

    [Theory]
    [InlineData("NaCl|SiO2")]
    [InlineData("NaNO3|KNO3|Al2O3")]
    [InlineData("MgAl2O4|KCl")]
    public void An_oxide_is_not_taken_to_dissolve_in_a_salt(string components)
    {
        var refusal = Assert.Throws<RefusalException>(() => Of(components));

        Assert.Contains("hardly dissolve", refusal.Message, StringComparison.Ordinal);
    }

    // Janz et al. (1978).
    [Fact]
    public void Alumina_dissolves_in_cryolite() => Near(1235, Of("Na3AlF6|Al2O3").Temperature.Value, 10);

    [Theory]
    [InlineData("SiO2")]
    [InlineData("graphite")]
    public void A_filler_leaves_the_liquidus_where_it_is(string filler)
    {
        var filled = Liquidus($"NaNO3:30 KNO3:30 {filler}:40 wt%");

        Near(Liquidus("NaNO3:50 KNO3:50 wt%").Value, filled.Value, 1e-6);
        Warns("taken not to dissolve", filled.Warnings);
    }

    [Fact]
    public void Molecules_follow_the_law_of_Schroeder_and_van_Laar()
    {
        var eutectic = Of("naphthalene|biphenyl");

        foreach (var (component, fraction) in eutectic.Components.Zip(eutectic.MoleFractions))
        {
            var heat = Estimator.Estimate(Property.FusionEnthalpy, component).Value;
            var melting = Estimator.Estimate(Property.MeltingPoint, component).Value;
            Near(
                Math.Exp(heat / Physics.GasConstant * ((1 / melting) - (1 / eutectic.Temperature.Value))),
                fraction,
                1e-4
            );
        }

        Warns("mix ideally", eutectic.Temperature.Warnings);
    }

    [Fact]
    public void A_trace_lowers_a_salts_freezing_point_by_Raoults_law_for_each_foreign_ion()
    {
        var salt = Substance.Parse("NaCl");
        var melting = Estimator.Estimate(Property.MeltingPoint, salt).Value;
        var perIon =
            1e-4 * Physics.GasConstant * melting * melting / Estimator.Estimate(Property.FusionEnthalpy, salt).Value;

        Near(1, (melting - Liquidus("NaCl:99.99 Na2SO4:0.01 mol%").Value) / perIon, 0.01);
        Near(3, (melting - Liquidus("NaCl:99.99 BaF2:0.01 mol%").Value) / perIon, 0.03);
    }

    [Fact]
    public void No_mixture_melts_below_the_eutectic_and_the_order_does_not_matter()
    {
        string[] salts = ["LiCl", "NaCl", "KCl", "RbCl", "CsCl", "MgCl2", "CaCl2", "SrCl2", "BaCl2", "PbCl2", "CuCl"];
        var random = new Random(34);
        for (var round = 0; round < 20; round++)
        {
            var some = salts
                .OrderBy(_ => random.Next())
                .Take(random.Next(2, 5))
                .Select(text => Substance.Parse(text))
                .ToList();
            var eutectic = Eutectic.Of(some);
            var other = Substance.Mix(MixtureBasis.Moles, some.Select(salt => (salt, 0.01 + random.NextDouble())));

            Near(eutectic.Temperature.Value, Eutectic.Of(Enumerable.Reverse(some)).Temperature.Value, 0.1);
            Near(eutectic.Temperature.Value, Estimator.Estimate(Property.MeltingPoint, eutectic.Mixture).Value, 0.01);
            Assert.True(Estimator.Estimate(Property.MeltingPoint, other).Value > eutectic.Temperature.Value - 0.1);
            Near(1, eutectic.MassFractions.Sum(), 1e-6);
        }
    }

    [Fact]
    public void How_a_formula_is_written_does_not_matter() =>
        Near(Of("NaCl|CaCl2").Temperature.Value, Of("Na2Cl2|CaCl2").Temperature.Value, 1e-3);

    [Fact]
    public void The_liquidus_names_its_first_solid_and_the_solidus()
    {
        // Bauer et al. (2012) give 240 °C for the composition of Solar Salt.
        var liquidus = Liquidus("NaNO3:60 KNO3:40 wt%");

        Assert.InRange(513, liquidus.Low!.Value, liquidus.High!.Value);
        Warns("solidus is 495 K", liquidus.Warnings);
        Warns("LiF freezes out first", Liquidus("LiF:80 KF:20 mol%").Warnings);
        Warns("solid solution", Liquidus("NaCl:70 NaBr:30 mol%").Warnings);
    }

    [Theory]
    [InlineData("KCl|MgCl2", "Compounds probably form")]
    [InlineData("LiF|BeF2", "Compounds probably form")]
    [InlineData("CsF|LiClO4", "exchange their ions")]
    [InlineData("LiIO3|RbReO4", "estimated melting point")]
    [InlineData("RbCl|SrBr2", "is predicted")]
    public void It_says_what_it_cannot_see(string components, string says) =>
        Warns(says, Of(components).Temperature.Warnings);

    [Theory]
    [InlineData("NaCl", "2 to 6")]
    [InlineData("LiF|NaF|KF|RbF|CsF|MgF2|CaF2", "2 to 6")]
    [InlineData("NaCl|H2O", "solutions")]
    [InlineData("Sn|Pb", "metal")]
    [InlineData("NaCl|naphthalene", "not for both")]
    [InlineData("NaCl|CaCl2.6H2O", "dry salt")]
    [InlineData("LiCl|FLiNaK", "mixture itself")]
    public void What_the_model_lacks_is_refused(string components, string says) =>
        Refused(RefusalKind.NotCovered, () => Of(components), says);

    [Fact]
    public void One_component_twice_is_refused() =>
        Refused(RefusalKind.InvalidValue, () => Of("NaCl|sodium chloride"), "twice");

    [Theory]
    [InlineData(353, true)]
    [InlineData(626, false)]
    public void A_given_melting_point_that_is_in_Celsius_is_doubted(double given, bool isDoubted)
    {
        var heat = Estimator.Estimate(
            Property.FusionEnthalpy,
            Substance.Parse("LiCl:58 KCl:42 mol%"),
            new() { MeltingPoint = Kelvin(given) }
        );

        Assert.Equal(isDoubted, heat.Warnings.Any(warning => warning.Contains("°C")));
    }
}

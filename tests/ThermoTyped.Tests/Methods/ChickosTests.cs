namespace ThermoTyped.Tests;

/// <summary>The paper has no worked example, so its printed equations are written out here.</summary>
public class ChickosTests
{
    private const double T0 = 298.15;

    private static readonly Fusion Sample = new(Kelvin(400), Joules(20_000), Cp(200), Cp(250));

    [Fact]
    public void The_protocol_is_equations_6_then_5_then_7()
    {
        var vaporizationAtMelting = 60_000 + ((10.58 + (0.26 * 250)) * (T0 - 400));
        Near(
            vaporizationAtMelting + 20_000 + ((0.75 + (0.15 * 200)) * (400 - T0)),
            Chickos.SublimationEnthalpy(Sample, Joules(60_000)).JoulesPerMole,
            1e-6
        );
        Near(15_434.06, Chickos.FusionEnthalpy(Sample).JoulesPerMole, 0.01);
    }

    [Fact]
    public void The_other_routes_for_fusion_follow_their_equations()
    {
        Near(20_000, By(FusionRoute.Sum), 0);
        Near(T0 * ((50 * Math.Log(T0 / 400)) + 50), By(FusionRoute.MeltingCurve), 1e-6);
        Near(20_000 + (54.4 * (T0 - 400)), By(FusionRoute.Sidgwick), 1e-6);
        Near(20_000 + (50 * (T0 - 400)), By(FusionRoute.Kirchhoff), 1e-6);

        static double By(FusionRoute route) => Chickos.FusionEnthalpy(Sample, route).JoulesPerMole;
    }

    [Fact]
    public void Vaporization_and_sublimation_enthalpies_move_by_their_equations()
    {
        var from = Kelvin(T0 + 50);
        var to = Kelvin(T0);
        Near(
            50_000 + (75.58 * 50),
            Chickos.VaporizationEnthalpy(Joules(50_000), from, to, Cp(250)).JoulesPerMole,
            1e-6
        );
        Near(80_000 + (30.75 * 50), Chickos.SublimationEnthalpy(Joules(80_000), from, to, Cp(200)).JoulesPerMole, 1e-6);
        Near(80_000 + (2 * R * 50), Chickos.SublimationEnthalpy(Joules(80_000), from, to, null).JoulesPerMole, 1e-6);
    }

    [Fact]
    public void The_lowest_ratio_is_equation_11() =>
        Near(2.03 - (0.00353 * 500), Chickos.LowestRatio(Kelvin(500)), 1e-12);

    [Fact]
    public void Only_transitions_between_298_K_and_melting_add()
    {
        var fusion = Sample with { Transitions = [new(Kelvin(350), Joules(3000)), new(Kelvin(200), Joules(999))] };
        Near(15_434.06 + 3000, Chickos.FusionEnthalpy(fusion).JoulesPerMole, 0.01);
    }

    [Fact]
    public void Antoine_constants_give_the_Clausius_Clapeyron_slope_in_any_units()
    {
        var inKelvin = new Antoine(10, 4000, 0, AntoineLog.Natural, AntoineScale.Kelvin);
        var inCelsius = new Antoine(7, 4000 / Math.Log(10), 273.15, AntoineLog.Base10, AntoineScale.Celsius);
        Near(R * 4000, Chickos.VaporizationEnthalpy(inKelvin, Kelvin(320)).JoulesPerMole, 1e-6);
        Near(R * 4000, Chickos.VaporizationEnthalpy(inCelsius, Kelvin(320)).JoulesPerMole, 1e-6);
    }

    [Fact]
    public void A_fusion_enthalpy_that_is_not_positive_is_an_error() =>
        Refused(RefusalKind.Unphysical, () => Chickos.FusionEnthalpy(Sample with { Enthalpy = Joules(4000) }));

    [Fact]
    public void The_estimate_says_what_it_estimated_and_what_is_doubtful()
    {
        var given = new Conditions
        {
            MeltingPoint = Kelvin(550),
            FusionEnthalpy = Joules(30_000),
            LiquidHeatCapacity = Cp(300),
        };
        var estimate = Estimator.Estimate(
            Property.FusionEnthalpy298,
            Substance.FromSmiles("c1ccc2cc3ccccc3cc2c1"),
            given
        );
        Assert.Contains("liquid Cp given", estimate.Accuracy);
        Assert.Contains("±4.2 kJ/mol", estimate.Accuracy);
        Warns("crystal's Cp was not given", estimate.Warnings);
        Warns("200 to 500 K", estimate.Warnings);
        var low = Estimator.Estimate(
            Property.FusionEnthalpy298,
            Substance.Unspecified,
            given with
            {
                MeltingPoint = Kelvin(400),
                FusionEnthalpy = Joules(9000),
                SolidHeatCapacity = Cp(200),
            }
        );
        Warns("Eq. 11", low.Warnings);
    }
}

namespace ThermoTyped.Tests;

/// <summary>The paper has no worked example, so its printed equations are written out here.</summary>
public class ChickosTests
{
    private const double T0 = 298.15;
    private const double R = 8.31446261815324;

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
    public void The_alternatives_follow_their_equations()
    {
        Near(20_000, Chickos.FusionEnthalpy(Sample, FusionRoute.Sum).JoulesPerMole, 0);
        Near(
            T0 * ((50 * Math.Log(T0 / 400)) + 50),
            Chickos.FusionEnthalpy(Sample, FusionRoute.MeltingCurve).JoulesPerMole,
            1e-6
        );
        Near(20_000 + (54.4 * (T0 - 400)), Chickos.FusionEnthalpy(Sample, FusionRoute.Sidgwick).JoulesPerMole, 1e-6);
        Near(20_000 + (50 * (T0 - 400)), Chickos.FusionEnthalpy(Sample, FusionRoute.Kirchhoff).JoulesPerMole, 1e-6);
        Near(
            50_000 + (75.58 * 50),
            Chickos.VaporizationEnthalpy(Joules(50_000), Kelvin(T0 + 50), Kelvin(T0), Cp(250)).JoulesPerMole,
            1e-6
        );
        Near(
            80_000 + (30.75 * 50),
            Chickos.SublimationEnthalpy(Joules(80_000), Kelvin(T0 + 50), Kelvin(T0), Cp(200)).JoulesPerMole,
            1e-6
        );
        Near(
            80_000 + (2 * R * 50),
            Chickos.SublimationEnthalpy(Joules(80_000), Kelvin(T0 + 50), Kelvin(T0), null).JoulesPerMole,
            1e-6
        );
        Near(2.03 - (0.00353 * 500), Chickos.LowestRatio(Kelvin(500)), 1e-12);
    }

    [Fact]
    public void Only_transitions_between_298_K_and_melting_add() =>
        Near(
            15_434.06 + 3000,
            Chickos
                .FusionEnthalpy(
                    Sample with
                    {
                        Transitions = [new(Kelvin(350), Joules(3000)), new(Kelvin(200), Joules(999))],
                    }
                )
                .JoulesPerMole,
            0.01
        );

    [Fact]
    public void Antoine_constants_give_the_Clausius_Clapeyron_slope_in_any_units()
    {
        Near(
            R * 4000,
            Chickos
                .VaporizationEnthalpy(new Antoine(10, 4000, 0, AntoineLog.Natural, AntoineScale.Kelvin), Kelvin(320))
                .JoulesPerMole,
            1e-6
        );
        Near(
            R * 4000,
            Chickos
                .VaporizationEnthalpy(
                    new Antoine(7, 4000 / Math.Log(10), 273.15, AntoineLog.Base10, AntoineScale.Celsius),
                    Kelvin(320)
                )
                .JoulesPerMole,
            1e-6
        );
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
        Assert.Contains(estimate.Warnings, warning => warning.Contains("crystal's Cp was not given"));
        Assert.Contains(estimate.Warnings, warning => warning.Contains("200 to 500 K"));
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
        Assert.Contains(low.Warnings, warning => warning.Contains("Eq. 11"));
    }
}

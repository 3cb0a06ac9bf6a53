namespace ThermoTyped.Tests;

public class MeasuredPointTests
{
    private static readonly Substance Phosphate = Substance.Parse("LiFePO4");
    private static readonly Substance Nitrate = Substance.Parse("KNO3");

    [Theory]
    [InlineData("recommended")]
    [InlineData("mostafa")]
    [InlineData("kopp")]
    public void An_estimate_passes_through_its_points(string method)
    {
        MeasuredPoint[] points = [Solid(165, 700), Solid(140, 500)];

        Near(140, SolidAt(Phosphate, 500, points, Named(method)).Value, 1e-9);
        Near(165, SolidAt(Phosphate, 700, points, Named(method)).Value, 1e-9);
    }

    [Fact]
    public void The_interval_is_narrow_at_a_point_and_widens_away_from_it()
    {
        double[] kelvins = [500, 520, 600, 900];

        var widths = Array.ConvertAll(kelvins, kelvin => WidthOf(SolidAt(Phosphate, kelvin, [Solid(150, 500)])));

        Near(0.02, widths[0], 1e-9);
        Assert.Equal(widths.Order(), widths);
        Assert.True(widths[^1] < WidthOf(SolidAt(Phosphate, 900, [])));
    }

    [Fact]
    public void The_move_fades_away_from_the_point_and_the_terms_still_add_up()
    {
        var point = Solid(1.1 * SolidAt(Phosphate, 500, []).Value, 500);

        var moved = SolidAt(Phosphate, 800, [point]);

        Assert.InRange(moved.Value / SolidAt(Phosphate, 800, []).Value, 1.01, 1.099);
        Near(moved.Value, moved.Contributions.Sum(term => term.Value), 1e-9);
        Assert.Equal("fitted+given", moved.Method);
    }

    [Fact]
    public void A_point_that_agrees_with_a_table_changes_nothing()
    {
        var tabulated = SolidAt(Nitrate, 550, []);

        var withPoint = SolidAt(Nitrate, 550, [Solid(1.005 * SolidAt(Nitrate, 500, []).Value, 500)]);

        Assert.Equal(tabulated.ToString(), withPoint.ToString());
        Assert.Equal(ValueSource.Tabulated, withPoint.Source);
        Assert.Empty(withPoint.Warnings);
    }

    [Fact]
    public void A_point_that_disagrees_scales_its_own_phase_and_keeps_the_transitions()
    {
        var options = new MaterialOptions { Points = [Solid(1.2 * SolidAt(Nitrate, 500, []).Value, 500)] };

        var before = HeatDuty.Between(Nitrate, Kelvin(300), Kelvin(650));
        var after = HeatDuty.Between(Nitrate, Kelvin(300), Kelvin(650), options);

        Assert.Equal(
            [1, 1, 1.2, 1, 1],
            after.Parts.Zip(before.Parts, (own, usual) => Math.Round(own.Value / usual.Value, 9))
        );
        Assert.Equal(ValueSource.Tabulated, after.Parts[1].Source);
        Warns("disagrees with the tabulated", after.Warnings);
    }

    [Fact]
    public void A_point_just_outside_a_table_speaks_of_that_table()
    {
        var point = Solid(1.1 * SolidAt(Nitrate, 293.15, []).Value, 293.15);

        Near(1.1, SolidAt(Nitrate, 350, [point]).Value / SolidAt(Nitrate, 350, []).Value, 1e-9);
    }

    [Fact]
    public void A_point_far_beyond_a_table_leaves_that_table_as_it_is()
    {
        var table = Method.FromTable("mine", "formula,state,from_K,to_K,a\nLiFePO4,solid,298.15,400,125\n");
        MeasuredPoint[] points = [Solid(200, 800)];

        Near(125, SolidAt(Phosphate, 400, points, table).Value, 1e-9);
        Near(125, SolidAt(Phosphate, 400.001, points, table).Value, 0.01);
        Near(200, SolidAt(Phosphate, 800, points, table).Value, 1e-9);
    }

    [Theory]
    [InlineData("LiFePO4", 900)]
    [InlineData("KNO3", 600)]
    [InlineData("Fe2O3", 1200)]
    [InlineData("NaCl:50 KCl:50 mol%", 900)]
    [InlineData("benzoic acid", 380)]
    public void A_material_and_the_estimator_give_one_answer_for_any_points(string text, double hottest)
    {
        var (substance, random) = (Substance.Parse(text), new Random(1));
        for (var round = 0; round < 10; round++)
        {
            var kelvins = Enumerable
                .Range(0, random.Next(1, 4))
                .Select(_ => double.Lerp(150, hottest, random.NextDouble()));
            MeasuredPoint[] points =
            [
                .. kelvins.Select(kelvin =>
                    Solid(SolidAt(substance, kelvin, []).Value * (0.5 + random.NextDouble()), kelvin)
                ),
            ];

            var material = Material.Create(
                substance,
                new()
                {
                    Points = points,
                    MinTemperature = Kelvin(120),
                    MaxTemperature = Kelvin(hottest),
                }
            );

            for (var kelvin = 121.0; kelvin < hottest; kelvin += 31)
            {
                Near(
                    SolidAt(substance, kelvin, points).Value,
                    material.HeatCapacity(Kelvin(kelvin)).JoulesPerMoleKelvin,
                    1e-6,
                    $"{kelvin} K"
                );
                Near(kelvin, material.State(material.Enthalpy(Kelvin(kelvin))).Temperature.Kelvin, 1e-6);
            }
        }
    }

    [Fact]
    public void A_melts_points_move_its_heat_capacity_and_its_density()
    {
        MeasuredPoint[] points =
        [
            MeasuredPoint.Liquid(Cp(250), Kelvin(800)),
            MeasuredPoint.Liquid(MassDensity.FromKilogramsPerCubicMetre(2100), Kelvin(800)),
        ];

        var melt = Material.Create(Substance.Parse("Li2ZnCl4"), new() { MeltingPoint = Kelvin(700), Points = points });

        Near(250, melt.HeatCapacity(Kelvin(800)).JoulesPerMoleKelvin, 1e-9);
        Near(2100, melt.Density(Kelvin(800)).KilogramsPerCubicMetre, 2);
    }

    [Fact]
    public void Sublimation_uses_the_points_of_a_heat_capacity()
    {
        var molecule = Substance.FromSmiles("c1ccc2ccccc2c1CCCl");
        var known = new Conditions { SublimationEnthalpy = Joules(90_000), MeasuredAt = Kelvin(350) };

        var ofValue = Estimator.Estimate(
            Property.SublimationEnthalpy298,
            molecule,
            known with
            {
                SolidHeatCapacity = Cp(260),
            }
        );
        var ofPoint = Estimator.Estimate(
            Property.SublimationEnthalpy298,
            molecule,
            known with
            {
                Points = [Solid(260, 298.15)],
            }
        );

        Near(ofValue.Value, ofPoint.Value, 1e-6);
        Assert.DoesNotContain(ofPoint.Warnings, warning => warning.Contains("was not given"));
    }

    [Fact]
    public void A_doubtful_point_is_named()
    {
        var unused = new MaterialOptions { Points = [MeasuredPoint.Liquid(Cp(141), Kelvin(650))] };

        Warns("Is it in kJ/(mol K)?", SolidAt(Phosphate, 600, [Solid(0.15, 500)]).Warnings);
        Warns("where KNO3 is a liquid", SolidAt(Nitrate, 500, [Solid(150, 700)]).Warnings);
        Warns("are not used", HeatDuty.Between(Nitrate, Kelvin(300), Kelvin(350), unused).Warnings);
    }

    [Theory]
    [InlineData(-5, 300, RefusalKind.InvalidValue)]
    [InlineData(double.NaN, 300, RefusalKind.InvalidValue)]
    [InlineData(150, 0, RefusalKind.InvalidValue)]
    [InlineData(150, 25, RefusalKind.OutOfRange)]
    public void A_point_that_cannot_be_used_is_refused(double value, double kelvin, RefusalKind kind)
    {
        Refused(kind, () => SolidAt(Phosphate, 500, [Solid(value, kelvin)]));
        Refused(kind, () => Material.Create(Phosphate, new() { Points = [Solid(value, kelvin)] }));
    }

    [Fact]
    public void A_solids_density_leaves_the_melt_its_own()
    {
        var salt = Substance.Parse("NaNO3");
        var usual = Material.Create(salt);

        var typed = Material.Create(salt, new() { SolidDensity = MassDensity.FromKilogramsPerCubicMetre(2200) });
        var released = Material.Create(salt, new() { Density = 2200 });
        var ofMelt = Material.Create(salt, new() { MeltDensity = MassDensity.FromKilogramsPerCubicMetre(1800) });

        Assert.Equal((2200, DensityAt(usual, 650)), (DensityAt(typed, 300), DensityAt(typed, 650)));
        Assert.Equal((DensityAt(usual, 300), 1800), (DensityAt(ofMelt, 300), DensityAt(ofMelt, 650)));
        Assert.Equal(2200, DensityAt(released, 650));
        Warns("stands in for the liquid's too, which is tabulated as 1900", released.Densities[1].Warnings);

        static double DensityAt(Material material, double kelvin) =>
            Math.Round(material.Density(Kelvin(kelvin)).KilogramsPerCubicMetre, 6);
    }

    private static MeasuredPoint Solid(double value, double kelvin) => MeasuredPoint.Solid(Cp(value), Kelvin(kelvin));

    private static double WidthOf(Estimate estimate) => Math.Log(estimate.High!.Value / estimate.Low!.Value);

    private static Estimate<MolarHeatCapacity> SolidAt(
        Substance substance,
        double kelvin,
        MeasuredPoint[] points,
        Method method = null
    ) => Estimator.Estimate(Property.SolidHeatCapacity, substance, At(kelvin) with { Points = points }, method);
}

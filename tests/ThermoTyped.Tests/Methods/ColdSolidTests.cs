namespace ThermoTyped.Tests;

public class ColdSolidTests : CommandTest
{
    // One and a half times the mean error at 100 K.
    private const double Share = 0.15;

    private static readonly Substance Olivine = Substance.Parse("LiFePO4");

    // JANAF's values. These tables start at 298.15 K, and the shape was fitted to no element.
    [Theory]
    [InlineData("Al", 100, 13.00)]
    [InlineData("Al", 200, 21.34)]
    [InlineData("Cu", 100, 16.01)]
    [InlineData("Fe", 200, 21.59)]
    [InlineData("Si", 100, 7.27)]
    public void A_tabulated_solid_goes_on_below_its_table(string text, double kelvin, double expected)
    {
        var found = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse(text), At(kelvin));

        Near(expected, found.Value, Share * expected);
        Assert.InRange(expected, found.Low!.Value, found.High!.Value);
        Assert.Equal(ValueSource.Estimated, found.Source);
    }

    [Fact]
    public void A_cathode_has_about_its_measured_Cp_at_150_K()
    {
        var found = Estimator.Estimate(Property.SolidHeatCapacity, Olivine, At(150));

        Near(70, found.Value, Share * 70);
        Assert.InRange(70, found.Low!.Value, found.High!.Value);
        Near(found.Value, found.Contributions.Sum(term => term.Value), 1e-9);
        Assert.Empty(found.Warnings);
    }

    [Fact]
    public void Every_curve_falls_smoothly_on_cooling_and_is_the_estimators()
    {
        string[] others = ["LiFePO4", "CuSO4·5H2O", "Ni3Al", "HfB2", "CsPbI3", "B4C", "NaCl", "Pb", "C"];
        foreach (var substance in others.Select(formula => Substance.Parse(formula)))
        {
            var material = Material.Create(substance, new() { MinTemperature = Kelvin(100) });
            foreach (
                var kelvin in material.Plan.Segments.Select(piece => piece.Segment.Max).Where(kelvin => kelvin < 300)
            )
            {
                var cp = material.HeatCapacity(Kelvin(kelvin)).JoulesPerMoleKelvin;
                Near(cp, material.HeatCapacity(Kelvin(kelvin + 1e-9)).JoulesPerMoleKelvin, 1e-6 * cp, substance.Name);
                Near(
                    material.HeatCapacitySlope(Kelvin(kelvin)),
                    material.HeatCapacitySlope(Kelvin(kelvin + 1e-9)),
                    1e-4 * cp,
                    substance.Name
                );
            }

            for (var kelvin = 100; kelvin < 273; kelvin += 7)
            {
                var asked = Estimator.Estimate(Property.SolidHeatCapacity, substance, At(kelvin)).Value;
                Near(asked, material.HeatCapacity(Kelvin(kelvin)).JoulesPerMoleKelvin, 1e-9 * asked, substance.Name);
                Assert.True(material.HeatCapacitySlope(Kelvin(kelvin)) > 0, $"{substance} at {kelvin} K");
            }
        }
    }

    [Fact]
    public void A_material_goes_cold_only_when_asked()
    {
        Assert.Equal(Kelvin(273), Material.Create(Olivine).MinTemperature);
        Assert.Equal(Kelvin(233), Material.Create(Olivine, new() { MinTemperature = Kelvin(233) }).MinTemperature);
        Assert.Equal(Kelvin(400), Material.Create(Olivine, new() { MinTemperature = Kelvin(400) }).MinTemperature);
        Refused(RefusalKind.OutOfRange, () => Material.Create(Olivine, new() { MinTemperature = Kelvin(50) }));
    }

    [Fact]
    public void An_extrapolation_goes_only_as_far_as_was_asked()
    {
        var unasked = Material.Create(Olivine, new() { Extrapolate = true });
        var cold = Material.Create(Olivine, new() { Extrapolate = true, MinTemperature = Kelvin(50) });

        Assert.Equal((Kelvin(273), Kelvin(3000)), (unasked.MinTemperature, unasked.MaxTemperature));
        Assert.DoesNotContain(unasked.Warnings, warning => warning.Contains("extrapolation"));
        Assert.Equal((Kelvin(50), Kelvin(3000)), (cold.MinTemperature, cold.MaxTemperature));
    }

    [Fact]
    public void An_extrapolation_of_a_papers_curve_has_an_interval_that_holds_the_truth()
    {
        var found = Estimator.Estimate(
            Property.SolidHeatCapacity,
            Olivine,
            At(150) with
            {
                Extrapolate = true,
            },
            Mostafa.Method
        );

        Assert.InRange(70, found.Low!.Value, found.High!.Value);
    }

    [Theory]
    [InlineData("estimate LiFePO4 --temperature 50")]
    [InlineData("export LiFePO4 --min-temperature 50")]
    [InlineData("export LiFePO4 --min-temperature 50 --format janaf")]
    [InlineData("export LiFePO4 --max-temperature 3300 --format chemkin")]
    [InlineData("plot LiFePO4 --min-temperature 50")]
    [InlineData("heat LiFePO4 --from 50 --to 300")]
    public void Every_output_warns_of_an_extrapolation(string command)
    {
        var run = Run($"{command} --extrapolate");

        Assert.Equal((1, 0), (Run(command).Code, run.Code));
        Assert.Contains("extrapolation beyond", run.Out + run.Error);
    }

    [Fact]
    public void A_JANAF_table_starts_where_it_is_asked_to() =>
        Assert.Equal(
            "233.15",
            Run("export LiFePO4 --format janaf --min-temperature -40C").ReadRows()[0]["temperature_K"]
        );
}

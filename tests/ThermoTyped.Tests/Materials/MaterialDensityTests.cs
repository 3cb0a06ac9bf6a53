namespace ThermoTyped.Tests;

public class MaterialDensityTests
{
    private static readonly Substance Bromide = Substance.FromFormula("CsPbBr3");
    private static readonly MaterialOptions Melts = new() { MeltingPoint = Kelvin(840) };

    [Fact]
    public void Each_phase_has_the_estimators_density()
    {
        var material = Material.Create(Bromide, Melts);

        var solid = Estimator.Estimate(Property.SolidDensity, Bromide).Value;
        Assert.Equal(solid, material.Density(Kelvin(840)).KilogramsPerCubicMetre);
        foreach (var kelvin in new[] { 840.001, 917, 1111, 1340 })
        {
            var melt = Estimator.Estimate(
                Property.LiquidDensity,
                Bromide,
                At(kelvin) with
                {
                    MeltingPoint = Kelvin(840),
                }
            );
            Near(melt.Value, material.Density(Kelvin(kelvin)).KilogramsPerCubicMetre, 1e-4 * melt.Value);
        }
    }

    [Fact]
    public void Densities_are_listed_apart_from_the_thermal_pieces()
    {
        var material = Material.Create(Bromide, Melts);

        Property[] densities = [Property.SolidDensity, Property.LiquidDensity];
        Assert.Equal(densities, material.Densities.Select(estimate => estimate.Property));
        Assert.Empty(material.Estimates.Select(estimate => estimate.Property).Intersect(densities));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    public void The_heat_capacity_per_volume_is_the_density_times_that_per_kilogram(double mushyWidth)
    {
        var material = Material.Create(Bromide, Melts with { MushyWidth = mushyWidth });
        var random = new Random(1);
        double[] kelvins = [840, .. Enumerable.Range(0, 1500).Select(_ => 300 + (1000 * random.NextDouble()))];
        var densities = new double[kelvins.Length];
        double[] products = [.. kelvins];

        material.Density(kelvins, densities);
        material.HeatCapacityPerVolume(products, products);

        foreach (var (kelvin, density, product) in kelvins.Zip(densities, products))
        {
            var expected = density * material.PerKilogram().HeatCapacity(Kelvin(kelvin)).JoulesPerKilogramKelvin;
            Near(material.Density(Kelvin(kelvin)).KilogramsPerCubicMetre, density, 1e-12 * density);
            Near(expected, product, 1e-12 * expected);
            Near(expected, material.HeatCapacityPerVolume(Kelvin(kelvin)).JoulesPerCubicMetreKelvin, 1e-12 * expected);
        }
    }

    [Fact]
    public void Water_holds_four_megajoules_per_cubic_metre_and_kelvin_and_ice_floats()
    {
        var water = Material.Create(Substance.Parse("water"));

        Near(4.17e6, water.HeatCapacityPerVolume(Kelvin(298.15)).JoulesPerCubicMetreKelvin, 0.03e6);
        Near(917, water.Density(Kelvin(273)).KilogramsPerCubicMetre, 1);
    }

    [Fact]
    public void Given_densities_are_used_and_a_mushy_zone_runs_between_them()
    {
        var material = Material.Create(Bromide, Melts with { Density = 4800, LiquidDensity = 4000, MushyWidth = 20 });

        double[] densities = [500, 830, 840, 850, 1000];
        material.Density(densities, densities);

        Assert.Equal([4800, 4800, 4400, 4000, 4000], densities.Select(density => Math.Round(density, 6)));
        Assert.All(material.Densities, density => Assert.Equal(ValueSource.Given, density.Source));
    }

    [Fact]
    public void Outside_the_range_it_is_refused_or_held()
    {
        var strict = Material.Create(Bromide, Melts);
        var lenient = Material.Create(Bromide, Melts with { OutOfRange = OutOfRange.HoldEdge });

        Assert.False(strict.TryDensity(Kelvin(9000), out _, out _));
        var refusal = Assert.Throws<RefusalException>(() => strict.HeatCapacityPerVolume([300, 9000], new double[2]));
        Assert.Equal(1, refusal.Refusal.Position);
        Near(
            strict.Density(strict.MaxTemperature).KilogramsPerCubicMetre,
            lenient.Density(Kelvin(9000)).KilogramsPerCubicMetre,
            1e-9
        );
    }

    [Fact]
    public void Evaluating_allocates_nothing()
    {
        var material = Material.Create(Bromide, Melts);
        double[] kelvins = [300, 900, 500];
        var results = new double[3];

        var allocated = Allocated(() =>
        {
            material.Density(kelvins, results);
            material.HeatCapacityPerVolume(kelvins, results);
            material.HeatCapacityPerVolume(Kelvin(900));
        });

        Assert.Equal(0, allocated);
    }

    [Fact]
    public void Every_common_material_has_a_density_that_matter_can_have()
    {
        foreach (var formula in CommonFormulas())
        {
            var isMaterial = Material.TryCreate(Substance.FromFormula(formula), null, out var material, out _);
            if (isMaterial && material.Densities.All(density => density.Phase != "gas"))
            {
                Assert.InRange(material.Density(material.MinTemperature).KilogramsPerCubicMetre, 50, 23_000);
                Assert.InRange(material.Density(material.MaxTemperature).KilogramsPerCubicMetre, 50, 23_000);
            }
        }
    }
}

namespace ThermoTyped.Tests;

public class MaterialTransportTests : CommandTest
{
    private static readonly ThermalConductivity One = ThermalConductivity.FromWattsPerMetreKelvin(1);

    [Theory]
    [InlineData("Solar Salt", 500, 860)]
    [InlineData("glycerol", 295, 440)]
    [InlineData("Na", 372, 1100)]
    [InlineData("RbCl", 1000, 1400)]
    public void The_loops_follow_the_estimator_without_allocating(string text, double cold, double hot)
    {
        var substance = Substance.Parse(text);
        var material = Material.Create(substance, new() { MaxTemperature = Kelvin(hot), Extrapolate = true });
        var random = new Random(1);
        double[] kelvins = [.. Enumerable.Range(0, 200).Select(_ => double.Lerp(cold, hot, random.NextDouble()))];
        var (viscosities, conductivities) = (new double[200], new double[200]);
        Evaluate();

        var before = GC.GetAllocatedBytesForCurrentThread();
        Evaluate();

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        foreach (var (index, kelvin) in kelvins.Index())
        {
            var conditions = new Conditions { Temperature = Kelvin(kelvin) };
            Near(
                1,
                viscosities[index] / Estimator.Estimate(Property.LiquidViscosity, substance, conditions).Value,
                1e-3
            );
            Near(
                1,
                conductivities[index] / Estimator.Estimate(Property.LiquidConductivity, substance, conditions).Value,
                1e-3
            );
            Near(1, viscosities[index] / material.Viscosity(Kelvin(kelvin)).PascalSeconds, 1e-9);
        }

        void Evaluate()
        {
            material.Viscosity(kelvins, viscosities);
            material.Conductivity(kelvins, conductivities);
            material.Conductivity(Kelvin(hot));
        }
    }

    [Fact]
    public void A_material_that_lacks_one_still_builds_and_says_why()
    {
        var salt = Material.Create(Substance.Parse("KNO3"));

        Assert.False(salt.TryConductivity(Kelvin(400), out _, out var ofSolid));
        Assert.False(salt.TryViscosity(Kelvin(400), out _, out var ofViscosity));

        Assert.Contains("SolidConductivity", ofSolid.Message);
        Assert.Contains("only as a liquid", ofViscosity.Message);
        Assert.True(salt.TryConductivity(Kelvin(650), out _, out _));
        Assert.Equal(
            [Property.LiquidViscosity, Property.LiquidConductivity],
            salt.TransportEstimates.Select(estimate => estimate.Property)
        );
    }

    [Fact]
    public void Across_a_mushy_zone_the_conductivity_runs_from_the_solids_to_the_melts()
    {
        var options = new MaterialOptions
        {
            MeltingPoint = Kelvin(607),
            MushyWidth = 10,
            SolidConductivity = One,
            LiquidConductivity = One / 2,
            OutOfRange = OutOfRange.HoldEdge,
        };

        var salt = Material.Create(Substance.Parse("KNO3"), options);

        Near(1, salt.Conductivity(Kelvin(400)).WattsPerMetreKelvin, 1e-9);
        Near(0.75, salt.Conductivity(Kelvin(607)).WattsPerMetreKelvin, 1e-9);
        Near(0.5, salt.Conductivity(Kelvin(650)).WattsPerMetreKelvin, 1e-9);
        Near(salt.Viscosity(Kelvin(602)).PascalSeconds, salt.Viscosity(Kelvin(400)).PascalSeconds, 1e-12);
    }

    [Fact]
    public void Water_has_its_Prandtl_number_and_its_diffusivity()
    {
        var water = Material.Create(Substance.Parse("water"));

        // IAPWS, at 20 °C.
        Near(7.0, water.PrandtlNumber(Kelvin(293.15)), 0.1);
        Near(1.43e-7, water.ThermalDiffusivity(Kelvin(293.15)), 2e-9);
        Assert.Matches(@"Prandtl number at 293.15 K +(6\.9|7\.0)", Run("estimate water --temperature 20C").Out);
    }

    [Fact]
    public void A_data_sheet_brings_its_own_and_a_composite_has_none()
    {
        const string Table =
            "name,cp_solid,cp_liquid,melting_point,fusion_enthalpy,solid_conductivity (W/(m K)),viscosity (cP)\n"
            + "Wax,2000,2200,300,250000,0.2,4\n";
        var wax = Material.Create(Substance.Parse("Wax", catalogue: Method.FromTable("waxes", Table).Catalogue));

        Near(0.2, wax.Conductivity(Kelvin(290)).WattsPerMetreKelvin, 1e-12);
        Near(4e-3, wax.Viscosity(Kelvin(310)).PascalSeconds, 1e-12);
        Assert.False(wax.TryConductivity(Kelvin(310), out _, out _));
        var composite = Material.Combine((wax, 9), (Material.Create(Substance.Parse("Cu")), 1));
        Assert.Contains("arranged", Assert.Throws<RefusalException>(() => composite.Conductivity(Kelvin(299))).Message);
    }

    [Fact]
    public void The_commands_take_and_show_them()
    {
        var given = Run("estimate KNO3 --property solid-conductivity --conductivity 0.6W/mK --format csv")
            .ReadRows()
            .Single();
        var batch = Run(
            "batch - --property solid-conductivity",
            "formula,T,solid_conductivity\nKNO3,350,0.7@300K;0.5@400K\n"
        );
        var validated = Run(
            "validate - --property liquid-viscosity --format csv",
            "formula,T (°C),viscosity (mPa s)\nwater,20,1.002\n"
        );

        Assert.Equal(("0.6", "given"), (given["value"], given["value_source"]));
        Assert.InRange(batch.ReadValue(), 0.55, 0.62);
        Assert.InRange(Number(validated.ReadRows()[0]["mean"]), 0, 1);
        Assert.Contains("Viscosity (mPa s)", Run("plot NaNO3 FLiNaK --quantity viscosity").Out);
        Assert.Contains("--conductivity", Run("plot KNO3 --quantity solid-conductivity").Error);
    }
}

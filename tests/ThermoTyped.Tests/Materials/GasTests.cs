using ThermoTyped.Chemistry;

namespace ThermoTyped.Tests;

/// <summary>Boiling, condensing and stated states of pure substances.</summary>
public class GasTests
{
    private static readonly MaterialOptions WithGas = new() { IncludeGas = true };

    // The steam tables for water, the equations of state in CoolProp for the rest, and JANAF for sodium.
    [Theory]
    [InlineData("steam", 150, 50, -2567, 0.005)]
    [InlineData("steam", 100, 50, 209.4 - 2675.6, 0.01)]
    [InlineData("H2O(l)", 100, 150, 2776.6 - 419.1, 0.005)]
    [InlineData("ethane", 20, 60, 73, 0.02)]
    [InlineData("dry ice", -78.5, 20, 571 + 77, 0.02)]
    [InlineData("sodium", 126.85, 1126.85, (107_300 + 22_903 - 5_605) / 22.99, 0.01)]
    public void A_heat_runs_through_boiling_and_condensing(
        string text,
        double from,
        double to,
        double expected,
        double share
    ) => Near(expected, Heat(text, from, to).ValuePerKilogram / 1e3, Math.Abs(share * expected));

    [Theory]
    [InlineData("steam", 80, 150, "gas")]
    [InlineData("steam", 80, 50, "gas")]
    [InlineData("H2O(l)", 150, 200, "liquid")]
    [InlineData("H2O(l)", 150, -10, "liquid, liquid to solid, solid")]
    [InlineData("H2O(l)", -10, 120, "liquid, liquid to gas, gas")]
    [InlineData("NaCl(s)", 850, 900, "solid")]
    public void A_stated_state_is_kept_until_it_is_stable(string text, double from, double to, string phases)
    {
        var duty = Heat(text, from, to);

        Assert.Equal(phases, string.Join(", ", duty.Parts.Select(part => part.Phase).Distinct()));
        Warns("is kept a", duty.Warnings);
        Assert.DoesNotContain(duty.TypedWarnings, warning => warning.Kind == WarningKind.OtherState);
    }

    [Fact]
    public void Dry_ice_cannot_start_above_where_it_sublimes() =>
        Refused(RefusalKind.OutOfRange, () => Heat("dry ice", -70, 20), "194.7 K");

    [Fact]
    public void No_liquid_is_carried_past_its_boiling_point_in_silence()
    {
        var crossed = 0;
        foreach (
            var substance in CommonFormulas()
                .Select(formula => Substance.Parse(formula))
                .Concat(CommonSmiles().Select(Substance.FromSmiles))
        )
        {
            var data = SubstanceData.Of(substance, Method.Recommended);
            var options = new MaterialOptions { MeltingPoint = data.Melting?.Temperature, Extrapolate = true };
            if (
                data.BoilingPoint is { } kelvin
                && HeatDuty.TryBetween(substance, Kelvin(kelvin - 5), Kelvin(kelvin + 5), options, out var duty, out _)
            )
            {
                crossed++;
                var warns = duty.TypedWarnings.Any(warning => warning.Kind == WarningKind.PastBoiling);
                Assert.True(warns != (duty.Parts[^1].Phase == "gas"), $"{substance}");
            }
        }

        Assert.True(crossed > 400, $"{crossed}");
    }

    // 3-Ethylheptane boils at 416 K, and no table of ours has it.
    [Theory]
    [InlineData(330, false)]
    [InlineData(420, true)]
    public void An_estimated_boiling_point_warns_whatever_else_is_given(double kelvin, bool warns)
    {
        var molecule = Substance.FromSmiles("CCCCC(CC)CC");
        var options = new MaterialOptions { MeltingPoint = Kelvin(158) };

        var duty = HeatDuty.Between(molecule, Kelvin(300), Kelvin(kelvin), options);
        var liquid = Estimator.Estimate(Property.LiquidHeatCapacity, molecule, At(kelvin));

        Assert.Equal(warns, duty.Warnings.Any(warning => warning.Contains("may have boiled")));
        Assert.Equal(warns, liquid.Warnings.Any(warning => warning.Contains("may have boiled")));
    }

    [Fact]
    public void A_material_has_its_gas_only_by_the_option()
    {
        var water = Substance.Parse("water");
        var boiling = Material.Create(water, WithGas);
        var onPlateau =
            (boiling.Enthalpy(Kelvin(373.15)).JoulesPerMole + boiling.Enthalpy(Kelvin(373.15 + 1e-9)).JoulesPerMole)
            / 2;

        Assert.Equal(1, Material.Create(water).LiquidFraction(Kelvin(400)));
        Assert.Equal([0, 1, 0], new[] { 260.0, 300, 400 }.Select(kelvin => boiling.LiquidFraction(Kelvin(kelvin))));
        Near(373.15, boiling.State(Joules(onPlateau)).Temperature.Kelvin, 1e-9);
        Near(0.5, boiling.State(Joules(onPlateau)).LiquidFraction, 1e-6);
        Warns("boils", Material.Create(water, new() { MaxTemperature = Kelvin(450) }).Warnings);
    }

    [Fact]
    public void A_gas_has_its_ideal_density()
    {
        var air = Substance.Parse("air");
        var material = Material.Create(air);
        double[] kelvins = [.. Enumerable.Range(0, 40).Select(step => 273.15 + (50 * step))];
        var perVolume = new double[kelvins.Length];

        material.HeatCapacityPerVolume(kelvins, perVolume);

        // IUPAC's standard air.
        Near(1.2754, Estimator.Estimate(Property.GasDensity, air, At(273.15)).Value, 0.001);
        Near(1.2754 / 4, material.Density(Kelvin(4 * 273.15)).KilogramsPerCubicMetre, 0.001);
        Near(1.2754 * 1005, perVolume[0], 5);
        Near(material.HeatCapacityPerVolume(Kelvin(kelvins[30])).JoulesPerCubicMetreKelvin, perVolume[30], 1e-6);
    }

    [Theory]
    [InlineData("LiFePO4", 25, 200, "solid", false)]
    [InlineData("LiFePO4", 25, 1100, "solid", true)]
    [InlineData("LiFePO4", 25, 2000, "solid, solid to liquid, liquid", false)]
    [InlineData("RbClO3", 900, 1000, "liquid", false)]
    [InlineData("LiFePO4(l)", 1100, 1200, "liquid", false)]
    public void An_estimated_melting_point_decides_the_state_outside_its_interval(
        string text,
        double from,
        double to,
        string phases,
        bool isInDoubt
    )
    {
        var duty = Heat(text, from, to);
        var doubts = duty.TypedWarnings.Where(warning => warning.Weight == WarningWeight.Serious).ToList();

        Assert.Equal(phases, string.Join(", ", duty.Parts.Select(part => part.Phase).Distinct()));
        Assert.Equal(isInDoubt ? [Remedy.UseEstimatedMeltingPoint] : [], doubts.Select(doubt => doubt.Remedy));
    }

    [Fact]
    public void An_isotopes_compound_follows_its_common_twin()
    {
        var heavyWater = Heat("D2O", 20, 60);

        // IAPWS has 4.23 kJ/(kg K) and 1105 kg/m³.
        Assert.Equal([("liquid", ValueSource.Estimated)], heavyWater.Parts.Select(part => (part.Phase, part.Source)));
        Assert.InRange(4.23 * 20.028 * 40, heavyWater.Low!.Value, heavyWater.High!.Value);
        Near(1105, heavyWater.Density!.Value, 10);
        Assert.Contains(Heat("LiD", 25, 800).Parts, part => part.Phase == "solid to liquid");
    }

    [Fact]
    public void A_refusal_for_range_names_extrapolation_where_that_goes_on()
    {
        Refused(RefusalKind.OutOfRange, () => Heat("Therminol VP-1", 293, 393), "extrapolat");

        var duty = HeatDuty.Between(
            Substance.Parse("Therminol VP-1"),
            Kelvin(566.15),
            Kelvin(666.15),
            new() { Extrapolate = true }
        );

        Warns("boils", duty.Warnings);
    }

    private static HeatDuty Heat(string text, double from, double to) =>
        HeatDuty.Between(Substance.Parse(text), Temperature.FromCelsius(from), Temperature.FromCelsius(to));
}

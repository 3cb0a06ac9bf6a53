namespace ThermoTyped.Tests;

public class DopedHostTests
{
    // Each is a formula with the dose x in it.
    private static readonly Dictionary<string, Func<double, string>> Series = new()
    {
        ["Li2SO4"] = x => Write($"Li{2 - (2 * x)}Na{2 * x}SO4"),
        ["ZrO2"] = x => Write($"Zr{1 - x}Y{x}O{2 - (x / 2)}"),
        ["NaCl"] = x => Write($"NaCl{1 - x}Br{x}"),
        // Counts that are nearer than this are taken for the host's own, rounded.
        ["UO2"] = x => Write($"UO{2.0003 + x}"),
        ["Fe"] = x => Write($"Fe{1 - x}Ni{x}"),
    };

    public static TheoryData<string> Hosts => [.. Series.Keys];

    [Theory]
    [MemberData(nameof(Hosts))]
    public void A_trace_leaves_every_property_and_its_interval_as_the_hosts(string host)
    {
        foreach (var property in Property.All)
        {
            if (Ask(property, host) is { State: not "gas" } pure && Ask(property, Series[host](1e-7)) is var doped)
            {
                Assert.NotNull(doped);
                var tolerance = 1e-3 * (Math.Abs(pure.Value) + 100);
                Near(pure.Value, doped.Value, tolerance, $"{property}");
                Near(pure.High, doped.High, 10 * tolerance, $"high end of {property}");
            }
        }
    }

    [Theory]
    [MemberData(nameof(Hosts))]
    public void Every_property_is_continuous_in_the_dose(string host)
    {
        foreach (var property in Property.All)
        {
            var values = Enumerable.Range(1, 220).Select(step => Ask(property, Series[host](step / 1000.0))).ToList();
            foreach (var (before, after) in values.Zip(values.Skip(1)).Where(pair => pair.First is not null))
            {
                var tolerance = 0.02 * Math.Max(Math.Abs(before.Value), Math.Abs(values[^1]?.Value ?? 0));
                Near(before.Value, after.Value, tolerance, $"{property}");
            }
        }
    }

    [Fact]
    public void A_transition_stays_at_a_small_dose_and_fades_with_no_step()
    {
        var heats = Enumerable.Range(0, 125).Select(step => HeatOf(Series["Li2SO4"](1e-6 + (step / 500.0)))).ToList();

        Near(HeatOf("Li2SO4").ValuePerKilogram, heats[0].ValuePerKilogram, 10);
        Warns("tabulated Li2SO4, plus the estimated change. A dopant can move or remove", heats[0].Warnings);
        Assert.All(heats.Zip(heats.Skip(1)), pair =>
            Near(pair.First.ValuePerKilogram, pair.Second.ValuePerKilogram, 10_000)
        );
        Assert.Equal("fitted", heats[^1].Parts.Single().Method);

        static HeatDuty HeatOf(string formula) =>
            HeatDuty.Between(Substance.Parse(formula), Temperature.FromCelsius(500), Temperature.FromCelsius(650));
    }

    [Fact]
    public void A_material_melts_as_its_host_does_and_agrees_with_the_estimator()
    {
        var doped = Substance.Parse("Na0.99K0.01Cl");

        var material = Material.Create(doped);

        Near(1074, material.MeltingPoint!.Value.Kelvin, 15);
        Near(
            Estimator.Estimate(Property.SolidHeatCapacity, doped, At(700)).Value,
            material.HeatCapacity(Kelvin(700)).JoulesPerMoleKelvin,
            1e-9
        );
        Near(
            Estimator.Estimate(Property.LiquidHeatCapacity, doped, At(1200)).Value,
            material.HeatCapacity(Kelvin(1200)).JoulesPerMoleKelvin,
            1e-9
        );
    }

    [Theory]
    [InlineData("Li19Na(SO4)10", true)]
    [InlineData("Ca5(PO4)3Br", false)]
    [InlineData("CuSO4.4H2O", false)]
    [InlineData("SF5.9Cl0.1", false)]
    public void Only_a_solid_that_may_be_the_same_crystal_is_a_host(string formula, bool hasHost)
    {
        var estimate = Estimator.Estimate(Property.SolidHeatCapacity, Substance.Parse(formula));

        Assert.Equal(hasHost, estimate.Method.Contains("reference"));
    }

    [Fact]
    public void Counts_may_be_padded_with_zeros() =>
        Assert.Equal(Substance.Parse("Ni0.8Cr0.2"), Substance.Parse("Ni0.80Cr0.20"));

    [Fact]
    public void A_users_table_can_be_the_host()
    {
        var table = Method.FromTable("lab", "formula,state,from_K,to_K,a\nLiFePO4,solid,298.15,800,140\n");

        Near(
            140,
            Estimator
                .Estimate(Property.SolidHeatCapacity, Substance.Parse("LiFe0.999Mn0.001PO4"), At(400), table)
                .Value,
            0.05
        );
    }

    private static string Write(FormattableString formula) =>
        string.Format(
            System.Globalization.CultureInfo.InvariantCulture,
            formula.Format,
            [.. formula.GetArguments().Select(count => (object)Math.Round((decimal)(double)count, 9))]
        );

    private static Found Ask(Property property, string formula)
    {
        var conditions = At(property == Property.SolidHeatCapacity ? 700 : 3200) with { EstimateMeltingPoint = true };
        return Estimator.TryEstimate(property, Substance.Parse(formula), out var estimate, out _, conditions)
            ? new(estimate.Value, estimate.High ?? estimate.Value, estimate.Phase)
            : null;
    }

    private sealed record Found(double Value, double High, string State);
}

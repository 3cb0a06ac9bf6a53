using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class MaterialTests
{
    private static readonly MaterialOptions Papers = new()
    {
        MeltingPoint = Kelvin(580),
        Methods = [Mostafa.Method, Williams.Method],
    };
    private static readonly Salt Nitrate = Na[1] + NO3[1];

    [Fact]
    public void H_and_S_step_at_the_melting_point_and_G_does_not()
    {
        var material = Material.Create(Nitrate, Papers);
        var solid = material.Evaluate(Kelvin(580));
        var melt = material.Evaluate(Kelvin(580 + 1e-9));
        var heat = Williams.EnthalpyOfMelting(Nitrate, Kelvin(580)).JoulesPerMole;
        Near(heat, melt.Enthalpy.JoulesPerMole - solid.Enthalpy.JoulesPerMole, 1e-5);
        Near(heat / 580, melt.Entropy.JoulesPerMoleKelvin - solid.Entropy.JoulesPerMoleKelvin, 1e-8);
        Assert.Equal(Williams.LiquidHeatCapacity(Nitrate), melt.HeatCapacity);
        var plateau = material.State(Joules(solid.Enthalpy.JoulesPerMole + (heat / 4)));
        Near(580, plateau.Temperature.Kelvin, 0);
        Near(0.25, plateau.LiquidFraction, 1e-12);
    }

    [Fact]
    public void Temperature_inverts_enthalpy_on_both_sides_for_every_salt_of_both_papers()
    {
        double[] kelvins = [.. Enumerable.Range(0, 81).Select(i => 273 + (10.0 * i))];
        var values = new double[kelvins.Length];
        var fractions = new double[kelvins.Length];
        var salts = MostafaSalts()
            .Where(row =>
                Williams.TryEntropyOfMelting(row.Salt, out _, out _)
                && Williams.TryLiquidHeatCapacity(row.Salt, out _, out _)
            )
            .ToList();
        Assert.True(salts.Count > 400);
        Assert.All(salts, row =>
        {
            var material = Material.Create(row.Salt, Papers with { MeltingPoint = Kelvin(700) });
            material.Enthalpy(kelvins, values);
            Near(1073, material.State(Joules(values[^1])).Temperature.Kelvin, 1e-9, row.Formula);
            material.State(values, values, fractions);
            Assert.All(kelvins.Index(), t => Near(t.Item, values[t.Index], 1e-9, row.Formula));
            Assert.Equal(kelvins.Select(t => t > 700 ? 1.0 : 0), fractions);
        });
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void Cells_of_mingled_phases_get_the_scalar_state_and_the_first_bad_one_is_named(double mushy)
    {
        var options = Papers with { MushyWidth = mushy, Transitions = [new(Kelvin(549), Joules(4000))] };
        var strict = Material.Create(Nitrate, options);
        var held = Material.Create(Nitrate, options with { OutOfRange = OutOfRange.HoldEdge });
        var random = new Random(4);
        foreach (var length in new[] { 1, 17, 255, 256, 257, 1000 })
        {
            double[] enthalpies = [.. Enumerable.Range(0, length).Select(_ => (120_000 * random.NextDouble()) - 4000)];
            double[] kelvins = [.. enthalpies];
            var fractions = new double[length];
            held.State(kelvins, kelvins, fractions);
            for (var cell = 0; cell < length; cell++)
            {
                var expected = held.State(Joules(enthalpies[cell]));
                Near(expected.Temperature.Kelvin, kelvins[cell], 1e-9);
                Assert.Equal(expected.LiquidFraction, fractions[cell]);
            }
            enthalpies[^1] = double.NaN;
            Assert.False(strict.TryState(enthalpies, kelvins, fractions, out var refusal));
            var firstBad = Array.FindIndex(enthalpies, h => !strict.TryState(Joules(h), out _, out _));
            Assert.Equal(firstBad, refusal.Position);
        }
    }

    [Fact]
    public void A_mushy_zone_spreads_the_same_heat()
    {
        var sharp = Material.Create(Nitrate, Papers);
        var mushy = Material.Create(Nitrate, Papers with { MushyWidth = 10 });
        Assert.All([400, 575, 585, 900], t =>
            Near(sharp.Enthalpy(Kelvin(t)).JoulesPerMole, mushy.Enthalpy(Kelvin(t)).JoulesPerMole, 1e-7)
        );
        var state = mushy.State(mushy.Enthalpy(Kelvin(577.5)));
        Near(577.5, state.Temperature.Kelvin, 1e-9);
        Near(0.25, state.LiquidFraction, 1e-9);
    }

    [Fact]
    public void Measured_pieces_and_transitions_replace_estimates()
    {
        HeatCapacityCurve Flat(double cp) =>
            HeatCapacityCurve.Create(new() { Constant = cp }, Kelvin(200), Kelvin(900), Nitrate.MolarMass);
        var material = Material.Create(
            Nitrate,
            Papers with
            {
                Solid = Flat(100),
                Liquid = Flat(140),
                EnthalpyOfMelting = Joules(15_000),
                Transitions = [new(Kelvin(549), Joules(4000), Flat(120))],
            }
        );
        Assert.Empty(material.Estimates);
        Near(
            (100 * (549 - 298.15)) + 4000 + (120 * 31) + 15_000 + (140 * 20),
            material.Enthalpy(Kelvin(600)).JoulesPerMole,
            1e-7
        );
        Assert.Equal(new(Kelvin(549), 0), material.State(Joules((100 * (549 - 298.15)) + 2000)));
    }

    [Fact]
    public void A_published_curve_is_checked_when_the_material_is_built()
    {
        Refused(RefusalKind.Unphysical, () => ByMostafa("NpO2", meltingKelvin: 2000), "negative");
        Warns("runs away", ByMostafa("MoF5", meltingKelvin: 900).Warnings);

        static Material ByMostafa(string formula, double meltingKelvin) =>
            Material.Create(
                Salt.Parse(formula),
                new() { MeltingPoint = Kelvin(meltingKelvin), Methods = [Mostafa.Method] }
            );
    }

    [Fact]
    public void An_organic_liquid_works_over_its_range()
    {
        var hexane = Molecule.FromSmiles("CCCCCC");
        var material = Material.Create(hexane, new() { Methods = [Missenard.Method] });
        Assert.All([248.15, 300, 373.15], t =>
        {
            Near(
                Missenard.HeatCapacity(hexane, Kelvin(t)).JoulesPerMoleKelvin,
                material.HeatCapacity(Kelvin(t)).JoulesPerMoleKelvin,
                1e-9
            );
            Near(t, material.State(material.Enthalpy(Kelvin(t))).Temperature.Kelvin, 1e-9);
        });
        Refused(RefusalKind.OutOfRange, () => material.Enthalpy(Kelvin(400)));
    }

    [Fact]
    public void FLiNaK_is_the_weighted_sum_of_its_salts()
    {
        (Substance Salt, double Share)[] parts = [(Li[1] + F[1], 46.5), (Na[1] + F[1], 11.5), (K[1] + F[1], 42)];
        static double H(Substance substance) =>
            Material.Create(substance, new() { MeltingPoint = Kelvin(727) }).Enthalpy(Kelvin(900)).JoulesPerMole;
        Near(parts.Sum(part => part.Share / 100 * H(part.Salt)), H(Substance.Mix(MixtureBasis.Moles, parts)), 1e-6);
    }

    [Fact]
    public void One_material_serves_many_threads()
    {
        var material = Material.Create(Nitrate, Papers).PerKilogram();
        Parallel.For(0, 64, seed =>
        {
            var random = new Random(seed);
            double[] kelvins = [.. Enumerable.Range(0, 5000).Select(_ => 300 + (700 * random.NextDouble()))];
            var back = new double[kelvins.Length];
            material.Enthalpy(kelvins, back);
            material.Temperature(back, back);
            Near(0, kelvins.Zip(back, (a, b) => Math.Abs(a - b)).Max(), 1e-9);
        });
    }
}

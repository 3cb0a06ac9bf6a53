namespace ThermoTyped.Tests;

/// <summary>
/// Seeded combinations of the options. The identities of thermodynamics and the scalar calls are the oracle.
/// </summary>
public class RandomMaterialTests
{
    private static readonly string[] Names =
    [
        "Fe",
        "KNO3",
        "SiO2",
        "LiFePO4",
        "CsPbBr3",
        "Solar Salt",
        "octadecane",
        "water",
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Every_material_that_builds_obeys_the_identities(int seed)
    {
        var random = new Random(seed);
        var built = 0;
        for (var round = 0; round < 60; round++)
        {
            var substance = Substance.Parse(Names[random.Next(Names.Length)]);
            if (Material.TryCreate(substance, RandomOptions(random, substance), out var material, out _))
            {
                built++;
                var kelvins = Mesh(random, material);
                SpansAgreeWithScalars(material, kelvins);
                StatesInvertEnthalpies(material, kelvins, random);
                SlopesAreTheHeatCapacity(material, kelvins[..20]);
            }
        }

        Assert.InRange(built, 25, 60);
    }

    [Theory]
    [InlineData("Fe")]
    [InlineData("KNO3")]
    public void In_a_mingled_span_the_first_bad_value_is_named_and_nothing_is_allocated(string formula)
    {
        var material = Material.Create(Substance.Parse(formula));
        var random = new Random(5);
        double[] kelvins = [.. Enumerable.Range(0, 3000).Select(_ => 300 + (2000 * random.NextDouble()))];
        var (cp, h, s) = (new double[3000], new double[3000], new double[3000]);

        var allocated = Allocated(() =>
        {
            material.Evaluate(kelvins, cp, h, s);
            material.State(h, cp, s);
        });

        Assert.Equal(0, allocated);
        foreach (var (index, bad) in new[] { (2999, 0), (1500, double.NaN), (1024, 1e5), (3, -1) })
        {
            kelvins[index] = bad;
            Assert.False(material.TryEvaluate(kelvins, cp, h, s, out var refusal));
            Assert.Equal(index, refusal.Position);
            Assert.Equal(index, Assert.Throws<RefusalException>(() => material.Enthalpy(kelvins, h)).Refusal.Position);
            Assert.Equal(
                index,
                Assert.Throws<RefusalException>(() => material.LiquidFraction(kelvins, h)).Refusal.Position
            );
        }
    }

    private static MaterialOptions RandomOptions(Random random, Substance substance)
    {
        bool Sometimes() => random.Next(3) == 0;
        Temperature Between(double low, double high) => Kelvin(low + ((high - low) * random.NextDouble()));
        HeatCapacityCurve Curve() =>
            HeatCapacityCurve.Create(
                Sometimes()
                    ? new()
                    {
                        Constant = 150,
                        Linear = 0.02,
                        InverseSquare = -4e5,
                    }
                    : new()
                    {
                        Constant = 200,
                        Cube = 1e-9,
                        InverseRoot = -600,
                        Inverse = 900,
                        InverseRootCubed = -2e4,
                    },
                Sometimes() ? Between(200, 500) : Kelvin(200),
                Kelvin(2500),
                substance.MolarMass
            );

        var transitions = Enumerable.Range(0, Sometimes() ? random.Next(12) : 0);
        return new()
        {
            MeltingPoint = Sometimes() ? null : Between(280, substance.IsOrganic ? 400 : 1500),
            EstimateMeltingPoint = Sometimes(),
            Solid = Sometimes() ? Curve() : null,
            Liquid = Sometimes() ? Curve() : null,
            Transitions =
            [
                .. transitions.Select(_ => new SolidTransition(
                    Between(300, 600),
                    Joules(500),
                    Sometimes() ? Curve() : null
                )),
            ],
            MushyWidth = Sometimes() ? 20 * random.NextDouble() : 0,
            MinTemperature = Sometimes() ? Between(100, 700) : null,
            MaxTemperature = Sometimes() ? Between(250, 2000) : null,
            OutOfRange = Sometimes() ? OutOfRange.HoldEdge : OutOfRange.Refuse,
            Extrapolate = Sometimes(),
        };
    }

    /// <summary>Mingled cells, then a smooth stretch, then each boundary between pieces.</summary>
    private static double[] Mesh(Random random, Material material)
    {
        var stray = material.Plan.Options.OutOfRange == OutOfRange.HoldEdge ? 30 : 0;
        var (min, max) = (material.MinTemperature.Kelvin - stray, material.MaxTemperature.Kelvin + stray);
        var mingled = Enumerable
            .Range(0, random.Next(20, 1300))
            .Select(_ => double.Lerp(min, max, random.NextDouble()));
        var smooth = Enumerable.Range(0, 500).Select(i => double.Lerp(min, max, i / 500.0));
        var ends = material.Plan.Segments.Select(piece => piece.Segment.Max);
        return [.. mingled, .. smooth, .. ends.SelectMany(end => Enumerable.Repeat(end, 9))];
    }

    private static void SpansAgreeWithScalars(Material material, double[] kelvins)
    {
        var (cp, s, slopes, molten) = (Like(kelvins), Like(kelvins), Like(kelvins), Like(kelvins));
        double[] h = [.. kelvins];
        material.Evaluate(h, cp, h, s);
        material.HeatCapacitySlope(kelvins, slopes);
        material.LiquidFraction(kelvins, molten);
        for (var i = 0; i < kelvins.Length; i++)
        {
            var temperature = Kelvin(kelvins[i]);
            var point = material.Evaluate(temperature);
            Near(point.HeatCapacity.JoulesPerMoleKelvin, cp[i], 1e-9 * cp[i]);
            Near(point.Enthalpy.JoulesPerMole, h[i], 1e-9 * kelvins[i] * cp[i]);
            Near(point.Entropy.JoulesPerMoleKelvin, s[i], 1e-9 * cp[i]);
            Near(material.HeatCapacitySlope(temperature), slopes[i], 1e-9);
            Near(material.LiquidFraction(temperature), molten[i], 0);
        }
    }

    private static void StatesInvertEnthalpies(Material material, double[] kelvins, Random random)
    {
        var (enthalpies, back, molten) = (Like(kelvins), Like(kelvins), Like(kelvins));
        material.Enthalpy(kelvins, enthalpies);
        material.State(enthalpies, back, molten);
        for (var i = 0; i < kelvins.Length; i++)
        {
            Near(kelvins[i], back[i], 1e-8);
            Near(material.LiquidFraction(Kelvin(kelvins[i])), molten[i], 1e-8);
        }

        // Enthalpies at random also land on the plateaus, where a span must be exact.
        var (low, high) = (enthalpies.Min(), enthalpies.Max());
        var steps = material.Plan.Segments.Select(piece => piece.Segment.Max).ToHashSet();
        enthalpies = Array.ConvertAll(kelvins, _ => double.Lerp(low, high, random.NextDouble()));
        material.Temperature(enthalpies, back);
        for (var i = 0; i < kelvins.Length; i++)
        {
            var expected = material.State(Joules(enthalpies[i])).Temperature.Kelvin;
            Near(expected, back[i], steps.Contains(expected) ? 0 : 1e-8);
        }
    }

    /// <summary>Cp = dH/dT = T dS/dT.</summary>
    private static void SlopesAreTheHeatCapacity(Material material, double[] kelvins)
    {
        const double Step = 1e-4;
        foreach (var kelvin in kelvins)
        {
            var colder = material.Evaluate(Kelvin(kelvin - Step));
            var hotter = material.Evaluate(Kelvin(kelvin + Step));
            var cp = material.HeatCapacity(Kelvin(kelvin)).JoulesPerMoleKelvin;
            Near(cp, (hotter.Enthalpy.JoulesPerMole - colder.Enthalpy.JoulesPerMole) / (2 * Step), 1e-4 * cp);
            Near(
                cp,
                kelvin * (hotter.Entropy.JoulesPerMoleKelvin - colder.Entropy.JoulesPerMoleKelvin) / (2 * Step),
                1e-4 * cp
            );
            var slope =
                (hotter.HeatCapacity.JoulesPerMoleKelvin - colder.HeatCapacity.JoulesPerMoleKelvin) / (2 * Step);
            Near(material.HeatCapacitySlope(Kelvin(kelvin)), slope, 1e-4);
        }
    }

    private static double[] Like(double[] values) => new double[values.Length];
}

using MathNet.Numerics;
using static ThermoTyped.Ions;

namespace ThermoTyped.Tests;

public class CurveTests
{
    private static readonly HeatCapacityCurve Hematite = Mostafa.Curve(Fe.III[2] + O[3]);

    private static readonly HeatCapacityCurve Handbook = HeatCapacityCurve.Create(
        new()
        {
            Constant = 150,
            Linear = 0.01,
            Square = -2e-6,
            Cube = 1e-9,
            InverseRoot = -400,
            Inverse = 900,
            InverseRootCubed = -7000,
            InverseSquare = -2e6,
        },
        Kelvin(273),
        Kelvin(2000),
        MolarMass.FromGramsPerMole(100)
    );

    private delegate void Kernel(ReadOnlySpan<double> input, Span<double> results);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_integrals_and_the_slope_agree_with_numerical_ones(bool measured)
    {
        var curve = measured ? Handbook : Hematite;
        double At(double t) => curve.HeatCapacity(Kelvin(t)).JoulesPerMoleKelvin;
        double H(double t) => curve.Enthalpy(Kelvin(t)).JoulesPerMole;
        double S(double t) => curve.Entropy(Kelvin(t)).JoulesPerMoleKelvin;
        static double Slope(Func<double, double> f, double t) => (f(t + 0.01) - f(t - 0.01)) / 0.02;
        Assert.All([280, 500, 1234.5, 1999], t =>
        {
            Near(Integrate.GaussLegendre(At, 298.15, t, 64), H(t), 1e-7);
            Near(Integrate.GaussLegendre(x => At(x) / x, 298.15, t, 64), S(t), 1e-10);
            Near(At(t), Slope(H, t), 1e-6);
            Near(At(t), t * Slope(S, t), 1e-6);
            Near(Slope(At, t), curve.HeatCapacitySlope(Kelvin(t)), 1e-8);
            Near((H(t) - H(400)) / (t - 400), curve.MeanHeatCapacity(Kelvin(400), Kelvin(t)).JoulesPerMoleKelvin, 1e-9);
            Near(
                H(t) / curve.MolarMass.KilogramsPerMole,
                curve.PerKilogram().Enthalpy(Kelvin(t)).JoulesPerKilogram,
                1e-6
            );
        });
    }

    [Fact]
    public void Shomate_constants_are_read_as_NIST_prints_them()
    {
        var curve = HeatCapacityCurve.Create(
            CurveTerms.Shomate(50, 6, -2, 10, -0.2),
            Kelvin(298),
            Kelvin(1000),
            MolarMass.FromGramsPerMole(58)
        );
        Near(
            50 + (6 * 0.5) - (2 * 0.25) + (10 * 0.125) - (0.2 / 0.25),
            curve.HeatCapacity(Kelvin(500)).JoulesPerMoleKelvin,
            1e-12
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Spans_equal_scalars_at_every_length_and_in_place(bool measured)
    {
        var (curve, random) = (measured ? Handbook : Hematite, new Random(3));
        for (var length = 0; length <= 67; length++)
        {
            double[] kelvins = [.. Enumerable.Range(0, length).Select(_ => 273 + (1727 * random.NextDouble()))];
            var all = new[] { new double[length], new double[length], new double[length] };
            curve.Evaluate(kelvins, all[0], all[1], all[2]);
            foreach (
                var (kernel, scalar) in new (Kernel, Func<Temperature, double>)[]
                {
                    (curve.HeatCapacity, t => curve.HeatCapacity(t).JoulesPerMoleKelvin),
                    (curve.Enthalpy, t => curve.Enthalpy(t).JoulesPerMole),
                    (curve.Entropy, t => curve.Entropy(t).JoulesPerMoleKelvin),
                    (curve.HeatCapacitySlope, curve.HeatCapacitySlope),
                    (
                        (input, results) => curve.MeanHeatCapacity(Kelvin(273), input, results),
                        t => curve.MeanHeatCapacity(Kelvin(273), t).JoulesPerMoleKelvin
                    ),
                    ((_, results) => all[0].CopyTo(results), t => curve.HeatCapacity(t).JoulesPerMoleKelvin),
                    ((_, results) => all[1].CopyTo(results), t => curve.Enthalpy(t).JoulesPerMole),
                    ((_, results) => all[2].CopyTo(results), t => curve.Entropy(t).JoulesPerMoleKelvin),
                    ((_, results) => curve.Temperature(all[1], results), t => t.Kelvin),
                }
            )
            {
                double[] inPlace = [.. kelvins];
                kernel(inPlace, inPlace);
                Assert.All(kelvins.Zip(inPlace), pair => Near(scalar(Kelvin(pair.First)), pair.Second, 1e-9));
            }
        }
    }

    [Fact]
    public void Short_or_partly_overlapping_spans_are_an_error()
    {
        var kelvins = Enumerable.Repeat(500.0, 40).ToArray();
        Assert.Throws<ArgumentException>(() => Hematite.HeatCapacity(kelvins, new double[39]));
        Assert.Throws<ArgumentException>(() => Hematite.Enthalpy(kelvins.AsSpan(0, 30), kelvins.AsSpan(1)));
        Assert.Throws<ArgumentException>(() => Hematite.Evaluate(kelvins, kelvins, kelvins, new double[40]));
    }

    [Theory]
    [InlineData(2001)]
    [InlineData(-300)]
    [InlineData(double.NaN)]
    public void The_first_bad_index_is_reported(double bad) => Assert.All(Enumerable.Range(0, 50), index =>
        {
            double[] kelvins = [.. Enumerable.Range(0, 50).Select(i => i == index || i == 49 ? bad : 500)];
            Assert.Equal(
                index,
                Assert.Throws<RefusalException>(() => Hematite.Entropy(kelvins, new double[50])).Refusal.Position
            );
            Assert.False(
                Hematite.TryTemperature(
                    [.. kelvins.Select(t => t == 500 ? 0 : 1e6 * t)],
                    new double[50],
                    out var refusal
                )
            );
            Assert.Equal(index, refusal.Position);
        });

    [Fact]
    public void Holding_the_edge_keeps_H_continuous_and_invertible()
    {
        var held = Hematite.With(OutOfRange.HoldEdge);
        var edge = Hematite.Evaluate(Kelvin(2000));
        Assert.Equal(edge.HeatCapacity, held.HeatCapacity(Kelvin(5000)));
        Near(
            edge.Enthalpy.JoulesPerMole + (100 * edge.HeatCapacity.JoulesPerMoleKelvin),
            held.Enthalpy(Kelvin(2100)).JoulesPerMole,
            1e-8
        );
        Assert.All([1, 272, 2001, 1e5], t => Near(t, held.Temperature(held.Enthalpy(Kelvin(t))).Kelvin, 1e-9));
    }

    [Fact]
    public void Span_calls_allocate_nothing()
    {
        double[] kelvins = [.. Enumerable.Range(300, 1001).Select(t => (double)t)],
            a = new double[1001],
            b = new double[1001],
            c = new double[1001];
        var material = Material.Create(
            Na[1] + NO3[1],
            new() { MeltingPoint = Kelvin(580), OutOfRange = OutOfRange.HoldEdge }
        );
        Assert.Equal(
            0,
            Allocated(() =>
            {
                Hematite.HeatCapacity(kelvins, a);
                Hematite.Evaluate(kelvins, a, b, c);
                Hematite.Temperature(b, a);
                material.Enthalpy(kelvins, a);
                material.State(a, b, c);
                material.State(Joules(40_000));
            })
        );
    }
}

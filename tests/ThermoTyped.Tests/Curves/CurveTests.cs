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
        var curve = measured ? Handbook : Hematite;
        var random = new Random(3);
        for (var length = 0; length <= 67; length++)
        {
            double[] kelvins = [.. Enumerable.Range(0, length).Select(_ => 273 + (1727 * random.NextDouble()))];
            AssertInPlace(kelvins, curve.HeatCapacity, HeatCapacity);
            AssertInPlace(kelvins, curve.Enthalpy, Enthalpy);
            AssertInPlace(kelvins, curve.Entropy, Entropy);
            AssertInPlace(kelvins, curve.HeatCapacitySlope, curve.HeatCapacitySlope);
            AssertInPlace(kelvins, (input, results) => curve.MeanHeatCapacity(Kelvin(273), input, results), Mean);

            var heatCapacities = new double[length];
            var enthalpies = new double[length];
            var entropies = new double[length];
            curve.Evaluate(kelvins, heatCapacities, enthalpies, entropies);
            AssertEach(kelvins, heatCapacities, HeatCapacity);
            AssertEach(kelvins, enthalpies, Enthalpy);
            AssertEach(kelvins, entropies, Entropy);

            curve.Temperature(enthalpies, enthalpies);
            AssertEach(kelvins, enthalpies, t => t.Kelvin);
        }

        double HeatCapacity(Temperature t) => curve.HeatCapacity(t).JoulesPerMoleKelvin;
        double Enthalpy(Temperature t) => curve.Enthalpy(t).JoulesPerMole;
        double Entropy(Temperature t) => curve.Entropy(t).JoulesPerMoleKelvin;
        double Mean(Temperature t) => curve.MeanHeatCapacity(Kelvin(273), t).JoulesPerMoleKelvin;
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
    public void The_first_bad_index_is_reported(double badKelvin)
    {
        const int Length = 50;
        var results = new double[Length];
        for (var index = 0; index < Length; index++)
        {
            var kelvins = Spoilt(good: 500, bad: badKelvin, index);
            var refused = Assert.Throws<RefusalException>(() => Hematite.Entropy(kelvins, results));
            Assert.Equal(index, refused.Refusal.Position);

            var enthalpies = Spoilt(good: 0, bad: 1e6 * badKelvin, index);
            Assert.False(Hematite.TryTemperature(enthalpies, results, out var refusal));
            Assert.Equal(index, refusal.Position);
        }

        // The last value is bad too, so that naming any bad index would not do.
        static double[] Spoilt(double good, double bad, int index)
        {
            var values = Enumerable.Repeat(good, Length).ToArray();
            values[index] = bad;
            values[^1] = bad;
            return values;
        }
    }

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
        double[] kelvins = [.. Enumerable.Range(300, 1001).Select(t => (double)t)];
        var first = new double[kelvins.Length];
        var second = new double[kelvins.Length];
        var third = new double[kelvins.Length];
        var options = new MaterialOptions { MeltingPoint = Kelvin(580), OutOfRange = OutOfRange.HoldEdge };
        var material = Material.Create(Na[1] + NO3[1], options);

        var bytes = Allocated(() =>
        {
            Hematite.HeatCapacity(kelvins, first);
            Hematite.Evaluate(kelvins, first, second, third);
            Hematite.Temperature(second, first);
            material.Enthalpy(kelvins, first);
            material.State(first, second, third);
            material.State(Joules(40_000));
        });

        Assert.Equal(0, bytes);
    }

    private static void AssertInPlace(double[] kelvins, Kernel kernel, Func<Temperature, double> expected)
    {
        double[] values = [.. kelvins];
        kernel(values, values);
        AssertEach(kelvins, values, expected);
    }

    private static void AssertEach(double[] kelvins, double[] values, Func<Temperature, double> expected)
    {
        foreach (var (kelvin, value) in kelvins.Zip(values))
        {
            Near(expected(Kelvin(kelvin)), value, 1e-9);
        }
    }
}

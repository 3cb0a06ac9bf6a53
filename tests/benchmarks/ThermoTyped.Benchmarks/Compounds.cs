using System.Runtime.CompilerServices;
using static ThermoTyped.Groups;
using static ThermoTyped.Ions;

namespace ThermoTyped.Benchmarks;

/// <summary>Inline expressions beside the arithmetic typed out, and formulas read from text.</summary>
public class Compounds
{
    // The JIT takes static readonly numbers as constants, as it would literals.
    private static readonly CurveTerms Terms = Mostafa.Curve(Ca[1] + Al[2] + O[4]).Terms;
    private static readonly double A = Terms.Constant;
    private static readonly double B = Terms.Linear;
    private static readonly double C = Terms.InverseSquare;
    private static readonly double D = Terms.Square;
    private static readonly double[] Nodes =
    [
        .. Enumerable
            .Range(-1, 6)
            .Select(i => Missenard.HeatCapacity(CH3[2] + CH2[4], Temperature.FromCelsius(25 * i)).JoulesPerMoleKelvin),
    ];

    private readonly double[] _kelvins = [.. Enumerable.Range(0, Kernels.Length).Select(i => 300 + (i * 0.07))];
    private readonly string[] _formulas = Formulas;

    public static string[] Formulas =>
        [
            .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "mostafa-salts.csv"))
                .Skip(2)
                .Select(line => line.Split(',')[0])
                .Where(formula => Mostafa.TryCurve(Salt.Parse(formula), out _, out _)),
        ];

    [Benchmark]
    public double Ions()
    {
        var sum = 0.0;
        foreach (var t in _kelvins)
        {
            sum += Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Temperature.FromKelvin(t)).JoulesPerMoleKelvin;
        }

        return sum;
    }

    [Benchmark]
    public double IonsTyped()
    {
        var sum = 0.0;
        foreach (var t in _kelvins)
        {
            sum += A + (B * t) + (C / (t * t)) + (D * t * t);
        }

        return sum;
    }

    [Benchmark]
    public double IonsInMethod() => SumOf(ByExpression);

    [Benchmark]
    public double IonsTypedInMethod() => SumOf(ByPolynomial);

    [Benchmark]
    public double FittedWithCounts() =>
        SumOf(kelvin =>
            Fitted
                .HeatCapacity(Na[kelvin / 400] + K[1 - (kelvin / 400)] + NO3[1], Temperature.FromKelvin(kelvin))
                .JoulesPerMoleKelvin
        );

    [Benchmark]
    public double EstimatedWithCounts() =>
        SumOf(kelvin =>
            Estimator
                .Estimate(
                    Property.SolidHeatCapacity,
                    Salt.From(Na[kelvin / 400] + K[1 - (kelvin / 400)] + NO3[1]),
                    method: Method.Fitted
                )
                .Value
        );

    [Benchmark]
    public double Groups()
    {
        var sum = 0.0;
        foreach (var t in _kelvins)
        {
            sum += Missenard.HeatCapacity(CH3[2] + CH2[4], Temperature.FromKelvin(t)).JoulesPerMoleKelvin;
        }

        return sum;
    }

    [Benchmark]
    public double GroupsTyped()
    {
        var sum = 0.0;
        foreach (var t in _kelvins)
        {
            var steps = (t - 248.15) * 0.04;
            var node = Math.Min((int)steps, 4);
            sum += Nodes[node] + ((steps - node) * (Nodes[node + 1] - Nodes[node]));
        }

        return sum;
    }

    [Benchmark]
    public double Text()
    {
        var sum = 0.0;
        foreach (var formula in _formulas)
        {
            sum += Mostafa.HeatCapacity(Salt.Parse(formula), Temperature.Standard).JoulesPerMoleKelvin;
        }

        return sum;
    }

    [Benchmark]
    public double TextFitted() =>
        _formulas.Sum(formula => Fitted.HeatCapacity(Salt.Parse(formula), Temperature.Standard).JoulesPerMoleKelvin);

    [Benchmark]
    public double TextEstimate() => _formulas.Sum(formula => Estimate(formula).High!.Value);

    [Benchmark]
    public double TextWarnings() => _formulas.Sum(formula => Estimate(formula).Warnings.Count);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ByExpression(double t) =>
        Mostafa.HeatCapacity(Ca[1] + Al[2] + O[4], Temperature.FromKelvin(t)).JoulesPerMoleKelvin;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double ByPolynomial(double t) => A + (B * t) + (C / (t * t)) + (D * t * t);

    private double SumOf(Func<double, double> valueAt)
    {
        var sum = 0.0;
        foreach (var t in _kelvins)
        {
            sum += valueAt(t);
        }

        return sum;
    }

    private static Estimate<MolarHeatCapacity> Estimate(string formula) =>
        Estimator.Estimate(Property.SolidHeatCapacity, Substance.FromFormula(formula), method: Method.Fitted);
}

using System.Runtime.InteropServices;
using static ThermoTyped.Ions;

namespace ThermoTyped.Benchmarks;

/// <summary>Span calls beside baseline.c, on the same aligned arrays, which fit the first-level cache.</summary>
public unsafe partial class Kernels
{
    public const int Length = 1024;

    private const string Baseline = "baseline";

    private readonly HeatCapacityCurve _curve = Curve;
    private readonly double* _k = Allocate(),
        _t = Allocate(),
        _h = Allocate(),
        _a = Allocate(),
        _b = Allocate(),
        _c = Allocate();

    public static HeatCapacityCurve Curve => Mostafa.Curve(Fe.III[2] + O[3]);

    public static double[] Terms =>
        [Curve.Terms.Constant, Curve.Terms.Linear, Curve.Terms.InverseSquare, Curve.Terms.Square];

    [GlobalSetup]
    public void CheckThatBothSidesAgree()
    {
        var random = new Random(1);
        Terms.CopyTo(Span(_k));
        Enumerable.Range(0, Length).Select(_ => 300 + (1700 * random.NextDouble())).ToArray().CopyTo(Span(_t));
        _curve.Enthalpy(Span(_t), Span(_h));
        foreach (
            var (ours, theirs) in new (Action, Action)[]
            {
                (Cp, CpInC),
                (H, HInC),
                (S, SInC),
                (All, AllInC),
                (Inverse, InverseInC),
                (Inverse, InverseInVectorC),
            }
        )
        {
            ours();
            var expected = Span(_a).ToArray();
            theirs();
            if (!expected.Zip(Span(_a).ToArray()).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9))
            {
                throw new InvalidOperationException($"{theirs.Method.Name} gives other values.");
            }
        }
    }

    [Benchmark]
    public void Cp() => _curve.HeatCapacity(Span(_t), Span(_a));

    [Benchmark]
    public void CpInC() => heat_capacity(_k, _t, _a, Length);

    [Benchmark]
    public void H() => _curve.Enthalpy(Span(_t), Span(_a));

    [Benchmark]
    public void HInC() => enthalpy(_k, _t, _a, Length);

    [Benchmark]
    public void S() => _curve.Entropy(Span(_t), Span(_a));

    [Benchmark]
    public void SInC() => entropy(_k, _t, _a, Length);

    [Benchmark]
    public void All() => _curve.Evaluate(Span(_t), Span(_a), Span(_b), Span(_c));

    [Benchmark]
    public void AllInC() => all(_k, _t, _a, _b, _c, Length);

    [Benchmark]
    public void Inverse() => _curve.Temperature(Span(_h), Span(_a));

    [Benchmark]
    public void InverseInC() => temperature(_k, _h, _a, Length);

    [Benchmark]
    public void InverseInVectorC() => temperature_fixed(_k, _h, _a, Length);

    private static double* Allocate() => (double*)NativeMemory.AlignedAlloc(Length * sizeof(double), 64);

    private static Span<double> Span(double* values) => new(values, Length);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void heat_capacity(double* k, double* t, double* results, int n);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void enthalpy(double* k, double* t, double* results, int n);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void entropy(double* k, double* t, double* results, int n);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void all(double* k, double* t, double* cp, double* h, double* s, int n);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void temperature(double* k, double* h, double* results, int n);

    [LibraryImport(Baseline), SuppressGCTransition]
    private static partial void temperature_fixed(double* k, double* h, double* results, int n);
}

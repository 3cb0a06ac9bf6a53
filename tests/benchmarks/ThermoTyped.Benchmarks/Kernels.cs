using System.Runtime.InteropServices;
using static ThermoTyped.Ions;

namespace ThermoTyped.Benchmarks;

/// <summary>Span calls beside baseline.c, on the same aligned arrays, which fit the first-level cache.</summary>
public unsafe partial class Kernels
{
    public const int Length = 1024;

    public const string Baseline = "baseline";

    private readonly HeatCapacityCurve _curve = Curve;
    private readonly double* _terms = Allocate();
    private readonly double* _kelvins = Allocate();
    private readonly double* _enthalpies = Allocate();
    private readonly double* _first = Allocate();
    private readonly double* _second = Allocate();
    private readonly double* _third = Allocate();

    public static HeatCapacityCurve Curve => Mostafa.Curve(Fe.III[2] + O[3]);

    public static double[] Terms =>
        [Curve.Terms.Constant, Curve.Terms.Linear, Curve.Terms.InverseSquare, Curve.Terms.Square];

    [GlobalSetup]
    public void CheckThatBothSidesAgree()
    {
        var random = new Random(1);
        Terms.CopyTo(Span(_terms));
        Enumerable.Range(0, Length).Select(_ => 300 + (1700 * random.NextDouble())).ToArray().CopyTo(Span(_kelvins));
        _curve.Enthalpy(Span(_kelvins), Span(_enthalpies));
        (Action Ours, Action Theirs)[] pairs =
        [
            (Cp, CpInC),
            (H, HInC),
            (S, SInC),
            (All, AllInC),
            (Inverse, InverseInC),
            (Inverse, InverseInVectorC),
        ];
        foreach (var (ours, theirs) in pairs)
        {
            ours();
            var expected = Span(_first).ToArray();
            theirs();
            if (!expected.Zip(Span(_first).ToArray()).All(pair => Math.Abs(pair.First - pair.Second) <= 1e-9))
            {
                throw new InvalidOperationException($"{theirs.Method.Name} gives other values.");
            }
        }
    }

    [Benchmark]
    public void Cp() => _curve.HeatCapacity(Span(_kelvins), Span(_first));

    [Benchmark]
    public void CpInC() => heat_capacity(_terms, _kelvins, _first, Length);

    [Benchmark]
    public void H() => _curve.Enthalpy(Span(_kelvins), Span(_first));

    [Benchmark]
    public void HInC() => enthalpy(_terms, _kelvins, _first, Length);

    [Benchmark]
    public void S() => _curve.Entropy(Span(_kelvins), Span(_first));

    [Benchmark]
    public void SInC() => entropy(_terms, _kelvins, _first, Length);

    [Benchmark]
    public void All() => _curve.Evaluate(Span(_kelvins), Span(_first), Span(_second), Span(_third));

    [Benchmark]
    public void AllInC() => all(_terms, _kelvins, _first, _second, _third, Length);

    [Benchmark]
    public void Inverse() => _curve.Temperature(Span(_enthalpies), Span(_first));

    [Benchmark]
    public void InverseInC() => temperature(_terms, _enthalpies, _first, Length);

    [Benchmark]
    public void InverseInVectorC() => temperature_fixed(_terms, _enthalpies, _first, Length);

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

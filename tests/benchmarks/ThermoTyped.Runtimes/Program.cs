using System.Diagnostics;
using ThermoTyped;
using static ThermoTyped.Ions;

// Prints each kernel's best nanoseconds per value, as a table row. It has no harness, so that NativeAOT can run it as
// the JIT does.
const int Length = 1024;
const int Repeats = 500;

var curve = Mostafa.Curve(Fe.III[2] + O[3]);
double[] kelvins = [.. Enumerable.Range(0, Length).Select(i => 300.0 + (i * 997 % 1700))];
var enthalpies = new double[Length];
var first = new double[Length];
var second = new double[Length];
var third = new double[Length];
curve.Enthalpy(kelvins, enthalpies);

Action[] kernels =
[
    () => curve.HeatCapacity(kelvins, first),
    () => curve.Enthalpy(kelvins, first),
    () => curve.Entropy(kelvins, first),
    () => curve.Evaluate(kelvins, first, second, third),
    () => curve.Temperature(enthalpies, first),
    () => ByExpression(kelvins, first),
];
var times = kernels.Select(kernel => $"{BestOfThreeSeconds(kernel):F2}");
Console.WriteLine($"| {args[0]} | {string.Join(" | ", times)} |");

static void ByExpression(double[] kelvins, double[] results)
{
    for (var i = 0; i < kelvins.Length; i++)
    {
        results[i] = Mostafa.HeatCapacity(Fe.III[2] + O[3], Temperature.FromKelvin(kelvins[i])).JoulesPerMoleKelvin;
    }
}

static double BestOfThreeSeconds(Action kernel)
{
    var best = double.MaxValue;
    var total = Stopwatch.StartNew();
    while (total.Elapsed.TotalSeconds < 3)
    {
        var start = total.Elapsed;
        for (var i = 0; i < Repeats; i++)
        {
            kernel();
        }

        best = Math.Min(best, 1e9 * (total.Elapsed - start).TotalSeconds / Repeats / Length);
    }

    return best;
}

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
];
var times = kernels.Select(kernel => $"{BestOfOneSecond(kernel):F2}");
Console.WriteLine($"| {args[0]} | {string.Join(" | ", times)} |");

static double BestOfOneSecond(Action kernel)
{
    var best = double.MaxValue;
    var total = Stopwatch.StartNew();
    while (total.Elapsed.TotalSeconds < 1)
    {
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < Repeats; i++)
        {
            kernel();
        }

        best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalNanoseconds / Repeats / Length);
    }

    return best;
}

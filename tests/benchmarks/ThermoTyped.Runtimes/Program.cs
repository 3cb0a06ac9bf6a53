using System.Diagnostics;
using ThermoTyped;
using static ThermoTyped.Ions;

// Prints each kernel's best nanoseconds per value, as a table row. It has no harness, so that NativeAOT can run it as
// the JIT does.
const int Length = 1024,
    Repeats = 500;
var curve = Mostafa.Curve(Fe.III[2] + O[3]);
double[] t = [.. Enumerable.Range(0, Length).Select(i => 300.0 + (i * 997 % 1700))],
    h = new double[Length],
    a = new double[Length],
    b = new double[Length],
    c = new double[Length];
curve.Enthalpy(t, h);
Action[] kernels =
[
    () => curve.HeatCapacity(t, a),
    () => curve.Enthalpy(t, a),
    () => curve.Entropy(t, a),
    () => curve.Evaluate(t, a, b, c),
    () => curve.Temperature(h, a),
];
Console.WriteLine($"| {args[0]} | {string.Join(" | ", kernels.Select(kernel => $"{Best(kernel):F2}"))} |");

static double Best(Action kernel)
{
    var best = double.MaxValue;
    for (var total = Stopwatch.StartNew(); total.Elapsed.TotalSeconds < 1; )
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

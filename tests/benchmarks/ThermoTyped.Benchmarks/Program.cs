using System.Diagnostics;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using ThermoTyped;
using ThermoTyped.Benchmarks;

// tests/benchmarks/run builds the C baseline, and passes the command that times the Python peers.
var job = Job
    .Default.WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(40))
    .WithWarmupCount(10)
    .WithIterationCount(30);
var config = ManualConfig
    .CreateEmpty()
    .AddJob(job)
    .AddDiagnoser(MemoryDiagnoser.Default)
    .AddLogger(NullLogger.Instance)
    .WithArtifactsPath(Path.Combine(AppContext.BaseDirectory, "results"));
var reports = BenchmarkRunner
    .Run([typeof(Kernels), typeof(Compounds)], config)
    .SelectMany(summary => summary.Reports)
    .ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);

// A shared machine only ever slows a run, so both sides get their best iteration.
double Time(string name) => reports[name].ResultStatistics!.Min;
void Print(string work, string ours, string baseline, double theirs, int items = Kernels.Length)
{
    var bytes = reports[ours].GcStats.GetBytesAllocatedPerOperation(reports[ours].BenchmarkCase);
    var times = $"{Time(ours) / items:F2} | {theirs / items:F2}";
    Console.WriteLine($"| {work} | {baseline} | {times} | {theirs / Time(ours):F2}x | {bytes / items} |");
}

Console.WriteLine(
    "| Work | Baseline | Ours, ns each | Baseline, ns each | Speed ratio | Bytes each |\n|---|---|--:|--:|--:|--:|"
);
Print("`Ca[1] + Al[2] + O[4]` to Cp", "Ions", "the polynomial typed out", Time("IonsTyped"));
Print("The expression in a method of its own", "IonsInMethod", "the polynomial in one", Time("IonsTypedInMethod"));
Print(
    "`Fitted.HeatCapacity` of `Na[x] + K[1 - x] + NO3[1]`",
    "FittedWithCounts",
    "the estimator",
    Time("EstimatedWithCounts")
);
Print("`CH3[2] + CH2[4]` to Cp", "Groups", "the interpolation typed out", Time("GroupsTyped"));
Print("Cp over a span", "Cp", "C", Time("CpInC"));
Print("H over a span", "H", "C", Time("HInC"));
Print("S over a span", "S", "C", Time("SInC"));
Print("Cp, H and S in one pass", "All", "C", Time("AllInC"));
Print("T from H, to 1e-9 K", "Inverse", "Newton's loop in C", Time("InverseInC"));
Print("T from H, to 1e-9 K", "Inverse", "four fixed Newton steps in C, vectorised", Time("InverseInVectorC"));
var formulas = Compounds.Formulas;
const string ByMostafa = "Mostafa's Cp from the same text";
Print("Formula text to `Fitted.HeatCapacity`", "TextFitted", ByMostafa, Time("Text"), formulas.Length);
Print(
    "Formula text to a `fitted` estimate with its interval",
    "TextEstimate",
    ByMostafa,
    Time("Text"),
    formulas.Length
);
Print("The same with its warnings read", "TextWarnings", ByMostafa, Time("Text"), formulas.Length);

var meshes = BenchmarkRunner
    .Run<Meshes>(config)
    .Reports.ToDictionary(
        report => (report.BenchmarkCase.Parameters[0].Value, report.BenchmarkCase.Descriptor.WorkloadMethod.Name),
        report => report.ResultStatistics!.Min / Meshes.Cells
    );
string[] functions = ["Cp", "H", "S", "All", "State"];

if (args is [var python, var script])
{
    using var peers = Process.Start(
        new ProcessStartInfo(python, [script, $"{Kernels.Length}", .. Kernels.Terms.Select(term => $"{term:R}")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        }
    )!;
    peers.StandardInput.Write(string.Join(" ", formulas.Select(formula => Composition.Parse(formula))));
    peers.StandardInput.Close();
    var times = peers
        .StandardOutput.ReadToEnd()
        .Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(double.Parse)
        .ToList();
    Print("Cp over a span", "Cp", "NumPy", times[0]);
    Print("Formula text to Cp", "Text", "pymatgen's `oxi_state_guesses`", times[1] * formulas.Length, formulas.Length);
}

Console.WriteLine(
    "\n| Ours in ns a cell, and its speed against C | Cp | H | S | All three | `State` |\n|---|--:|--:|--:|--:|--:|"
);
(string Label, Mesh Mesh)[] kinds =
[
    ("Four phases, mingled", Mesh.FourPhases),
    ("Four phases, on a smooth mesh", Mesh.FourPhasesSmooth),
    ("Twelve pieces, mingled", Mesh.TwelvePieces),
    ("Four phases with the extra terms, mingled", Mesh.ExtraTerms),
];
PrintMeshes(functions, baseline: "InC");
Console.WriteLine("\n| The same, against our exported C | Cp | H | `State` |\n|---|--:|--:|--:|");
PrintMeshes(["Cp", "H", "State"], baseline: "Exported");

void PrintMeshes(string[] names, string baseline)
{
    foreach (var (label, mesh) in kinds)
    {
        var cells = names.Select(name =>
            $"{meshes[(mesh, name)]:F2}, {meshes[(mesh, name + baseline)] / meshes[(mesh, name)]:F1}x"
        );
        Console.WriteLine($"| {label} | {string.Join(" | ", cells)} |");
    }
}

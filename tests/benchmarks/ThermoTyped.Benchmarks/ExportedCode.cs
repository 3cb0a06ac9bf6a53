using System.Diagnostics;
using System.Runtime.InteropServices;

namespace ThermoTyped.Benchmarks;

/// <summary>A material's own exported C, compiled with the loops of exported.c. It works per kilogram.</summary>
internal sealed unsafe class ExportedCode
{
    private const string Flags = "-O3 -march=native -ffast-math -mprefer-vector-width=512 -shared -fPIC";

    public ExportedCode(Material material)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var export = Export.Create(ExportFormat.C, new ExportItem(material) { Name = "material" });
        File.WriteAllText(Path.Combine(folder, "material.h"), export.Text);

        var loops = Path.Combine(AppContext.BaseDirectory, "exported.c");
        var output = Path.Combine(folder, "exported.so");
        using var gcc = Process.Start("gcc", [.. Flags.Split(' '), "-I", folder, loops, "-o", output, "-lm"]);
        gcc.WaitForExit();

        var library = NativeLibrary.Load(output);
        Directory.Delete(folder, recursive: true);
        Cp = Loop(library, "exported_cp");
        H = Loop(library, "exported_h");
        State = Loop(library, "exported_state");
    }

    public delegate* unmanaged<double*, double*, double*, int, void> Cp { get; }

    public delegate* unmanaged<double*, double*, double*, int, void> H { get; }

    public delegate* unmanaged<double*, double*, double*, int, void> State { get; }

    private static delegate* unmanaged<double*, double*, double*, int, void> Loop(nint library, string name) =>
        (delegate* unmanaged<double*, double*, double*, int, void>)NativeLibrary.GetExport(library, name);
}

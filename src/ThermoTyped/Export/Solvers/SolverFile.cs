namespace ThermoTyped;

/// <summary>The formats that hold one material, in SI per kilogram, for a solver that knows no species.</summary>
internal static class SolverFile
{
    public static bool Is(ExportFormat format) => format is >= ExportFormat.C and <= ExportFormat.Table;

    public static Result<string> Write(ExportFormat format, SolverMaterial material) =>
        format switch
        {
            ExportFormat.C => CWriter.Write(new(material)),
            ExportFormat.Fortran => FortranWriter.Write(new(material)),
            ExportFormat.Python => PythonWriter.Write(new(material)),
            ExportFormat.OpenFoam => OpenFoamWriter.Write(material),
            ExportFormat.Abaqus => AbaqusWriter.Write(material),
            _ => TableWriter.Write(material),
        };

    /// <summary>The lines, each with its end.</summary>
    public static string Lines(this IEnumerable<string> lines) => string.Concat(lines.Select(line => line + "\n"));
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ThermoTyped.Generators;

/// <summary>A CSV that the project file lists, and the class that it becomes.</summary>
/// <param name="Path">As the compiler gives it.</param>
/// <param name="Text">The file's content.</param>
/// <param name="Kind">Its ThermoTable, in lower case.</param>
/// <param name="Namespace">Of the class. It may be empty.</param>
/// <param name="Name">Of the class.</param>
/// <param name="Base">Its ThermoBase in lower case, or empty.</param>
/// <param name="Folder">The folders between the project and the file.</param>
internal sealed record TableFile(
    string Path,
    string Text,
    string Kind,
    string Namespace,
    string Name,
    string Base,
    string Folder
)
{
    public const string IonsKind = "ions";
    public const string CompoundsKind = "compounds";
    public const string BuiltInFittedKind = "built-in-fitted";

    public string FileName => FileNameOf(Path);

    /// <summary>The library declares and documents the classes of its own tables.</summary>
    public bool IsBuiltIn =>
        Kind.StartsWith("built-in", StringComparison.Ordinal) || Namespace is "ThermoTyped" or "ThermoTyped.Tables";

    public string FullName => Namespace.Length > 0 ? $"global::{Namespace}.{Name}" : $"global::{Name}";

    /// <summary>Null for a file that is none of ours.</summary>
    public static TableFile? From(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken token)
    {
        var kind = Metadata("ThermoTable").ToLowerInvariant();
        if (kind.Length == 0)
        {
            return null;
        }

        var project = Property("ThermoTypedProjectDir").Replace("|hash|", "#").Replace("|semicolon|", ";");
        var folders = FoldersOf(file.Path, project);
        var given = Metadata("ThermoName").Split('.');
        var stem = System.IO.Path.GetFileNameWithoutExtension(FileNameOf(file.Path));
        var name = given[^1].Length > 0 ? Identifiers.From(given[^1]) : Identifiers.PascalCase(stem);

        // As for C# files, the folders below the project name the namespace, unless ThermoName has one.
        var root = Property("RootNamespace")
            .Split(['.'], StringSplitOptions.RemoveEmptyEntries)
            .Select(Identifiers.From);
        var space =
            given.Length > 1
                ? given.Take(given.Length - 1).Select(Identifiers.From)
                : root.Concat(folders.Select(Identifiers.PascalCase));
        var text = file.GetText(token)?.ToString() ?? "";
        return new(
            file.Path,
            text,
            kind,
            string.Join(".", space),
            name,
            Metadata("ThermoBase").ToLowerInvariant(),
            string.Join("/", folders)
        );

        string Metadata(string key) => Option(options.GetOptions(file), $"build_metadata.AdditionalFiles.{key}");

        string Property(string key) => Option(options.GlobalOptions, $"build_property.{key}");
    }

    private static string FileNameOf(string path) => path[(path.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>A file outside the project has only the folder that it is in.</summary>
    private static string[] FoldersOf(string filePath, string projectPath)
    {
        var path = filePath.Replace('\\', '/');
        var project = projectPath.Replace('\\', '/').TrimEnd('/') + "/";
        var isInside = project.Length > 1 && path.StartsWith(project, StringComparison.Ordinal);
        var parts = (isInside ? path[project.Length..] : path).Split('/');
        var folders = parts.Take(parts.Length - 1);
        return isInside ? [.. folders] : [.. folders.Skip(parts.Length - 2)];
    }

    private static string Option(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out var value) ? value.Trim() : "";
}

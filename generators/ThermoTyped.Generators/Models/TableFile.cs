using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A CSV that the project file lists, and the class that it becomes.</summary>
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
    public string FileName => Path[(Path.LastIndexOfAny(['/', '\\']) + 1)..];

    public string FullName => Namespace.Length > 0 ? $"global::{Namespace}.{Name}" : $"global::{Name}";

    /// <summary>Null for a file that is none of ours.</summary>
    public static TableFile? From(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken token)
    {
        var metadata = options.GetOptions(file);
        if (Option(metadata, "build_metadata.AdditionalFiles.ThermoTable") is not { Length: > 0 } kind)
        {
            return null;
        }

        // As for C# files, the folders below the project name the namespace.
        var (path, project) = (
            file.Path.Replace('\\', '/'),
            Option(options.GlobalOptions, "build_property.ProjectDir").Replace('\\', '/').TrimEnd('/') + "/"
        );
        var inside = project.Length > 1 && path.StartsWith(project, StringComparison.Ordinal);
        var parts = (inside ? path[project.Length..] : path).Split('/');
        var folders = inside
            ? parts.Take(parts.Length - 1).ToList()
            : parts.Skip(parts.Length - 2).Take(parts.Length > 1 ? 1 : 0).ToList();
        var named = Option(metadata, "build_metadata.AdditionalFiles.ThermoName").Split('.');
        var space =
            named.Length > 1
                ? named.Take(named.Length - 1).Select(Identifier)
                : Option(options.GlobalOptions, "build_property.RootNamespace")
                    .Split('.')
                    .Where(part => part.Length > 0)
                    .Select(Identifier)
                    .Concat(folders.Select(Code.PascalCase));
        var name =
            named[^1].Length > 0
                ? Identifier(named[^1])
                : Code.PascalCase(System.IO.Path.GetFileNameWithoutExtension(parts[^1]));
        return new(
            file.Path,
            file.GetText(token)?.ToString() ?? "",
            kind.ToLowerInvariant(),
            string.Join(".", space),
            name,
            Option(metadata, "build_metadata.AdditionalFiles.ThermoBase").ToLowerInvariant(),
            string.Join("/", folders)
        );

        static string Identifier(string text) =>
            Code.Escaped(
                Microsoft.CodeAnalysis.CSharp.SyntaxFacts.IsValidIdentifier(text) ? text : Code.PascalCase(text)
            );
    }

    /// <summary>The source if the table is sound, else its problems.</summary>
    public Output Finish(CsvTable csv, Func<string> source) =>
        new(
            $"{Name.TrimStart('@')}.{(Keys.OfText($"{Folder}/{FileName}/{Namespace}") >> 32).ToString("x8", System.Globalization.CultureInfo.InvariantCulture)}.g.cs",
            csv.Problems.Count == 0 ? source() : null,
            new([
                .. csv
                    .Problems.Distinct()
                    .Take(50)
                    .Select(problem => new Finding(Rules.For(problem.Fault), problem.Message, Path, problem.Cell)),
            ])
        );

    private static string Option(AnalyzerConfigOptions options, string key) =>
        options.TryGetValue(key, out var value) ? value.Trim() : "";
}

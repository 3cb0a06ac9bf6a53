using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.Generators.Tests;

/// <summary>Holds the source to the layers that docs/architecture.md draws.</summary>
public partial class LayerTests
{
    private const string Library = "src/ThermoTyped";
    private const string Queries = "src/ThermoTyped.Queries";

    private static readonly string[] StandInsForOlderTargets = ["Net8", "NetStandard"];

    [Fact]
    public void A_folder_of_the_library_uses_only_the_layers_below_it()
    {
        string[][] layers =
        [
            ["Compatibility"],
            ["Chemistry"],
            ["Quantities"],
            ["Curves", "Compounds"],
            ["Estimates"],
            ["Methods"],
            ["Materials"],
            ["Export"],
            ["Released"],
        ];
        AssertOneWay(Library, layers);
    }

    [Fact]
    public void A_folder_of_the_generator_uses_only_the_layers_below_it()
    {
        string[][] layers =
        [
            ["Diagnostics"],
            ["Models"],
            ["Tables", "Emit"],
            ["Compounds"],
            [""],
            ["Analyzers"],
        ];
        AssertOneWay("generators/ThermoTyped.Generators", layers);
    }

    [Theory]
    [InlineData(Library)]
    [InlineData("src/ThermoTyped.Fitting")]
    [InlineData(Queries)]
    public void Only_a_front_end_has_a_console_or_opens_a_path(string project)
    {
        string[] forbidden = ["System.Console", "System.IO.File", "System.IO.FileStream", "System.IO.Directory"];
        var found = TypesUsed(project, name =>
                forbidden.Any(type => type.EndsWith($".{name}", StringComparison.Ordinal))
            )
            .Where(use => forbidden.Contains(use.Type.ToDisplayString()));
        Assert.Empty(found.Select(use => use.ToString()));
    }

    [Theory]
    [InlineData(Library)]
    [InlineData("src/ThermoTyped.Fitting")]
    [InlineData(Queries)]
    public void Only_a_front_end_names_flags(string project)
    {
        var texts = Parse(project)
            .SelectMany(file => file.GetRoot().DescendantTokens())
            .Where(token => token.Value is string && !token.IsKind(SyntaxKind.IdentifierToken))
            .ToList();
        Assert.NotEmpty(texts);
        Assert.All(texts, text => Assert.DoesNotMatch("--[a-z]", text.ValueText));
    }

    /// <param name="project">The project's folder.</param>
    /// <param name="layers">
    /// Lowest first. Folders in one layer may not use each other, and "" is the project's root.
    /// </param>
    private static void AssertOneWay(string project, string[][] layers)
    {
        var crossings = TypesUsed(project, _ => true)
            .Select(use => (Use: use, From: FolderOf(use.Place.SourceTree!), To: HomeOf(use.Type)))
            .Where(crossing => crossing.To is not null && crossing.To != crossing.From)
            .ToList();
        var upward = crossings.Where(crossing => LayerOf(crossing.To!) >= LayerOf(crossing.From));

        Assert.NotEmpty(crossings);
        Assert.Empty(upward.Select(crossing => $"{crossing.Use}, of {crossing.To}"));

        int LayerOf(string folder)
        {
            var layer = Array.FindIndex(layers, folders => folders.Contains(folder));
            Assert.True(layer >= 0, $"The folder {folder} belongs to no layer.");
            return layer;
        }

        // A partial type belongs to the lowest folder that declares it, as Method does to Estimates.
        string? HomeOf(INamedTypeSymbol type) =>
            type.DeclaringSyntaxReferences.Select(declaration => FolderOf(declaration.SyntaxTree)).MinBy(LayerOf);
    }

    private static string FolderOf(SyntaxTree file) =>
        file.FilePath.Split(Path.DirectorySeparatorChar) is [var folder, _, ..] ? folder : "";

    /// <summary>
    /// Every name that stands for a type, or for a static member of one. Generated types are not seen.
    /// </summary>
    /// <param name="project">The project's folder.</param>
    /// <param name="isOfInterest">Which names to look up, as that is slow.</param>
    private static IEnumerable<Use> TypesUsed(string project, Func<string, bool> isOfInterest)
    {
        const string ImplicitUsings =
            "global using System; global using System.Collections.Generic; "
            + "global using System.IO; global using System.Linq;";
        var files = Parse(project);
        var compilation = CSharpCompilation.Create(
            "Layers",
            [.. files, CSharpSyntaxTree.ParseText(ImplicitUsings, Consumer.Language)],
            Consumer.RuntimeReferences
        );
        foreach (var file in files.Where(file => file.FilePath != "GlobalUsings.cs"))
        {
            var model = compilation.GetSemanticModel(file);
            foreach (var name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                if (isOfInterest(name.Identifier.ValueText) && TypeBehind(model.GetSymbolInfo(name).Symbol) is { } type)
                {
                    yield return new(type, name.GetLocation());
                }
            }
        }
    }

    private static INamedTypeSymbol? TypeBehind(ISymbol? symbol) =>
        symbol switch
        {
            INamedTypeSymbol type => type,
            { IsStatic: true } or IMethodSymbol { IsExtensionMethod: true } => symbol.ContainingType,
            _ => null,
        };

    private static List<SyntaxTree> Parse(string project)
    {
        var root = Path.Combine(Consumer.Root, project);
        return
        [
            .. from path in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            where !StandInsForOlderTargets.Contains(Path.GetFileName(Path.GetDirectoryName(path)))
            select CSharpSyntaxTree.ParseText(
                File.ReadAllText(path),
                Consumer.Language.WithPreprocessorSymbols("NET", "NET10_0_OR_GREATER"),
                Path.GetRelativePath(root, path)
            ),
        ];
    }

    private sealed record Use(INamedTypeSymbol Type, Location Place)
    {
        public override string ToString() => $"{Place.GetLineSpan()} uses {Type.Name}";
    }
}

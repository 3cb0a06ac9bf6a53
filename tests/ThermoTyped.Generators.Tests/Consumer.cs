extern alias Generator;

using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Generator::ThermoTyped.Generators;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace ThermoTyped.Generators.Tests;

/// <summary>A table as a project file lists it.</summary>
internal sealed class Table(string path, string kind, string text, string name = "", string inherits = "")
    : AdditionalText
{
    public override string Path => "/project/" + path;

    public Dictionary<string, string> Metadata { get; } =
        new()
        {
            ["ThermoTable"] = kind,
            ["ThermoName"] = name,
            ["ThermoBase"] = inherits,
        };

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}

/// <summary>A user's project, built as the compiler would with the package installed.</summary>
internal sealed class Consumer
{
    public const string Usings =
        "using System; using ThermoTyped; using static ThermoTyped.Ions; using static ThermoTyped.Groups;\n";

    public static readonly string Root = typeof(Consumer)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot")
        .Value!;
    public static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    public static readonly MetadataReference[] RuntimeReferences = [.. Assemblies("System.")];

    public static readonly MetadataReference[] References =
    [
        .. RuntimeReferences,
        .. Assemblies("ThermoTyped.dll"),
        .. Assemblies("ThermoTyped.Fitting.dll"),
    ];

    // Consumers' programs print to the one console.
    private static readonly Lock ConsoleGate = new();

    private readonly Consumer[] _libraries;
    private readonly Compilation _generated;

    /// <param name="source">Its one file of C#.</param>
    /// <param name="tables">Its tables.</param>
    /// <param name="space">Its name and root namespace.</param>
    /// <param name="libraries">The projects that it references.</param>
    public Consumer(string source, Table[]? tables = null, string space = "Lab", params Consumer[] libraries)
        : this(LanguageVersion.CSharp14, source, tables, space, libraries) { }

    /// <summary>A project in an older version of C#.</summary>
    public Consumer(
        LanguageVersion version,
        string source,
        Table[]? tables = null,
        string space = "Lab",
        params Consumer[] libraries
    )
    {
        var language = Language.WithLanguageVersion(version);
        _libraries = libraries;
        tables ??= [];
        var tree = CSharpSyntaxTree.ParseText(source, language);
        var isProgram = tree.GetCompilationUnitRoot().Members.Any(member => member.IsKind(SyntaxKind.GlobalStatement));
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: version < LanguageVersion.CSharp8
                ? NullableContextOptions.Disable
                : NullableContextOptions.Enable
        );
        var projects = libraries.Select(library =>
            MetadataReference.CreateFromImage(library.Image(referenceOnly: true))
        );
        Source = CSharpCompilation.Create(space, [tree], [.. References, .. projects], options);

        var driver = CSharpGeneratorDriver.Create(
            [new ThermoTypedGenerator().AsSourceGenerator()],
            tables,
            language,
            new Options(space),
            new(default, trackIncrementalGeneratorSteps: true)
        );
        Driver = driver.RunGeneratorsAndUpdateCompilation(Source, out _generated, out var fromGenerator);

        var analyzed = _generated.WithAnalyzers([Analyzer], new AnalyzerOptions([.. tables], new Options(space)));
        var diagnostics = fromGenerator.Concat(analyzed.GetAllDiagnosticsAsync().Result);

        // Only generated code must be documented.
        All =
        [
            .. diagnostics
                .Where(found => found.Id != "CS1591" || found.Location.SourceTree != tree)
                .OrderBy(found => found.Location.GetLineSpan().StartLinePosition),
        ];
    }

    public static DiagnosticAnalyzer Analyzer => new ChemistryAnalyzer();

    public Compilation Source { get; }

    public GeneratorDriver Driver { get; }

    public List<Diagnostic> All { get; }

    public List<Diagnostic> Problems => All.FindAll(found => found.Severity >= DiagnosticSeverity.Warning);

    public string Generated =>
        string.Join(
            "\n",
            Driver.GetRunResult().Results[0].GeneratedSources.Select(file => $"// {file.HintName}\n{file.SourceText}")
        );

    public static string Message(Diagnostic found) => found.GetMessage(CultureInfo.InvariantCulture);

    /// <summary>The lines that the program prints.</summary>
    public string[] Run()
    {
        Assert.Empty(Problems);
        var context = new AssemblyLoadContext(null, isCollectible: true);
        Array.ForEach(_libraries, library => context.LoadFromStream(new MemoryStream(library.Image())));
        var program = context.LoadFromStream(new MemoryStream(Image()));
        using var printed = new StringWriter(CultureInfo.InvariantCulture);
        lock (ConsoleGate)
        {
            var console = Console.Out;
            Console.SetOut(printed);
            try
            {
                InInvariantCulture(() => program.EntryPoint?.Invoke(null, [Array.Empty<string>()]));
            }
            finally
            {
                Console.SetOut(console);
            }
        }

        return printed.ToString().Split(Environment.NewLine)[..^1];
    }

    public static T InInvariantCulture<T>(Func<T> work)
    {
        var culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    private static IEnumerable<MetadataReference> Assemblies(string startOfName)
    {
        var paths = (string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!;
        return paths
            .Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).StartsWith(startOfName, StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
    }

    private byte[] Image(bool referenceOnly = false)
    {
        using var image = new MemoryStream();
        var result = _generated.Emit(
            image,
            options: new(metadataOnly: referenceOnly, includePrivateMembers: !referenceOnly)
        );
        Assert.True(result.Success);
        return image.ToArray();
    }

    private sealed class Options(string space) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions =>
            new Values(new() { ["RootNamespace"] = space, ["ThermoTypedProjectDir"] = "/project/" });

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new Values(((Table)textFile).Metadata);
    }

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) =>
            values.TryGetValue(key.Split('.')[^1], out value);
    }
}

using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.Generators;

/// <summary>
/// Turns tables into typed constants and lookups, and <c>[Formula]</c>, <c>[Smiles]</c> and <c>[Reaction]</c> into
/// expressions.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ThermoTypedGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var language = context.ParseOptionsProvider.Select((options, _) => Languages.VersionOf(options));
        var listed = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, token) => TableFile.From(pair.Left, pair.Right, token))
            .Where(file => file is not null)
            .Select((file, _) => file!)
            .Combine(language);
        Publish(
            context,
            listed.Where(pair => pair.Right < Languages.Tables).Select((pair, _) => RefuseLanguage(pair.Left))
        );
        var files = listed
            .Where(pair => pair.Right >= Languages.Tables)
            .Select((pair, _) => pair.Left)
            .WithTrackingName("Files");

        // Each table is compiled alone, so that editing one reruns nothing for the others.
        var tables = files
            .Where(file => file.Kind != TableFile.CompoundsKind)
            .Select((file, token) => new TableCompiler(file, token).Compile())
            .WithTrackingName("Tables");
        Publish(context, tables.Select((table, _) => table.Output));

        var fittedClasses = files
            .Where(file => file.Kind == TableFile.BuiltInFittedKind)
            .Select((file, _) => file.FullName)
            .Collect();
        Publish(context, fittedClasses.SelectMany((classes, _) => ListFittedTables(classes)));

        // Everything from here on may use the ions that the project's own tables and its libraries define.
        var referenced = context.CompilationProvider.Select((compilation, _) => ReferencedIons.Of(compilation));
        var ions = tables
            .SelectMany((table, _) => table.Ions)
            .Collect()
            .Combine(referenced)
            .Select((pair, _) => new ProjectIons(new([.. pair.Left, .. pair.Right])))
            .WithTrackingName("Ions");
        Publish(context, tables.Combine(ions).Select((pair, _) => pair.Right.CheckAreKnown(pair.Left)));

        var lists = files
            .Where(file => file.Kind == TableFile.CompoundsKind)
            .Combine(context.CompilationProvider)
            .Select((pair, _) => (File: pair.Left, HasOwnIndex: CompoundList.HasOwnIndex(pair.Left, pair.Right)))
            .Combine(ions);
        Publish(
            context,
            lists
                .Select((pair, token) => CompoundList.Compile(pair.Left.File, pair.Left.HasOwnIndex, pair.Right, token))
                .WithTrackingName("Lists")
        );

        Publish(context, ImplementProperties(context, Notation.Formula, ions));
        Publish(context, ImplementProperties(context, Notation.Smiles, ions));
        Publish(context, ImplementProperties(context, Notation.Reaction, ions));
    }

    private static Output RefuseLanguage(TableFile file)
    {
        var message = $"The code for a table needs C# {Languages.Tables}. {Languages.Setting(Languages.Tables)}";
        return new(HintName: "", Source: null, new([new(Rules.OldLanguage, message, file.Path, new("", 0, 0, 0))]));
    }

    private static IEnumerable<Output> ListFittedTables(ImmutableArray<string> classes) =>
        classes.IsEmpty ? [] : [MethodEmitter.FittedIndex(classes)];

    // Bad text is the analyzer's to report. With no locations here, typing above a property regenerates nothing.
    private static IncrementalValuesProvider<Output> ImplementProperties(
        IncrementalGeneratorInitializationContext context,
        Notation notation,
        IncrementalValueProvider<ProjectIons> ions
    )
    {
        var attribute = $"ThermoTyped.{notation}Attribute";

        // The compiler's own error for a partial property stops the analyzers, so this one is the generator's.
        var tooOld = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            (node, _) => node is PropertyDeclarationSyntax && !HasPartialProperties(node),
            (target, _) => CompoundProperty.RefuseLanguage(target, notation)
        );
        context.RegisterSourceOutput(tooOld, (production, diagnostic) => production.ReportDiagnostic(diagnostic));

        var declared = context.SyntaxProvider.ForAttributeWithMetadataName(
            attribute,
            (node, _) => node is PropertyDeclarationSyntax && HasPartialProperties(node),
            (target, _) => CompoundProperty.From(target, notation)
        );
        var compiled = declared
            .Combine(ions)
            .Select((pair, _) => pair.Left.Compile(pair.Right))
            .WithTrackingName(notation.ToString());
        return compiled
            .Collect()
            .SelectMany((properties, _) => ByHost(properties))
            .Select((type, _) => CompoundEmitter.Properties(type.Host, notation, type.Properties))
            .WithTrackingName($"{notation}Hosts");
    }

    private static bool HasPartialProperties(SyntaxNode node) =>
        Languages.VersionOf(node.SyntaxTree.Options) >= Languages.PartialProperties;

    private static bool HasNotNullWhen(Compilation compilation) =>
        compilation
            .GetTypesByMetadataName("System.Diagnostics.CodeAnalysis.NotNullWhenAttribute")
            .Any(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly));

    private static IEnumerable<(Host Host, EquatableArray<CompiledProperty> Properties)> ByHost(
        ImmutableArray<CompiledProperty> properties
    ) =>
        properties
            .Where(property => property.Host is not null)
            .GroupBy(property => property.Host!)
            .Select(same => (same.Key, new EquatableArray<CompiledProperty>([.. same])));

    // Sources and diagnostics leave apart, so that a diagnostic that moves regenerates no source.
    private static void Publish(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Output> outputs
    )
    {
        var sources = outputs
            .Select((output, _) => (output.HintName, output.Source))
            .Where(file => file.Source is not null);
        var hasNotNullWhen = context.CompilationProvider.Select((compilation, _) => HasNotNullWhen(compilation));
        context.RegisterSourceOutput(sources.Combine(hasNotNullWhen), (production, pair) =>
        {
            var ((name, source), isAnnotated) = pair;
            production.AddSource(name, isAnnotated ? source! : source!.Replace(Code.NotNullWhenFalse, ""));
        });

        var findings = outputs.SelectMany((output, _) => output.Findings);
        context.RegisterSourceOutput(findings, (production, finding) =>
            production.ReportDiagnostic(finding.ToDiagnostic())
        );
    }
}

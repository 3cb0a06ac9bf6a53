using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.Generators;

/// <summary>
/// Turns tables into typed constants and lookups, and <c>[Formula]</c> and <c>[Smiles]</c> into expressions.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ThermoTypedGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var files = context
            .AdditionalTextsProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, token) => TableFile.From(pair.Left, pair.Right, token))
            .Where(file => file is not null)
            .Select((file, _) => file!)
            .WithTrackingName("Files");

        // Each table is compiled alone, so that editing one reruns nothing for the others.
        var tables = files
            .Where(file => file.Kind != TableFile.CompoundsKind)
            .Select((file, _) => TableCompiler.Compile(file))
            .WithTrackingName("Tables");
        Publish(context, tables.Select((table, _) => table.Output));

        var fittedClasses = files
            .Where(file => file.Kind == TableFile.BuiltInFittedKind)
            .Select((file, _) => file.FullName)
            .Collect();
        Publish(context, fittedClasses.SelectMany((classes, _) => ListFittedTables(classes)));

        // Everything from here on may use the ions that the project's own tables define.
        var ions = tables
            .SelectMany((table, _) => table.Ions)
            .Collect()
            .Select((own, _) => new ProjectIons(new([.. own])))
            .WithTrackingName("Ions");
        Publish(context, tables.Combine(ions).Select((pair, _) => pair.Right.CheckAreKnown(pair.Left)));

        var lists = files.Where(file => file.Kind == TableFile.CompoundsKind).Combine(ions);
        Publish(
            context,
            lists.Select((pair, _) => CompoundList.Compile(pair.Left, pair.Right)).WithTrackingName("Lists")
        );

        Publish(context, ImplementProperties(context, Notation.Formula, ions));
        Publish(context, ImplementProperties(context, Notation.Smiles, ions));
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
        var declared = context.SyntaxProvider.ForAttributeWithMetadataName(
            $"ThermoTyped.{notation}Attribute",
            (node, _) => node is PropertyDeclarationSyntax,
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
        context.RegisterSourceOutput(sources, (production, file) => production.AddSource(file.HintName, file.Source!));

        var findings = outputs.SelectMany((output, _) => output.Findings);
        context.RegisterSourceOutput(findings, (production, finding) =>
            production.ReportDiagnostic(finding.ToDiagnostic())
        );
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.Generators;

/// <summary>Turns tables into typed constants and lookups, and <c>[Formula]</c> and <c>[Smiles]</c> into expressions.</summary>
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

        var tables = files
            .Where(file => file.Kind != CompoundList.Kind)
            .Select((file, _) => TableCompiler.Compile(file))
            .WithTrackingName("Tables");
        Publish(context, tables.Select((table, _) => table.Output));

        var ownIons = tables
            .SelectMany((table, _) => table.Ions)
            .Collect()
            .Select((ions, _) => new ProjectIons(new([.. ions])))
            .WithTrackingName("Ions");
        Publish(context, tables.Combine(ownIons).Select((pair, _) => pair.Right.CheckAreKnown(pair.Left)));

        var lists = files.Where(file => file.Kind == CompoundList.Kind).Combine(ownIons);
        Publish(
            context,
            lists.Select((pair, _) => CompoundList.Compile(pair.Left, pair.Right)).WithTrackingName("Lists")
        );

        foreach (var notation in new[] { Notation.Formula, Notation.Smiles })
        {
            var properties = context.SyntaxProvider.ForAttributeWithMetadataName(
                $"ThermoTyped.{notation}Attribute",
                (node, _) => node is PropertyDeclarationSyntax,
                (target, _) => CompoundProperty.From(target, notation)
            );

            // Bad text is the analyzer's to report. With no locations here, typing above a property regenerates nothing.
            var compiled = properties
                .Combine(ownIons)
                .Select((pair, _) => pair.Left.Compile(pair.Right))
                .WithTrackingName(notation.ToString());
            var hosts = compiled
                .Collect()
                .SelectMany(
                    (all, _) =>
                        all.Where(one => one.Host is not null)
                            .GroupBy(
                                one => one.Host!,
                                (host, members) => (host, Members: new EquatableArray<CompiledProperty>([.. members]))
                            )
                );
            Publish(
                context,
                hosts.Select((pair, _) => pair.host.Emit(notation, pair.Members)).WithTrackingName($"{notation}Hosts")
            );
        }
    }

    private static void Publish(
        IncrementalGeneratorInitializationContext context,
        IncrementalValuesProvider<Output> outputs
    )
    {
        context.RegisterSourceOutput(
            outputs.Select((output, _) => (output.HintName, output.Source)).Where(output => output.Source is not null),
            (production, output) => production.AddSource(output.HintName, output.Source!)
        );
        context.RegisterSourceOutput(outputs.SelectMany((output, _) => output.Findings), (production, finding) =>
            production.ReportDiagnostic(finding.ToDiagnostic())
        );
    }
}

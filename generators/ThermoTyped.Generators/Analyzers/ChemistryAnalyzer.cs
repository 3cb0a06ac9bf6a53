using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ThermoTyped.Generators;

/// <summary>Reports at build time what the library would refuse at run time, wherever the compound is known.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ChemistryAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Rules.NetCharge,
        Rules.NotCovered,
        Rules.BadCount,
        Rules.OutOfRange,
        Rules.BadText,
        Rules.PreferExpression,
        Rules.OpenBonds,
        Rules.BadDeclaration,
    ];

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName("ThermoTyped.Salt") is not { } salt)
            {
                return;
            }

            var library = new Library(salt.ContainingAssembly, start.Compilation);
            var (sums, texts) = (
                new SumChecks(library, new(library, new(start.Compilation))),
                new TextChecks(library, start.Options)
            );
            start.RegisterOperationAction(sums.Conversion, OperationKind.Conversion);
            start.RegisterOperationAction(sums.Call, OperationKind.Invocation);
            start.RegisterOperationAction(sums.Count, OperationKind.PropertyReference, OperationKind.Binary);
            start.RegisterOperationAction(texts.Call, OperationKind.Invocation);
            start.RegisterSymbolAction(texts.Property, SymbolKind.Property);
        });
    }
}

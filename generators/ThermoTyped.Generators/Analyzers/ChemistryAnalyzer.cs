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
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        if (context.Compilation.GetTypeByMetadataName("ThermoTyped.Salt") is not { } salt)
        {
            return;
        }

        var library = new Library(salt.ContainingAssembly, context.Compilation);
        var constants = new Constants(context.Compilation);
        var sums = new SumChecks(library, new SumReader(library, constants));
        var temperatures = new TemperatureChecks(library, constants);
        var texts = new TextChecks(library, context.Options);
        context.RegisterOperationAction(sums.CheckConversion, OperationKind.Conversion);
        context.RegisterOperationAction(sums.CheckCall, OperationKind.Invocation);
        context.RegisterOperationAction(sums.CheckCount, OperationKind.PropertyReference, OperationKind.Binary);
        context.RegisterOperationAction(temperatures.CheckCall, OperationKind.Invocation);
        context.RegisterOperationAction(texts.CheckCall, OperationKind.Invocation);
        context.RegisterSymbolAction(texts.CheckProperty, SymbolKind.Property);
    }
}

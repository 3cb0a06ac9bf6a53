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
        ImmutableArray.Create(
            Rules.NetCharge,
            Rules.NotCovered,
            Rules.BadCount,
            Rules.OutOfRange,
            Rules.BadText,
            Rules.PreferExpression,
            Rules.OpenBonds,
            Rules.BadDeclaration,
            Rules.OldLanguage,
            Rules.UnbalancedEquation,
            Rules.NeverNeutral,
            Rules.RefusedText
        );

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
        var choices = new Choices(constants);
        var reporter = new Reporter(library, constants);
        var sums = new SumChecks(library, new SumReader(library, constants, choices), choices, reporter);
        var temperatures = new TemperatureChecks(library, constants, reporter);
        var texts = new TextChecks(library, reporter, context.Compilation, context.Options);
        new LanguageChecks(library).Register(context);
        context.RegisterOperationAction(sums.CheckLoop, OperationKind.Loop);
        context.RegisterOperationAction(sums.CheckConversion, OperationKind.Conversion);
        context.RegisterOperationAction(sums.CheckCall, OperationKind.Invocation);
        context.RegisterOperationAction(sums.CheckCount, OperationKind.PropertyReference, OperationKind.Binary);
        context.RegisterOperationAction(temperatures.CheckCall, OperationKind.Invocation);
        context.RegisterOperationAction(texts.CheckCall, OperationKind.Invocation);
        context.RegisterOperationAction(new RefusedTexts(library, reporter).CheckCall, OperationKind.Invocation);
        context.RegisterSymbolAction(texts.CheckProperty, SymbolKind.Property);
    }
}

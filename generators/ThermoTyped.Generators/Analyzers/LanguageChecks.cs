using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ThermoTyped.Generators;

/// <summary>Says what to set, beside the compiler's own error, where code needs a later C# than the project's.</summary>
internal sealed class LanguageChecks(Library library)
{
    public void Register(CompilationStartAnalysisContext context)
    {
        var version = context
            .Compilation.SyntaxTrees.Select(tree => Languages.VersionOf(tree.Options))
            .FirstOrDefault();
        if (version < Languages.ExtensionOperators)
        {
            context.RegisterSyntaxNodeAction(CheckSum, SyntaxKind.AddExpression);
        }

        if (version < Languages.InitSetters)
        {
            context.RegisterSyntaxNodeAction(CheckInitializer, SyntaxKind.ObjectInitializerExpression);
        }
    }

    private void CheckSum(SyntaxNodeAnalysisContext context)
    {
        var sum = (BinaryExpressionSyntax)context.Node;
        var model = context.SemanticModel;

        // An ordinary operator belongs to the struct of one of the sums, and an extension operator to a class.
        if (
            KindOfSum(model.GetTypeInfo(sum.Left).Type) is not { } kind
            || KindOfSum(model.GetTypeInfo(sum.Right).Type) != kind
            || model.GetSymbolInfo(sum).Symbol is IMethodSymbol { ContainingType.IsValueType: true }
        )
        {
            return;
        }

        var builder = kind == "IIonSum" ? "SaltBuilder" : "MoleculeBuilder";
        var message =
            $"Adding these two sums needs C# {Languages.ExtensionOperators}. Add one term at a time, or use a {builder}; "
            + $"or else: {Languages.Setting(Languages.ExtensionOperators)}";
        context.ReportDiagnostic(Diagnostic.Create(Rules.OldLanguage, sum.GetLocation(), message));
    }

    private void CheckInitializer(SyntaxNodeAnalysisContext context)
    {
        var initializer = (InitializerExpressionSyntax)context.Node;
        foreach (var assignment in initializer.Expressions.OfType<AssignmentExpressionSyntax>())
        {
            var found = context.SemanticModel.GetSymbolInfo(assignment.Left);
            var member = found.Symbol ?? found.CandidateSymbols.FirstOrDefault();
            if (member is IPropertySymbol { SetMethod.IsInitOnly: true } && library.Owns(member))
            {
                var message =
                    $"Setting {member.Name} needs C# {Languages.InitSetters}. {Languages.Setting(Languages.InitSetters)}";
                context.ReportDiagnostic(Diagnostic.Create(Rules.OldLanguage, assignment.Left.GetLocation(), message));
                return;
            }
        }
    }

    private string? KindOfSum(ITypeSymbol? type) =>
        type?.AllInterfaces.Select(library.NameOf).FirstOrDefault(name => name is "IIonSum" or "IGroupSum");
}

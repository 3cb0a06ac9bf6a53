using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>Reports what would be refused, unless it is in a dead branch or the program has asked first.</summary>
internal sealed class Reporter(Library library, Constants constants)
{
    private readonly Reachability _reachability = new(constants);

    public void Report(OperationAnalysisContext context, DiagnosticDescriptor rule, IOperation at, string message) =>
        Report(context, at, Diagnostic.Create(rule, at.Syntax.GetLocation(), message));

    public void Report(OperationAnalysisContext context, IOperation at, Diagnostic diagnostic)
    {
        bool Fails(IInvocationOperation guard) => AsksTheSame(guard, context.Operation, diagnostic.Descriptor);

        if (!_reachability.IsRuledOut(context.Operation, Fails) && !_reachability.IsRuledOut(at, Fails))
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    private static IOperation? SubjectOf(IOperation operation) =>
        operation switch
        {
            IInvocationOperation call => call
                .Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)
                ?.Value,
            IConversionOperation conversion => conversion.Operand,
            _ => null,
        };

    /// <summary>Whether a call is a Try form that fails for the very reason that is to be reported.</summary>
    private bool AsksTheSame(IInvocationOperation guard, IOperation refused, DiagnosticDescriptor rule)
    {
        var asker = guard.TargetMethod;
        var givesRefusal = asker.Parameters.Any(parameter => library.NameOf(parameter.Type) == "Refusal");
        var isTryForm = asker.Name.StartsWith("Try", StringComparison.Ordinal) && (givesRefusal || library.Owns(asker));
        if (!isTryForm)
        {
            return false;
        }

        // Any Try form refuses what is no compound. What a table covers is its own.
        var call = refused as IInvocationOperation;
        var isOfSameClass = SymbolEqualityComparer.Default.Equals(
            asker.ContainingType,
            call?.TargetMethod.ContainingType
        );
        if (rule.Equals(Rules.OutOfRange))
        {
            return isOfSameClass && AreSame(guard.Temperature(), call!.Temperature());
        }

        var dependsOnClass =
            rule.Equals(Rules.NotCovered)
            || rule.Equals(Rules.BadText)
            || rule.Equals(Rules.RefusedText)
            || rule.Equals(Rules.UnbalancedEquation);
        return (isOfSameClass || !dependsOnClass) && AreSame(SubjectOf(guard), SubjectOf(refused));
    }

    private bool AreSame(IOperation? first, IOperation? second) =>
        first is not null
        && second is not null
        && SyntaxFactory.AreEquivalent(
            constants.Follow(first).Syntax,
            constants.Follow(second).Syntax,
            topLevel: false
        );
}

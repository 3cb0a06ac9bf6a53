using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>Tells code that would be refused from code that never runs, and so refuses nothing.</summary>
internal sealed class Reachability(Constants constants)
{
    /// <summary>Whether constants or the conditions around it rule the operation out.</summary>
    /// <param name="operation">What would be refused.</param>
    /// <param name="fails">Whether a call is a Try form that asks the same, and so is known to return false.</param>
    public bool IsRuledOut(IOperation operation, Func<IInvocationOperation, bool> fails)
    {
        for (var inner = operation; inner.Parent is { } outer; inner = outer)
        {
            if (IsSkipped(inner, outer, fails))
            {
                return true;
            }
        }

        var statement = operation.Syntax.FirstAncestorOrSelf<StatementSyntax>();
        return statement is not null
            && operation.SemanticModel!.AnalyzeControlFlow(statement)
                is { Succeeded: true, StartPointIsReachable: false };
    }

    /// <summary>Whether the first always goes on to the second, as far as the code shows.</summary>
    public static bool LeadsTo(IOperation origin, IOperation use)
    {
        var inner = use;
        while (inner.Parent is { } outer && !outer.Syntax.Span.Contains(origin.Syntax.Span))
        {
            if (!RunsAllOfItself(outer))
            {
                return false;
            }

            inner = outer;
        }

        if (inner.Parent is not { } common || origin.Syntax.SyntaxTree != use.Syntax.SyntaxTree)
        {
            return false;
        }

        var between = common
            .Descendants()
            .Where(step =>
                step.Syntax.SpanStart > origin.Syntax.SpanStart && step.Syntax.Span.End <= use.Syntax.SpanStart
            );
        return !between.Any(step => step is IReturnOperation or IThrowOperation or IBranchOperation);
    }

    private static bool RunsAllOfItself(IOperation operation) =>
        operation
            is not (
                IConditionalOperation
                or ISwitchOperation
                or ISwitchExpressionOperation
                or ILoopOperation
                or ITryOperation
                or ICoalesceOperation
                or ICoalesceAssignmentOperation
                or IConditionalAccessOperation
                or IAnonymousFunctionOperation
                or ILocalFunctionOperation
                or IBinaryOperation
                {
                    OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr
                }
            );

    private bool IsSkipped(IOperation inner, IOperation outer, Func<IInvocationOperation, bool> fails) =>
        outer switch
        {
            IConditionalOperation choice when inner == choice.WhenTrue => Truth(choice.Condition, fails) == false,
            IConditionalOperation choice when inner == choice.WhenFalse => Truth(choice.Condition, fails) == true,
            IWhileLoopOperation { ConditionIsTop: true, Condition: { } condition } loop when inner == loop.Body =>
                Truth(condition, fails) == false,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd } both when inner == both.RightOperand =>
                Truth(both.LeftOperand, fails) == false,
            IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalOr } either
                when inner == either.RightOperand => Truth(either.LeftOperand, fails) == true,
            ISwitchExpressionOperation choice when inner is ISwitchExpressionArmOperation arm => IsPassedOver(
                arm,
                choice,
                fails
            ),
            IBlockOperation block => block
                .Operations.TakeWhile(earlier => earlier != inner)
                .Any(earlier => AlwaysLeaves(earlier, fails)),
            _ => false,
        };

    private bool IsPassedOver(
        ISwitchExpressionArmOperation arm,
        ISwitchExpressionOperation choice,
        Func<IInvocationOperation, bool> fails
    )
    {
        var value = Truth(choice.Value, fails) is { } truth ? truth : constants.Follow(choice.Value).ConstantValue;
        return Takes(arm) == false
            || choice.Arms.TakeWhile(earlier => earlier != arm).Any(earlier => Takes(earlier) == true);

        bool? Takes(ISwitchExpressionArmOperation candidate) =>
            Matches(candidate.Pattern, value) & (candidate.Guard is null ? true : Truth(candidate.Guard, fails));
    }

    private static bool? Matches(IPatternOperation pattern, Optional<object?> value) =>
        pattern is IConstantPatternOperation { Value.ConstantValue: { HasValue: true } constant } && value.HasValue
            ? Equals(constant.Value, value.Value)
            : null;

    /// <summary>Whether it is an if statement whose one possible branch returns, throws or jumps.</summary>
    private bool AlwaysLeaves(IOperation statement, Func<IInvocationOperation, bool> fails)
    {
        if (statement is not IConditionalOperation choice || Truth(choice.Condition, fails) is not { } truth)
        {
            return false;
        }

        var taken = truth ? choice.WhenTrue : choice.WhenFalse;
        return taken?.Syntax is StatementSyntax branch
            && statement.SemanticModel!.AnalyzeControlFlow(branch) is { Succeeded: true, EndPointIsReachable: false };
    }

    /// <summary>Null if only run time knows.</summary>
    private bool? Truth(IOperation condition, Func<IInvocationOperation, bool> fails) =>
        constants.Follow(condition) switch
        {
            { ConstantValue.Value: bool known } => known,
            IInvocationOperation call when fails(call) => false,
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } negation => !Truth(negation.Operand, fails),
            IIsPatternOperation { Pattern: IConstantPatternOperation constant } test => AreAlike(
                Truth(test.Value, fails),
                Truth(constant.Value, fails)
            ),
            IBinaryOperation pair => Combine(
                pair.OperatorKind,
                Truth(pair.LeftOperand, fails),
                Truth(pair.RightOperand, fails)
            ),
            _ => null,
        };

    private static bool? Combine(BinaryOperatorKind kind, bool? left, bool? right) =>
        kind switch
        {
            BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.And => left & right,
            BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.Or => left | right,
            BinaryOperatorKind.Equals => AreAlike(left, right),
            BinaryOperatorKind.NotEquals => !AreAlike(left, right),
            _ => null,
        };

    private static bool? AreAlike(bool? left, bool? right) => !(left ^ right);
}

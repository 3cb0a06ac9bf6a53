using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A count such as <c>1 - 2 * x</c>: a constant, and a factor for each variable.</summary>
internal sealed record LinearForm(double Constant, (ISymbol Variable, double Factor)[] Terms)
{
    // Locals that each double the last would take for ever.
    private const int DeepestNesting = 8;

    public static LinearForm One { get; } = new(1, []) { Plain = 1 };

    /// <summary>Its value, if it is a product of plain constants. Only those may lead to an error, and the rest to a warning.</summary>
    public double Plain { get; private init; } = double.NaN;

    /// <summary>Whether its variables cancel.</summary>
    public bool IsConstant =>
        Terms
            .GroupBy(term => term.Variable, SymbolEqualityComparer.Default)
            .All(same => Limits.IsZero(same.Sum(term => term.Factor)));

    /// <summary>Null if the expression is not linear, or has a part that may differ each time that it is read.</summary>
    public static LinearForm? Of(IOperation expression, Constants constants, int depth = 0)
    {
        var source = constants.Follow(expression);
        if (Constants.AsNumber(source) is { } number)
        {
            return new(number, []) { Plain = number };
        }

        return source switch
        {
            _ when depth > DeepestNesting => null,
            IParameterReferenceOperation parameter => Variable(parameter.Parameter),
            ILocalReferenceOperation local => Variable(local.Local),
            IFieldReferenceOperation { Instance: null or IInstanceReferenceOperation } member => Variable(member.Field),
            IUnaryOperation { OperatorKind: UnaryOperatorKind.Minus } minus => Inner(minus.Operand)?.Times(-1),
            IBinaryOperation { OperatorMethod: null } binary => Of(
                binary,
                Inner(binary.LeftOperand),
                Inner(binary.RightOperand)
            ),
            _ => null,
        } ?? OfLocal(expression);

        LinearForm? Inner(IOperation operand) => Of(operand, constants, depth + 1);
    }

    public static LinearForm? Product(LinearForm? first, LinearForm? second) =>
        (first, second) switch
        {
            ({ Terms: [] }, not null) => second.Times(first.Constant) with { Plain = first.Plain * second.Plain },
            (not null, { Terms: [] }) => first.Times(second.Constant),
            _ => null,
        };

    public LinearForm Plus(LinearForm other) => new(Constant + other.Constant, [.. Terms, .. other.Terms]);

    public LinearForm Times(double factor) =>
        new(factor * Constant, [.. Terms.Select(term => (term.Variable, factor * term.Factor))]);

    /// <summary>A local whose own value cannot be followed is a variable itself.</summary>
    private static LinearForm? OfLocal(IOperation expression) =>
        expression switch
        {
            IConversionOperation { IsImplicit: true } widened => OfLocal(widened.Operand),
            ILocalReferenceOperation local => Variable(local.Local),
            _ => null,
        };

    private static LinearForm Variable(ISymbol symbol) => new(0, [(symbol, 1)]);

    private static LinearForm? Of(IBinaryOperation binary, LinearForm? left, LinearForm? right)
    {
        if (left is null || right is null)
        {
            return null;
        }

        // A division of whole numbers rounds.
        var isReal = binary.Type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single;
        return binary.OperatorKind switch
        {
            BinaryOperatorKind.Add => left.Plus(right),
            BinaryOperatorKind.Subtract => left.Plus(right.Times(-1)),
            BinaryOperatorKind.Multiply => Product(left with { Plain = double.NaN }, right),
            BinaryOperatorKind.Divide when isReal && right is { Terms: [], Constant: not 0 } => left.Times(
                1 / right.Constant
            ),
            _ => null,
        };
    }
}

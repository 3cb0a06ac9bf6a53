using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>An expression that is one of several others.</summary>
/// <param name="Options">What it may be.</param>
/// <param name="TakesEach">
/// Whether every option, once it has been worked out, goes on to the place where the expression is used. If not, the
/// program may be keeping some of them from there.
/// </param>
internal sealed record Choice(IOperation[] Options, bool TakesEach);

/// <summary>Finds the options behind ?:, a switch expression and an array that is written out.</summary>
internal sealed class Choices(Constants constants)
{
    /// <summary>Null if the expression is no choice.</summary>
    /// <param name="source">The expression, followed back to where it is written.</param>
    /// <param name="use">Where its value is used.</param>
    public Choice? Of(IOperation source, IOperation use)
    {
        if (source is IConditionalOperation or ISwitchExpressionOperation)
        {
            var isInPlace =
                use.Syntax.SyntaxTree == source.Syntax.SyntaxTree && use.Syntax.Span.Contains(source.Syntax.Span);
            return new([.. Branches(source)], isInPlace || Reachability.LeadsTo(source, use));
        }

        if (
            source is IArrayElementReferenceOperation { Indices: [var index] } element
            && ElementsOf(element.ArrayReference) is { } elements
        )
        {
            return constants.Number(index) is { } place && place >= 0 && place < elements.Length
                ? new([elements[(int)place]], TakesEach: true)
                : new(elements, TakesEach: false);
        }

        if (
            source is ILocalReferenceOperation local
            && LoopOver(local) is { } loop
            && ElementsOf(loop.Collection) is { } items
        )
        {
            return new(items, Reachability.LeadsTo(loop.Collection, use) && !MayStopEarly(loop));
        }

        return null;
    }

    public static bool MayStopEarly(IForEachLoopOperation loop) =>
        loop
            .Body.Descendants()
            .Any(step =>
                step is IReturnOperation or IThrowOperation or IBranchOperation { BranchKind: not BranchKind.Continue }
            );

    /// <summary>Null unless it is an array that is written out, and that nothing can change.</summary>
    public IOperation[]? ElementsOf(IOperation array)
    {
        while (array is IConversionOperation { OperatorMethod: null } conversion)
        {
            array = conversion.Operand;
        }

        var isUnchanged =
            array is IArrayCreationOperation || (array is ILocalReferenceOperation local && IsOnlyRead(local));
        return
            isUnchanged
            && constants.Follow(array)
                is IArrayCreationOperation { Initializer.ElementValues: var elements, DimensionSizes.Length: 1 }
            ? [.. elements]
            : null;
    }

    private static IEnumerable<IOperation> Branches(IOperation operation) =>
        operation switch
        {
            IConditionalOperation { WhenFalse: { } otherwise } choice =>
            [
                .. Branches(choice.WhenTrue),
                .. Branches(otherwise),
            ],
            ISwitchExpressionOperation choice => choice.Arms.SelectMany(arm => Branches(arm.Value)),
            IConversionOperation { Operand: IThrowOperation } => [],
            _ => [operation],
        };

    private static IForEachLoopOperation? LoopOver(ILocalReferenceOperation variable)
    {
        for (var outer = variable.Parent; outer is not null; outer = outer.Parent)
        {
            if (
                outer is IForEachLoopOperation loop
                && loop.Locals.Contains(variable.Local, SymbolEqualityComparer.Default)
            )
            {
                return
                    loop.LoopControlVariable is IVariableDeclaratorOperation { Symbol.Type: var type }
                    && IsElementType(type, loop)
                    ? loop
                    : null;
            }
        }

        return null;
    }

    // A loop that converts its elements is judged as a whole, and not at each use of its variable.
    private static bool IsElementType(ITypeSymbol type, IForEachLoopOperation loop) =>
        (loop.Collection is IConversionOperation conversion ? conversion.Operand : loop.Collection).Type
            is IArrayTypeSymbol array
        && SymbolEqualityComparer.Default.Equals(array.ElementType, type);

    private static bool IsOnlyRead(ILocalReferenceOperation array)
    {
        var uses = Constants.RootOf(array).Descendants().OfType<ILocalReferenceOperation>();
        return uses.Where(use => SymbolEqualityComparer.Default.Equals(use.Local, array.Local))
            .All(use =>
                use.Parent switch
                {
                    IArrayElementReferenceOperation element => !Constants.MayWrite(element),
                    IConversionOperation { Parent: IForEachLoopOperation } or IForEachLoopOperation => true,
                    IPropertyReferenceOperation { Property.Name: "Length" } => true,
                    _ => false,
                }
            );
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>A term of an expression. Its count is NaN if only run time knows it.</summary>
/// <param name="Part">The ion or group.</param>
/// <param name="Count">With any factors multiplied in.</param>
/// <param name="Literal">The count's place, if it is a literal that a fix may change.</param>
/// <param name="IsSettled">Whether it belongs to a finished compound, whose charge was judged where it was made.</param>
internal readonly record struct KnownTerm(Part Part, double Count, Location? Literal = null, bool IsSettled = false);

/// <summary>Works out the ions or groups of an expression, as far as the source shows them.</summary>
internal sealed class SumReader(Library library, Constants constants)
{
    // Locals that each double the last would take for ever.
    private const int MaxSteps = 400;

    public Constants Constants => constants;

    /// <summary>Null if any part is unknown.</summary>
    public List<KnownTerm>? Read(IOperation expression)
    {
        var (terms, steps) = (new List<KnownTerm>(), 0);
        return Add(expression, 1, settled: false) ? terms : null;

        bool Add(IOperation operation, double factor, bool settled)
        {
            switch (++steps > MaxSteps ? null : constants.Follow(operation))
            {
                case IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
                    when library.Owns(sum.OperatorMethod):
                    return Add(sum.LeftOperand, factor, settled) && Add(sum.RightOperand, factor, settled);
                case IBinaryOperation product when Factor(product) is { } by:
                    return Add(
                        by == product.LeftOperand ? product.RightOperand : product.LeftOperand,
                        factor * (constants.Number(by) ?? double.NaN),
                        settled
                    );
                case IPropertyReferenceOperation { Property.IsIndexer: true, Arguments: [{ Value: var count }] } term
                    when IsTerm(term):
                    var known = library.SplitOf(term.Property) ?? PartOf(term.Instance!);
                    var literal =
                        factor == 1 && count.Syntax is Microsoft.CodeAnalysis.CSharp.Syntax.LiteralExpressionSyntax
                            ? count.Syntax.GetLocation()
                            : null;
                    terms.AddRange(
                        known?.Select(one => new KnownTerm(
                            one.Part,
                            factor * (constants.Number(count) ?? double.NaN),
                            literal,
                            settled
                        ))
                            ?? []
                    );
                    return known is not null;
                case IPropertyReferenceOperation named:
                    return AddCompound(library.SplitOf(named.Property), factor);
                case IConversionOperation { OperatorMethod: { } conversion } converted when library.Owns(conversion):
                    return Add(converted.Operand, factor, settled: true);
                case IInvocationOperation
                {
                    TargetMethod: { Name: "From" or "Unbalanced" } method,
                    Arguments: [var argument]
                } when library.Owns(method):
                    return Add(argument.Value, factor, settled: true);
                case IInvocationOperation call when TextChecks.Parsed(library, call) is { HasCatalogue: false } parsed:
                    return AddCompound(
                        ProjectIons.None.Read(parsed.Notation, parsed.Text) is { Refusal: null } read
                            ? read.Value.Terms
                            : null,
                        factor
                    );
                default:
                    return false;
            }
        }

        bool AddCompound(IEnumerable<PartCount>? parts, double factor)
        {
            terms.AddRange(parts?.Select(term => new KnownTerm(term.Part, term.Count * factor, IsSettled: true)) ?? []);
            return parts is not null;
        }
    }

    public bool IsTerm(IPropertyReferenceOperation indexer) =>
        library.Owns(indexer.Property) && indexer.Type?.Name is "IonTerm" or "GroupTerm";

    /// <summary>The number in <c>2 * sum</c> or <c>sum * 2</c>.</summary>
    public IOperation? Factor(IBinaryOperation product) =>
        product.OperatorKind != BinaryOperatorKind.Multiply || !library.Owns(product.OperatorMethod) ? null
        : product.LeftOperand.Type?.SpecialType == SpecialType.System_Double ? product.LeftOperand
        : product.RightOperand;

    private List<PartCount>? PartOf(IOperation ion)
    {
        // An element converts to its usual state.
        var source = constants.Follow(ion);
        source =
            source is IConversionOperation conversion && library.Owns(conversion.OperatorMethod)
                ? constants.Follow(conversion.Operand)
                : source;
        return source is IPropertyReferenceOperation constant ? library.SplitOf(constant.Property) : null;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>A term of an expression. Its count is NaN if only run time knows it.</summary>
/// <param name="Part">The ion or group.</param>
/// <param name="Count">With any factors multiplied in.</param>
/// <param name="Literal">The count's place, if it is a literal that a fix may change.</param>
/// <param name="IsSettled">
/// Whether it belongs to a finished compound, whose charge was judged where it was made.
/// </param>
internal readonly record struct KnownTerm(Part Part, double Count, Location? Literal = null, bool IsSettled = false)
{
    public double Charge => Count * Part.Valence;

    /// <summary>Its count in terms of variables, if that is linear in them.</summary>
    public LinearForm? Form { get; init; }
}

/// <summary>One thing that an expression may be, and where that is written.</summary>
internal sealed record Candidate(IOperation Place, List<KnownTerm>? Terms);

/// <summary>Works out the ions or groups of an expression, as far as the source shows them.</summary>
internal sealed class SumReader(Library library, Constants constants, Choices choices)
{
    // Locals that each double the last would take for ever.
    private const int MaxSteps = 400;

    /// <summary>
    /// What an expression may be: itself, or one candidate for each option of the one choice in it. Two choices may
    /// depend on each other, so nothing is known of an expression that has several.
    /// </summary>
    /// <returns>With the candidates, whether each of them is sure to be used once it has been worked out.</returns>
    public (Candidate[] Candidates, bool TakesEach) ReadAll(IOperation expression)
    {
        (IOperation Source, Choice Choice)? met = null;
        var terms = Read(expression, source =>
        {
            met = choices.Of(source, expression) is { } choice ? (source, choice) : null;
            return null;
        });
        if (met is not var (open, found))
        {
            return ([new(expression, terms)], TakesEach: true);
        }

        var candidates = Array.ConvertAll(found.Options, option => new Candidate(
            option,
            Read(expression, source => source == open ? option : null)
        ));
        return (candidates, found.TakesEach);
    }

    /// <summary>Null if any part is unknown.</summary>
    /// <param name="expression">A sum or a compound.</param>
    /// <param name="choose">What to take in place of a part that cannot be read as it stands, if anything.</param>
    private List<KnownTerm>? Read(IOperation expression, Func<IOperation, IOperation?> choose)
    {
        var terms = new List<KnownTerm>();
        var steps = 0;
        return TryAdd(expression, LinearForm.One, settled: false) ? terms : null;

        bool TryAdd(IOperation operation, LinearForm? factor, bool settled)
        {
            steps++;
            if (steps > MaxSteps)
            {
                return false;
            }

            var source = constants.Follow(operation);
            if (
                source is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
                && library.Owns(sum.OperatorMethod)
            )
            {
                return TryAdd(sum.LeftOperand, factor, settled) && TryAdd(sum.RightOperand, factor, settled);
            }

            if (source is IBinaryOperation product && Factor(product) is { } number)
            {
                var multiplied = number == product.LeftOperand ? product.RightOperand : product.LeftOperand;
                return TryAdd(multiplied, Times(factor, number), settled);
            }

            if (SumMadeIntoCompound(source) is { } inner)
            {
                return TryAdd(inner, factor, settled: true);
            }

            if (ReadLeaf(source, factor, settled) is not { } leaf)
            {
                return choose(source) is { } option && TryAdd(option, factor, settled);
            }

            terms.AddRange(leaf);
            return true;
        }
    }

    /// <summary>Whether it is an ion or group with a count, as in <c>Na[1]</c>.</summary>
    public bool IsTerm(IPropertyReferenceOperation indexer) =>
        library.Owns(indexer.Property) && indexer.Type?.Name is "IonTerm" or "GroupTerm";

    /// <summary>The number in <c>2 * sum</c> or <c>sum * 2</c>.</summary>
    public IOperation? Factor(IBinaryOperation product)
    {
        if (product.OperatorKind != BinaryOperatorKind.Multiply || !library.Owns(product.OperatorMethod))
        {
            return null;
        }

        return product.LeftOperand.Type?.SpecialType == SpecialType.System_Double
            ? product.LeftOperand
            : product.RightOperand;
    }

    private static double CountOf(LinearForm? form) => form?.Plain ?? double.NaN;

    private LinearForm? Times(LinearForm? factor, IOperation count) =>
        LinearForm.Product(factor, LinearForm.Of(count, constants));

    /// <summary>The sum inside a conversion, Salt.From or Salt.Unbalanced.</summary>
    private IOperation? SumMadeIntoCompound(IOperation operation) =>
        operation switch
        {
            IConversionOperation conversion when library.Owns(conversion.OperatorMethod) => conversion.Operand,
            IInvocationOperation { TargetMethod.Name: "From" or "Unbalanced", Arguments: [var argument] } call
                when library.Owns(call.TargetMethod) => argument.Value,
            _ => null,
        };

    /// <summary>The terms of a counted ion, of a generated compound, or of constant text that is parsed.</summary>
    private IEnumerable<KnownTerm>? ReadLeaf(IOperation operation, LinearForm? factor, bool settled)
    {
        if (
            operation is IPropertyReferenceOperation { Property.IsIndexer: true, Arguments: [var index] } term
            && IsTerm(term)
        )
        {
            var count = index.Value;
            var form = Times(factor, count);
            var literal =
                CountOf(factor) == 1 && count.Syntax is LiteralExpressionSyntax ? count.Syntax.GetLocation() : null;
            var parts = library.SplitOf(term.Property) ?? PartOf(term.Instance!);
            return parts?.Select(one => new KnownTerm(one.Part, CountOf(form), literal, settled) { Form = form });
        }

        return CompoundOf(operation)
            ?.Select(part => new KnownTerm(part.Part, part.Count * CountOf(factor), IsSettled: true));
    }

    private IEnumerable<PartCount>? CompoundOf(IOperation operation)
    {
        if (operation is IPropertyReferenceOperation named)
        {
            return library.SplitOf(named.Property);
        }

        if (
            operation is not IInvocationOperation call
            || ParseCall.Of(library, call) is not { HasCatalogue: false, MakesCompound: true } parse
        )
        {
            return null;
        }

        return ProjectIons.None.Read(parse.Notation, parse.Text).TryGet(out var compound, out _)
            ? compound.Terms
            : null;
    }

    private List<PartCount>? PartOf(IOperation ion)
    {
        var source = constants.Follow(ion);

        // An element converts to its usual state.
        if (source is IConversionOperation conversion && library.Owns(conversion.OperatorMethod))
        {
            source = constants.Follow(conversion.Operand);
        }

        return source is IPropertyReferenceOperation constant ? library.SplitOf(constant.Property) : null;
    }
}

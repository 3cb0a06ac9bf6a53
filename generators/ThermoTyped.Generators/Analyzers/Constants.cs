using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>
/// Follows locals that are assigned once and static readonly fields back to their values. In any doubt it does not.
/// </summary>
internal sealed class Constants(Compilation compilation)
{
    // Fields may refer to each other in a ring.
    private const int MaxHops = 16;

    private readonly ConcurrentDictionary<IOperation, Dictionary<ISymbol, IOperation?>> _locals = new();
    private readonly ConcurrentDictionary<ISymbol, IOperation?> _fields = new(SymbolEqualityComparer.Default);

    /// <summary>The expression that an operation stands for, which may be itself.</summary>
    public IOperation Follow(IOperation operation)
    {
        for (var hop = 0; hop < MaxHops; hop++)
        {
            if (operation.ConstantValue.HasValue || SourceOf(operation) is not { } source)
            {
                break;
            }

            operation = source;
        }

        return operation;
    }

    public double? Number(IOperation operation) => AsNumber(Follow(operation));

    /// <summary>The value of a constant in the language's own sense.</summary>
    public static double? AsNumber(IOperation operation) =>
        operation.ConstantValue
            is { HasValue: true, Value: double or float or int or long or short or byte or uint } constant
            ? Convert.ToDouble(constant.Value, CultureInfo.InvariantCulture)
            : null;

    private IOperation? SourceOf(IOperation operation) =>
        operation switch
        {
            IConversionOperation { OperatorMethod: null, Conversion.IsImplicit: true } conversion => conversion.Operand,
            ILocalReferenceOperation local => ValueOf(local),
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field } => _fields.GetOrAdd(
                field,
                _ => Initializer(field)
            ),
            _ => null,
        };

    private IOperation? ValueOf(ILocalReferenceOperation reference)
    {
        var locals = _locals.GetOrAdd(RootOf(reference), SettledLocals);
        return locals.TryGetValue(reference.Local, out var value) ? value : null;
    }

    private static IOperation RootOf(IOperation operation)
    {
        while (operation.Parent is { } parent)
        {
            operation = parent;
        }

        return operation;
    }

    // A local maps to null once anything but its declaration may write to it.
    private static Dictionary<ISymbol, IOperation?> SettledLocals(IOperation body)
    {
        var values = new Dictionary<ISymbol, IOperation?>(SymbolEqualityComparer.Default);
        foreach (var operation in body.Descendants())
        {
            if (
                operation
                    is IVariableDeclaratorOperation { Symbol: { IsRef: false } declared, Initializer.Value: var value }
                && !values.ContainsKey(declared)
            )
            {
                values[declared] = value;
            }
            else if (operation is ILocalReferenceOperation local && MayWrite(local))
            {
                values[local.Local] = null;
            }
        }

        return values;
    }

    private static bool MayWrite(IOperation reference)
    {
        if (reference.Syntax.Parent is RefExpressionSyntax or MakeRefExpressionSyntax)
        {
            return true;
        }

        return reference.Parent switch
        {
            IAssignmentOperation assignment => assignment.Target == reference,
            IArgumentOperation argument => argument.Parameter?.RefKind != RefKind.None,
            ITupleOperation tuple => MayWrite(tuple),
            IIncrementOrDecrementOperation or IAddressOfOperation => true,
            _ => false,
        };
    }

    [SuppressMessage(
        "MicrosoftCodeAnalysisCorrectness",
        "RS1030",
        Justification = "A field may be declared in another file. Each is bound once."
    )]
    private IOperation? Initializer(IFieldSymbol field)
    {
        if (
            field.DeclaringSyntaxReferences is not [var declared]
            || !compilation.ContainsSyntaxTree(declared.SyntaxTree)
        )
        {
            return null;
        }

        if (
            declared.GetSyntax() is not VariableDeclaratorSyntax { Initializer: { } initializer }
            || MayBeReassigned(field)
        )
        {
            return null;
        }

        var operation = compilation.GetSemanticModel(declared.SyntaxTree).GetOperation(initializer);
        return (operation as IFieldInitializerOperation)?.Value;
    }

    private static bool MayBeReassigned(IFieldSymbol field)
    {
        var constructors = field.ContainingType.StaticConstructors.SelectMany(constructor =>
            constructor.DeclaringSyntaxReferences
        );
        return constructors
            .SelectMany(constructor => constructor.GetSyntax().DescendantTokens())
            .Any(token => token.ValueText == field.Name);
    }
}

using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>
/// Follows locals that are assigned once, and static fields and properties that are read-only, back to their values.
/// In any doubt it does not.
/// </summary>
internal sealed class Constants(Compilation compilation)
{
    // Fields may refer to each other in a ring.
    private const int MaxHops = 16;

    private readonly ConcurrentDictionary<IOperation, Dictionary<ISymbol, IOperation?>> _locals = new();
    private readonly ConcurrentDictionary<ISymbol, IOperation?> _members = new(SymbolEqualityComparer.Default);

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
            IFieldReferenceOperation { Field: { IsStatic: true, IsReadOnly: true } field } => _members.GetOrAdd(
                field,
                Initializer
            ),
            IPropertyReferenceOperation { Property: { IsStatic: true, IsReadOnly: true } property } =>
                _members.GetOrAdd(property, Initializer),
            _ => null,
        };

    private IOperation? ValueOf(ILocalReferenceOperation reference)
    {
        var locals = _locals.GetOrAdd(RootOf(reference), SettledLocals);
        return locals.TryGetValue(reference.Local, out var value) ? value : null;
    }

    public static IOperation RootOf(IOperation operation)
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

    public static bool MayWrite(IOperation reference)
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
        Justification = "A member may be declared in another file. Each is bound once."
    )]
    private IOperation? Initializer(ISymbol member)
    {
        // A generated constant or compound says in an attribute what it stands for.
        if (
            member.DeclaringSyntaxReferences is not [var declared]
            || !compilation.ContainsSyntaxTree(declared.SyntaxTree)
            || member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "SplitAttribute")
        )
        {
            return null;
        }

        SyntaxNode? value = declared.GetSyntax() switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax { ExpressionBody: { } body } => body,
            PropertyDeclarationSyntax { AccessorList.Accessors: [{ Body: null, ExpressionBody: null }] } property =>
                property.Initializer,
            _ => null,
        };
        if (value is null || MayBeReassigned(member))
        {
            return null;
        }

        return compilation.GetSemanticModel(declared.SyntaxTree).GetOperation(value) switch
        {
            ISymbolInitializerOperation initializer => initializer.Value,
            IBlockOperation { Operations: [IReturnOperation only] } => only.ReturnedValue,
            _ => null,
        };
    }

    private static bool MayBeReassigned(ISymbol member)
    {
        var constructors = member.ContainingType.StaticConstructors.SelectMany(constructor =>
            constructor.DeclaringSyntaxReferences
        );
        return constructors
            .SelectMany(constructor => constructor.GetSyntax().DescendantTokens())
            .Any(token => token.ValueText == member.Name);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>A call to Salt.Parse or Molecule.FromSmiles with constant text.</summary>
internal sealed record ParseCall(Notation Notation, string Text, SyntaxNode TextSyntax, bool HasCatalogue)
{
    /// <summary>Null for any other call.</summary>
    public static ParseCall? Of(Library library, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (NotationOf(method) is not { } notation || !library.Owns(method))
        {
            return null;
        }

        var first = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;
        return first is { ConstantValue.Value: string text }
            ? new(notation, text, first.Syntax, HasCatalogue: call.Arguments.Length > 1)
            : null;
    }

    private static Notation? NotationOf(IMethodSymbol method) =>
        method switch
        {
            { Name: "Parse", ContainingType.Name: "Salt" } => Notation.Formula,
            { Name: "FromSmiles", ContainingType.Name: "Molecule" } => Notation.Smiles,
            _ => null,
        };
}

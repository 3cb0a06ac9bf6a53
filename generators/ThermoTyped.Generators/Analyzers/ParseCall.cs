using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A call that reads constant text as a compound, and throws if it cannot.</summary>
internal sealed record ParseCall(IInvocationOperation Call, string Text, SyntaxNode TextSyntax)
{
    public Notation Notation =>
        Call.TargetMethod switch
        {
            { ContainingType.Name: "Reaction" } => Notation.Reaction,
            { Name: "FromSmiles" } => Notation.Smiles,
            _ => Notation.Formula,
        };

    /// <summary>Whether it gives a Salt or a Molecule. A Substance or a Composition needs no split.</summary>
    public bool MakesCompound => Call.TargetMethod.ContainingType.Name is "Salt" or "Molecule";

    public bool HasCatalogue => Call.Argument("catalogue") is { ConstantValue.HasValue: false };

    /// <summary>Null for any other call.</summary>
    public static ParseCall? Of(Library library, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var readsText =
            (method.ContainingType.Name, method.Name)
            is
                ("Salt" or "Composition" or "Reaction", "Parse")
                or
                ("Molecule", "FromSmiles")
                or
                ("Substance", "FromFormula" or "FromSmiles" or "FromSplit");
        if (!readsText || !library.Owns(method))
        {
            return null;
        }

        var first = call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value;
        return first is { ConstantValue.Value: string text } ? new(call, text, first.Syntax) : null;
    }

    /// <summary>Why a call that does not <see cref="MakesCompound"/> would throw, with the built-in ions.</summary>
    public Refusal? RefusalOfSubstance() =>
        Call.TargetMethod.Name switch
        {
            _ when Notation == Notation.Reaction => Equation.Read(Text, IonIndex.BuiltIn).Refusal,
            "FromSmiles" => SmilesReader.Read(Text).Refusal,
            "FromFormula" when SplitNotation.Matches(Text) => CompoundText.ReadSalt(Text, IonIndex.BuiltIn).Refusal,
            "FromFormula" => CompoundText.ReadFormula(Text, IonIndex.BuiltIn).Refusal,
            "FromSplit" => Limits.CheckText(Text, "split") ?? RefusalOfSplit(),
            _ => CompoundText.ReadExactly(Text, IonIndex.BuiltIn).Refusal,
        };

    private Refusal? RefusalOfSplit()
    {
        var mustBalance = Call.Argument("allowUnbalanced")?.ConstantValue is { HasValue: true, Value: false };
        return SplitNotation.IsOfGroups(Text)
            ? SplitNotation.ReadGroups(Text).Refusal
            : SplitNotation.ReadIons(Text, IonIndex.BuiltIn, allowUnbalanced: !mustBalance).Refusal;
    }
}

using static ThermoTyped.Generators.Code;

namespace ThermoTyped.Generators;

/// <summary>
/// Writes the ordinary operators of expressions, for F# and for C# before version 14, which cannot see the extension
/// operators. They give the same types as those. An ordinary operator has no type parameters of its own, so it can add
/// only a term or its own type.
/// </summary>
/// <remarks>
/// None may take a compound beside a sum. The compiler would then convert any other sum to that compound, and so check
/// a part that is free to be unbalanced.
/// </remarks>
internal sealed class OperatorEmitter(string part, string compound)
{
    private string Term => $"{part}Term";

    public string Emit()
    {
        var sum = $"{part}Sum<TLeft, TRight>";
        var multiple = $"{part}Multiple<TSum>";
        string[] types =
        [
            Type("record struct", Term, [Add(Term, Term)]),
            Type("struct", sum, [Add(sum, Term), Add(Term, sum), Add(sum, sum)]),
            Type("struct", multiple, [Add(multiple, Term), Add(Term, multiple), Add(multiple, multiple)]),
            Type("struct", compound, [Add(compound, Term), Add(Term, compound)]),
        ];
        return Lines(types, 0, spaced: true);
    }

    private string Type(string kind, string type, string[] additions)
    {
        string[] scalings = [Scale(type, $"double factor, {type} sum"), Scale(type, $"{type} sum, double factor")];
        return $$"""
            public readonly partial {{kind}} {{type}}
            {
                {{Lines(additions.Concat(scalings), 1, spaced: true)}}
            }
            """;
    }

    private string Add(string left, string right) =>
        $"""
            /// <summary>Both sides together.</summary>
            {Inline}
            public static {part}Sum<{left}, {right}> operator +({left} left, {right} right) => new(left, right);
            """;

    private string Scale(string type, string parameters) =>
        $"""
            /// <summary>Every count times a positive factor.</summary>
            {Inline}
            public static {part}Multiple<{type}> operator *({parameters}) => new(factor, sum);
            """;
}

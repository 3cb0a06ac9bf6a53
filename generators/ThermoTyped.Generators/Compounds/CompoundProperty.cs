using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.Generators;

/// <summary>
/// A property marked [Formula], [Smiles] or [Reaction]. It has no <paramref name="Host"/> if it is declared wrongly.
/// </summary>
internal sealed record CompoundProperty(Host? Host, string Modifiers, string Name, Notation Notation, string? Text)
{
    public static CompoundProperty From(GeneratorAttributeSyntaxContext target, Notation notation)
    {
        var syntax = (PropertyDeclarationSyntax)target.TargetNode;
        var host =
            target.TargetSymbol is IPropertySymbol property && Fault(property, syntax, notation) is null
                ? HostOf(property, syntax)
                : null;
        var modifiers = string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text));
        return new(host, modifiers, syntax.Identifier.Text, notation, TextOf(target.Attributes[0]));
    }

    public static Diagnostic RefuseLanguage(GeneratorAttributeSyntaxContext target, Notation notation)
    {
        var otherWay =
            notation == Notation.Reaction ? "call Reaction.Parse" : "list the compound in a table of compounds";
        var message =
            $"A [{notation}] property is partial, which needs C# {Languages.PartialProperties}. "
            + $"{Languages.Setting(Languages.PartialProperties)}; or {otherWay}";
        var name = ((PropertyDeclarationSyntax)target.TargetNode).Identifier;
        return Diagnostic.Create(Rules.OldLanguage, name.GetLocation(), message);
    }

    public static string? TextOf(AttributeData attribute) =>
        attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }] ? text : null;

    /// <summary>What keeps the property from being generated, if anything.</summary>
    public static string? Fault(IPropertySymbol property, PropertyDeclarationSyntax syntax, Notation notation)
    {
        var type = Code.NameOfType(notation);
        var isPartialDefinition =
            syntax.Modifiers.Any(SyntaxKind.PartialKeyword)
            && syntax.AccessorList?.Accessors is [{ Body: null, ExpressionBody: null }];
        var hasShape = isPartialDefinition && property is { IsStatic: true, SetMethod: null, RefKind: RefKind.None };
        var hasType = property.Type.Name == type && property.Type.ContainingNamespace?.Name == "ThermoTyped";
        if (!hasShape || !hasType)
        {
            return $"Declare a [{notation}] property as 'static partial {type} {property.Name} {{ get; }}'";
        }

        return TypesAround(syntax).FirstOrDefault(host => !CanBeReopened(host)) is { } closed
            ? $"Make '{closed.Identifier.Text}' partial and not file-local, so that the property can be generated in it"
            : null;
    }

    public CompiledProperty Compile(ProjectIons ions)
    {
        var compiled =
            Notation == Notation.Reaction
                ? ions.CompileReaction(Text)
                    .Select(expression => new CompiledProperty(Host, Modifiers, Name, expression))
                : ions.Compile(Notation, Text)
                    .Select(compound => new CompiledProperty(Host, Modifiers, Name, compound.Expression)
                    {
                        SplitAttribute = Code.Split(compound.Terms),
                    });
        if (compiled.TryGet(out var property, out var refusal))
        {
            return property;
        }

        // Bad text still gets a body, so that the analyzer's message is the only error.
        var body = $"throw new global::System.FormatException({Code.Literal(refusal.Message)})";
        return new(Host, Modifiers, Name, body) { IsRefused = true };
    }

    private static IEnumerable<TypeDeclarationSyntax> TypesAround(SyntaxNode node) =>
        node.Ancestors().OfType<TypeDeclarationSyntax>();

    private static bool CanBeReopened(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword);

    private static Host HostOf(IPropertySymbol property, PropertyDeclarationSyntax syntax)
    {
        var space = property.ContainingNamespace.IsGlobalNamespace
            ? ""
            : property.ContainingNamespace.ToDisplayString();
        return new(space, property.ContainingType.Name, new([.. TypesAround(syntax).Reverse().Select(Reopen)]));
    }

    private static string Reopen(TypeDeclarationSyntax type)
    {
        var keyword = type.IsKind(SyntaxKind.RecordStructDeclaration) ? "record struct" : type.Keyword.Text;
        var declaration = $"partial {keyword} {type.Identifier.Text}";
        if (type.TypeParameterList is not { } list)
        {
            return declaration;
        }

        var parameters = list.Parameters.Select(parameter =>
            $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".Trim()
        );
        return $"{declaration}<{Code.List(parameters)}>";
    }
}

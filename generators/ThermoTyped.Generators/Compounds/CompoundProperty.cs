using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>A property marked [Formula] or [Smiles]. It has no <paramref name="Host"/> if it is declared wrongly.</summary>
internal sealed record CompoundProperty(Host? Host, string Modifiers, string Name, Notation Notation, string? Text)
{
    public static CompoundProperty From(GeneratorAttributeSyntaxContext target, Notation notation)
    {
        var syntax = (PropertyDeclarationSyntax)target.TargetNode;
        var text = target.Attributes[0].ConstructorArguments
            is [{ Kind: TypedConstantKind.Primitive, Value: string value }]
            ? value
            : null;
        var host =
            target.TargetSymbol is IPropertySymbol property && Fault(property, syntax, notation) is null
                ? Host.Of(property, syntax)
                : null;
        return new(
            host,
            string.Join(" ", syntax.Modifiers.Select(modifier => modifier.Text)),
            syntax.Identifier.Text,
            notation,
            text
        );
    }

    /// <summary>What keeps the property from being generated, if anything.</summary>
    public static string? Fault(IPropertySymbol property, PropertyDeclarationSyntax syntax, Notation notation)
    {
        var type = notation == Notation.Formula ? "Salt" : "Molecule";
        return property
                is not {
                    IsStatic: true,
                    IsPartialDefinition: true,
                    SetMethod: null,
                    RefKind: RefKind.None,
                    Type.ContainingNamespace.Name: "ThermoTyped"
                }
            || property.Type.Name != type
                ? $"Declare a [{notation}] property as 'static partial {type} {property.Name} {{ get; }}'"
            : syntax
                .Ancestors()
                .OfType<TypeDeclarationSyntax>()
                .FirstOrDefault(host =>
                    !host.Modifiers.Any(SyntaxKind.PartialKeyword) || host.Modifiers.Any(SyntaxKind.FileKeyword)
                )
                is { } closed
                ? $"Make '{closed.Identifier.Text}' partial and not file-local, so that the property can be generated in it"
            : null;
    }

    // Bad text still gets a body, so that the analyzer's message is the only error.
    public CompiledProperty Compile(ProjectIons ions) =>
        ions.Read(Notation, Text) is var compound
        && compound.Then(read => ions.Expression(Notation, read)).TryGet(out var expression, out var refusal)
            ? new(Host, Modifiers, Name, Code.Split(compound.Value.Terms), expression)
            : new(
                Host,
                Modifiers,
                Name,
                null,
                $"throw new global::System.FormatException({Code.Literal(refusal!.Message)})"
            );
}

internal sealed record CompiledProperty(Host? Host, string Modifiers, string Name, string? Split, string Expression);

/// <summary>The type around such properties: its namespace, and the declarations that reopen it, outermost first.</summary>
internal sealed record Host(string Namespace, EquatableArray<string> Declarations)
{
    public static Host Of(IPropertySymbol property, PropertyDeclarationSyntax syntax) =>
        new(
            property.ContainingNamespace.IsGlobalNamespace ? "" : property.ContainingNamespace.ToDisplayString(),
            new([.. syntax.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().Select(Reopen)])
        );

    public Output Emit(Notation notation, EquatableArray<CompiledProperty> properties)
    {
        var type = ProjectIons.TypeOf(notation);
        var distinct = properties.GroupBy(property => property.Name, (_, same) => same.First()).ToList();
        var members = distinct.Select(property =>
            property.Split is null
                ? $"{property.Modifiers} {type} {property.Name} => {property.Expression};"
                : $"{property.Split}\n{property.Modifiers} {type} {property.Name} => ThermoTypedValues.{property.Name};"
        );
        var body = Declarations
            .Reverse()
            .Aggregate(Code.Lines(members, 0, spaced: true), (inner, declaration) =>
                $"{declaration}\n{{\n    {Code.Lines([inner], 1)}\n}}"
            );
        var values = distinct
            .Where(property => property.Split is not null)
            .Select(property => $"public static readonly {type} {property.Name} = {property.Expression};");
        var identity = Keys.OfText($"{Namespace} {string.Join(" ", Declarations)}") >> 32;
        var name = Code.PascalCase(Declarations.Last().Split('<')[0].Split(' ')[^1]);
        return new(
            $"{name}.{notation}.{identity.ToString("x8", CultureInfo.InvariantCulture)}.g.cs",
            Code.File(
                Namespace,
                $$"""
                using global::ThermoTyped;

                {{body}}

                file static class ThermoTypedValues
                {
                    {{Code.Lines(values, 1)}}
                }
                """
            ),
            default
        );
    }

    private static string Reopen(TypeDeclarationSyntax type)
    {
        var keyword =
            type is RecordDeclarationSyntax record && record.ClassOrStructKeyword.IsKind(SyntaxKind.StructKeyword)
                ? "record struct"
                : type.Keyword.Text;
        var parameters = type.TypeParameterList?.Parameters.Select(parameter =>
            $"{parameter.VarianceKeyword.Text} {parameter.Identifier.Text}".Trim()
        );
        return $"partial {keyword} {type.Identifier.Text}{(parameters is null ? "" : $"<{Code.List(parameters)}>")}";
    }
}

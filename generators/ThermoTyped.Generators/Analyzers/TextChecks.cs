using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>Judges constant formulas and SMILES, in calls and in attributes.</summary>
internal sealed class TextChecks(Library library, AnalyzerOptions options)
{
    private readonly Lazy<ProjectIons> _ownIons = new(() =>
        new(
            new([
                .. options
                    .AdditionalFiles.Select(file =>
                        TableFile.From(file, options.AnalyzerConfigOptionsProvider, default)
                    )
                    .Where(file => file?.Kind == TableCompiler.IonsKind)
                    .SelectMany(file => TableCompiler.Compile(file!).Ions),
            ])
        )
    );

    /// <summary>The constant text of a call to Salt.Parse or Molecule.FromSmiles.</summary>
    public static (Notation Notation, string Text, SyntaxNode Syntax, bool HasCatalogue)? Parsed(
        Library library,
        IInvocationOperation call
    ) =>
        (call.TargetMethod.Name, call.TargetMethod.ContainingType.Name)
            is
                ("Parse", "Salt")
                or
                ("FromSmiles", "Molecule")
        && library.Owns(call.TargetMethod)
        && call.Arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == 0)?.Value
            is { ConstantValue.Value: string text } value
            ? (
                call.TargetMethod.Name == "Parse" ? Notation.Formula : Notation.Smiles,
                text,
                value.Syntax,
                call.Arguments.Length > 1
            )
            : null;

    public void Call(OperationAnalysisContext context)
    {
        if (Parsed(library, (IInvocationOperation)context.Operation) is not var (notation, text, syntax, hasCatalogue))
        {
            return;
        }

        // Another catalogue may have the ions that ours lacks, but it has the same grammar.
        if (!ProjectIons.None.Read(notation, text).TryGet(out var compound, out var refusal))
        {
            if (!hasCatalogue || refusal is { Kind: RefusalKind.Syntax, Suggestion: null })
            {
                context.ReportDiagnostic(BadText(syntax, text, refusal));
            }
        }
        else if (
            !hasCatalogue
            && !compound.Heavy.Any
            && context.Operation.Parent is not IExpressionStatementOperation
            && ProjectIons.None.Expression(notation, compound) is { Refusal: null, Value: var expression }
        )
        {
            var code = IsConvertedAnyway(context.Operation)
                ? expression
                : $"{ProjectIons.TypeOf(notation)}.From({expression})";
            context.ReportDiagnostic(
                Diagnostic.Create(
                    Rules.PreferExpression,
                    context.Operation.Syntax.GetLocation(),
                    ImmutableDictionary<string, string?>.Empty.Add("expression", code),
                    $"Write this as {Regex.Replace(expression, @"global::ThermoTyped\.\w+\.", "")}, so that nothing is parsed at run time"
                )
            );
        }
    }

    public void Property(SymbolAnalysisContext context)
    {
        var property = (IPropertySymbol)context.Symbol;
        var attribute = library.Attribute(property, "FormulaAttribute")
            ?? library.Attribute(property, "SmilesAttribute");

        // The generator marks each property that it could implement.
        if (
            attribute is null
            || property.PartialDefinitionPart is not null
            || library.Attribute(property, "SplitAttribute") is not null
            || property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.CancellationToken)
                is not PropertyDeclarationSyntax declaration
        )
        {
            return;
        }

        var notation = attribute.AttributeClass!.Name == "FormulaAttribute" ? Notation.Formula : Notation.Smiles;
        var text = attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string given }]
            ? given
            : "";
        if (CompoundProperty.Fault(property, declaration, notation) is { } fault)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.BadDeclaration, declaration.Identifier.GetLocation(), fault)
            );
        }
        else if (
            _ownIons.Value.Read(notation, text).Then(compound => _ownIons.Value.Expression(notation, compound)).Refusal
                is { } refusal
            && attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken)
                is AttributeSyntax { ArgumentList.Arguments: [var argument] }
        )
        {
            context.ReportDiagnostic(BadText(argument.Expression, text, refusal));
        }
    }

    /// <summary>Whether an expression can stand where the call does without changing any type.</summary>
    private bool IsConvertedAnyway(IOperation call) =>
        call.Parent switch
        {
            IVariableInitializerOperation => call.Syntax.FirstAncestorOrSelf<VariableDeclarationSyntax>()
                is { Type.IsVar: false },
            IArgumentOperation { Parent: IInvocationOperation user } => library.TableOf(user.TargetMethod) is not null,
            IReturnOperation => call.Syntax.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>() is null,
            ISymbolInitializerOperation => true,
            _ => false,
        };

    private static Diagnostic BadText(SyntaxNode syntax, string text, Refusal refusal)
    {
        var location = syntax.GetLocation();
        if (
            syntax is LiteralExpressionSyntax { Token.Text: var source }
            && refusal.Position is { } position
            && position < text.Length
        )
        {
            // An escape is several characters of source for one of text.
            var characters =
                source[0] == '"' && !source.StartsWith("\"\"\"", StringComparison.Ordinal)
                    ? Regex
                        .Matches(source[1..], @"\\u.{4}|\\U.{8}|\\x[0-9a-fA-F]{1,4}|\\.|.")
                        .Cast<Match>()
                        .Select(match => (Start: match.Index + 1, match.Length))
                        .ToList()
                : source.IndexOf(text, StringComparison.Ordinal) is > 0 and var start
                    ? [.. text.Select((_, i) => (start + i, 1))]
                : [];
            location =
                position < characters.Count
                    ? Location.Create(
                        syntax.SyntaxTree,
                        new(syntax.SpanStart + characters[position].Start, characters[position].Length)
                    )
                    : location;
        }

        return Diagnostic.Create(Rules.BadText, location, refusal.Message.TrimEnd('.'));
    }
}

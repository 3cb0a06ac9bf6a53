using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ThermoTyped.Generators;

/// <summary>Judges constant formulas, SMILES and equations, in calls and in attributes.</summary>
internal sealed class TextChecks(Library library, Reporter reporter, Compilation compilation, AnalyzerOptions options)
{
    private static readonly Notation[] Notations = [Notation.Formula, Notation.Smiles, Notation.Reaction];

    private readonly Lazy<ProjectIons> _projectIons = new(() => ReadProjectIons(compilation, options));

    public void CheckCall(OperationAnalysisContext context)
    {
        var call = (IInvocationOperation)context.Operation;
        if (ParseCall.Of(library, call) is not { } parse)
        {
            return;
        }

        if (!parse.MakesCompound)
        {
            if (!parse.HasCatalogue && parse.RefusalOfSubstance() is { } fault)
            {
                reporter.Report(context, call, Refused(parse.Notation, parse.TextSyntax, parse.Text, fault));
            }

            return;
        }

        if (ProjectIons.None.Read(parse.Notation, parse.Text).TryGet(out var compound, out var refusal))
        {
            SuggestExpression(context, parse, compound);
            return;
        }

        // Another catalogue may have the ions that ours lacks, but it has the same grammar.
        if (!parse.HasCatalogue || refusal is { Kind: RefusalKind.Syntax, Suggestion: null })
        {
            reporter.Report(context, call, BadText(parse.TextSyntax, parse.Text, refusal));
        }
    }

    public void CheckProperty(SymbolAnalysisContext context)
    {
        var property = (IPropertySymbol)context.Symbol;
        var marks = Notations.Select(kind =>
            (Notation: kind, Attribute: library.Attribute(property, $"{kind}Attribute"))
        );
        if (marks.FirstOrDefault(mark => mark.Attribute is not null) is not (var notation, { } attribute))
        {
            return;
        }

        // The generator marks each property that it could implement, and its own half needs no second report.
        var isGenerated = library.Attribute(property, "SplitAttribute") is not null;
        var syntax = property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax(context.CancellationToken);
        if (isGenerated || syntax is not PropertyDeclarationSyntax declaration || IsGeneratedHalf(declaration))
        {
            return;
        }

        if (CompoundProperty.Fault(property, declaration, notation) is { } fault)
        {
            context.ReportDiagnostic(
                Diagnostic.Create(Rules.BadDeclaration, declaration.Identifier.GetLocation(), fault)
            );
            return;
        }

        var text = CompoundProperty.TextOf(attribute) ?? "";
        var applied = attribute.ApplicationSyntaxReference?.GetSyntax(context.CancellationToken);
        var ions = _projectIons.Value;
        var refusal =
            notation == Notation.Reaction ? ions.CompileReaction(text).Refusal : ions.Compile(notation, text).Refusal;
        if (refusal is not null && applied is AttributeSyntax { ArgumentList.Arguments: [var argument] })
        {
            context.ReportDiagnostic(Refused(notation, argument.Expression, text, refusal));
        }
    }

    private static bool IsGeneratedHalf(PropertyDeclarationSyntax property) =>
        property.Modifiers.Any(SyntaxKind.PartialKeyword)
        && property.ExpressionBody is not null
        && property.AttributeLists.Count == 0;

    private static ProjectIons ReadProjectIons(Compilation compilation, AnalyzerOptions options)
    {
        var files = options.AdditionalFiles.Select(file =>
            TableFile.From(file, options.AnalyzerConfigOptionsProvider, default)
        );
        var ionTables = files.OfType<TableFile>().Where(file => file.Kind == TableFile.IonsKind);
        return new(
            new([
                .. ionTables.SelectMany(file => new TableCompiler(file, CancellationToken.None).Compile().Ions),
                .. ReferencedIons.Of(compilation),
            ])
        );
    }

    private void SuggestExpression(OperationAnalysisContext context, ParseCall parse, Compound compound)
    {
        var call = context.Operation;
        var isResultUnused = call.Parent is IExpressionStatementOperation;
        if (
            parse.HasCatalogue
            || compound.Heavy.Any
            || isResultUnused
            || !ProjectIons.None.Expression(parse.Notation, compound).TryGet(out var expression, out _)
        )
        {
            return;
        }

        var replacement = IsConvertedAnyway(call) ? expression : $"{Code.TypeOf(parse.Notation)}.From({expression})";
        var fix = ImmutableDictionary<string, string?>.Empty.Add("expression", replacement);
        var unqualified = Regex.Replace(expression, @"global::ThermoTyped\.\w+\.", "");
        var message = $"Write this as {unqualified}, so that nothing is parsed at run time";
        context.ReportDiagnostic(Diagnostic.Create(Rules.PreferExpression, call.Syntax.GetLocation(), fix, message));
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

    /// <summary>A fault with no place in an equation's text is one of its balance, whose fix is the balanced equation.</summary>
    private static Diagnostic Refused(Notation notation, SyntaxNode syntax, string text, Refusal refusal)
    {
        if (notation != Notation.Reaction || refusal.Position is not null)
        {
            return BadText(syntax, text, refusal);
        }

        var fix = ImmutableDictionary<string, string?>.Empty;
        var canFix = refusal.Suggestion is not null && syntax is LiteralExpressionSyntax;
        return Diagnostic.Create(
            Rules.UnbalancedEquation,
            syntax.GetLocation(),
            canFix ? fix.Add("equation", refusal.Suggestion) : fix,
            refusal.Message.TrimEnd('.')
        );
    }

    private static Diagnostic BadText(SyntaxNode syntax, string text, Refusal refusal)
    {
        var character = refusal.Position is { } position ? LocateCharacter(syntax, text, position) : null;
        return Diagnostic.Create(Rules.BadText, character ?? syntax.GetLocation(), refusal.Message.TrimEnd('.'));
    }

    /// <summary>Where a character of the text stands in the source, if the text is a literal that shows it.</summary>
    private static Location? LocateCharacter(SyntaxNode syntax, string text, int position)
    {
        if (syntax is not LiteralExpressionSyntax literal || position >= text.Length)
        {
            return null;
        }

        var source = literal.Token.Text;
        var hasEscapes = source[0] == '"' && !source.StartsWith("\"\"\"", StringComparison.Ordinal);
        if (!hasEscapes)
        {
            var start = source.IndexOf(text, StringComparison.Ordinal);
            return start > 0 ? At(start + position, 1) : null;
        }

        // An escape is several characters of source for one of text. The opening quote is the first match.
        var characters = Regex.Matches(source, @"\\u.{4}|\\U.{8}|\\x[0-9a-fA-F]{1,4}|\\.|.");
        var index = position + 1;
        return index < characters.Count ? At(characters[index].Index, characters[index].Length) : null;

        Location At(int offset, int length) =>
            Location.Create(syntax.SyntaxTree, new(syntax.SpanStart + offset, length));
    }
}

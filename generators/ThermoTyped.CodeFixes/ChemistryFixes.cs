using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.CodeFixes;

/// <summary>
/// Balances a salt's counts or an equation, and turns a parsed literal into an expression. The analyzer does the chemistry and hands
/// over the result.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ChemistryFixes))]
[Shared]
public sealed class ChemistryFixes : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create("TT010", "TT015", "TT019");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue("counts", out var listed))
            {
                var counts = listed!.Split(' ');
                Offer(context, diagnostic, $"Balance with the counts {string.Join(", ", counts)}", (root, _) =>
                    Balance(root, diagnostic, counts)
                );
            }
            else if (diagnostic.Properties.TryGetValue("equation", out var equation))
            {
                Offer(context, diagnostic, $"Balance as {equation}", (root, _) => Replace(root, diagnostic, equation!));
            }
            else if (diagnostic.Properties.TryGetValue("expression", out var expression))
            {
                Offer(context, diagnostic, "Write as an expression", (root, model) =>
                    Rewrite(root, model, diagnostic, expression!)
                );
            }
        }

        return Task.CompletedTask;
    }

    private static void Offer(
        CodeFixContext context,
        Diagnostic diagnostic,
        string title,
        Func<CompilationUnitSyntax, SemanticModel, SyntaxNode> fix
    )
    {
        context.RegisterCodeFix(CodeAction.Create(title, ApplyAsync, equivalenceKey: diagnostic.Id), diagnostic);

        async Task<Document> ApplyAsync(CancellationToken token)
        {
            var document = context.Document;
            var model = await document.GetSemanticModelAsync(token).ConfigureAwait(false);
            return model is null
                ? document
                : document.WithSyntaxRoot(fix(model.SyntaxTree.GetCompilationUnitRoot(token), model));
        }
    }

    private static CompilationUnitSyntax Balance(CompilationUnitSyntax root, Diagnostic diagnostic, string[] counts)
    {
        var literals = diagnostic
            .AdditionalLocations.Select(location => root.FindToken(location.SourceSpan.Start))
            .ToList();
        return root.ReplaceTokens(literals, (literal, _) =>
            SyntaxFactory.ParseToken(counts[literals.IndexOf(literal)]).WithTriviaFrom(literal)
        );
    }

    private static CompilationUnitSyntax Replace(CompilationUnitSyntax root, Diagnostic diagnostic, string text)
    {
        var literal = root.FindToken(diagnostic.Location.SourceSpan.Start);
        return root.ReplaceToken(literal, SyntaxFactory.Literal(text).WithTriviaFrom(literal));
    }

    private static CompilationUnitSyntax Rewrite(
        CompilationUnitSyntax root,
        SemanticModel model,
        Diagnostic diagnostic,
        string expression
    )
    {
        var call = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        var shortened = Regex.Replace(expression, @"global::ThermoTyped\.(?<type>\w+)\.(?<member>\w+)", name =>
            Shorten(name, model, call.SpanStart)
        );
        var rewritten = root.ReplaceNode(call, SyntaxFactory.ParseExpression(shortened).WithTriviaFrom(call));

        // The operators are extensions, and are found only through their namespace.
        var seesOperators = !model.LookupNamespacesAndTypes(call.SpanStart, name: "IonOperators").IsEmpty;
        return seesOperators
            ? rewritten
            : rewritten.AddUsings(SyntaxFactory.UsingDirective(SyntaxFactory.IdentifierName("ThermoTyped")));
    }

    /// <summary>The shortest form of a qualified name that still means the same at this position.</summary>
    private static string Shorten(Match qualified, SemanticModel model, int position)
    {
        var type = qualified.Groups["type"].Value;
        var member = qualified.Groups["member"].Value;
        if (IsFoundIn($"ThermoTyped.{type}", member))
        {
            return member;
        }

        return IsFoundIn("ThermoTyped", type) ? $"{type}.{member}" : qualified.Value;

        bool IsFoundIn(string container, string name)
        {
            var found = model.LookupSymbols(position, name: name);
            return found.Length == 1 && found[0].ContainingSymbol.ToDisplayString() == container;
        }
    }
}

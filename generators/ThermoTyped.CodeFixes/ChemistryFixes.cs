using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ThermoTyped.CodeFixes;

/// <summary>Balances a salt's counts, and turns a parsed literal into an expression. The analyzer does the chemistry and hands over the result.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(ChemistryFixes))]
[Shared]
public sealed class ChemistryFixes : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create("TT010", "TT015");

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue("counts", out var counts))
            {
                Offer($"Balance with the counts {counts!.Replace(" ", ", ")}", (root, _) =>
                    Balance(root, diagnostic, counts.Split(' '))
                );
            }
            else if (diagnostic.Properties.TryGetValue("expression", out var expression))
            {
                Offer("Write as an expression", (root, model) => Rewrite(root, model, diagnostic, expression!));
            }

            void Offer(string title, Func<CompilationUnitSyntax, SemanticModel, SyntaxNode> fix) =>
                context.RegisterCodeFix(
                    CodeAction.Create(
                        title,
                        async token =>
                            await context.Document.GetSemanticModelAsync(token).ConfigureAwait(false) is { } model
                                ? context.Document.WithSyntaxRoot(
                                    fix(model.SyntaxTree.GetCompilationUnitRoot(token), model)
                                )
                                : context.Document,
                        diagnostic.Id
                    ),
                    diagnostic
                );
        }

        return Task.CompletedTask;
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

    private static CompilationUnitSyntax Rewrite(
        CompilationUnitSyntax root,
        SemanticModel model,
        Diagnostic diagnostic,
        string expression
    )
    {
        var call = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        bool Means(string name, string container) =>
            model.LookupSymbols(call.SpanStart, name: name) is { Length: 1 } found
            && found[0].ContainingSymbol.ToDisplayString() == container;
        var shortest = Regex.Replace(expression, @"global::ThermoTyped\.(\w+)\.(\w+)", name => Means(
                name.Groups[2].Value,
                $"ThermoTyped.{name.Groups[1]}"
            )
                ? name.Groups[2].Value
            : Means(name.Groups[1].Value, "ThermoTyped") ? $"{name.Groups[1]}.{name.Groups[2]}"
            : name.Value);
        var rewritten = root.ReplaceNode(call, SyntaxFactory.ParseExpression(shortest).WithTriviaFrom(call));

        // The operators are extensions, and are found only through their namespace.
        return model.LookupNamespacesAndTypes(call.SpanStart, name: "IonOperators").IsEmpty
            ? rewritten.AddUsings(SyntaxFactory.UsingDirective(SyntaxFactory.IdentifierName("ThermoTyped")))
            : rewritten;
    }
}

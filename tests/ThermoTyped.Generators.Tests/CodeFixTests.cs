using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;
using ThermoTyped.CodeFixes;

namespace ThermoTyped.Generators.Tests;

public class CodeFixTests
{
    [Theory]
    [InlineData("Salt s = Na[1] + SO4[1];", "Salt s = Na[2] + SO4[1];")]
    [InlineData("Salt s = Al[1] + SO4[7] + H2O[18];", "Salt s = Al[2] + SO4[3] + H2O[18];")]
    [InlineData("Salt s = K[1] + Al[1] + SO4[1];", "Salt s = K[1] + Al[1] + SO4[2];")]
    [InlineData(
        "var lime = Ca[1] + O[1]; Salt s = Si[1] + O[1] + lime;",
        "var lime = Ca[1] + O[1]; Salt s = Si[1] + O[2] + lime;"
    )]
    [InlineData("Salt s = Salt.Parse(\"Fe3O4\");", "Salt s = Fe.II[1] + Fe.III[2] + O[4];")]
    [InlineData("var s = Salt.Parse(\"NaCl\").MolarMass;", "var s = Salt.From(Na[1] + Cl[1]).MolarMass;")]
    [InlineData("Mostafa.Curve(Salt.Parse(\"NaNO3\"));", "Mostafa.Curve(Na[1] + NO3[1]);")]
    [InlineData("Molecule m = Molecule.FromSmiles(\"CCO\");", "Molecule m = CH3[1] + CH2[1] + Hydroxyl[1];")]
    [InlineData("Reaction.Parse(\"2 H2 + O2 -> H2O\");", "Reaction.Parse(\"2 H2 + O2 = 2 H2O\");")]
    [InlineData(
        "partial class A { [Reaction(\"Mg + O2 = 3 MgO\")] static partial Reaction B { get; } }",
        "partial class A { [Reaction(\"2 Mg + O2 = 2 MgO\")] static partial Reaction B { get; } }"
    )]
    public async Task The_fix_gives(string before, string after) =>
        Assert.Equal(Consumer.Usings + after, await Fix(Consumer.Usings + before));

    [Fact]
    public async Task The_rewrite_compiles_where_nothing_is_imported() =>
        Assert.Equal(
            ["Na+:1 Cl-:1"],
            new Consumer(await Fix("System.Console.WriteLine(ThermoTyped.Salt.Parse(\"NaCl\"));")).Run()
        );

    private static async Task<string> Fix(string source)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace
            .AddProject("Lab", LanguageNames.CSharp)
            .WithParseOptions(Consumer.Language)
            .AddMetadataReferences(Consumer.References)
            .AddDocument("Program.cs", source);
        var compilation = await document.Project.GetCompilationAsync();
        var found = Assert.Single(await compilation!.WithAnalyzers([Consumer.Analyzer]).GetAnalyzerDiagnosticsAsync());

        var actions = new List<CodeAction>();
        await new ChemistryFixes().RegisterCodeFixesAsync(
            new CodeFixContext(document, found, (action, _) => actions.Add(action), default)
        );

        var operations = await Assert.Single(actions).GetOperationsAsync(default);
        var change = (ApplyChangesOperation)operations.Single();
        var text = await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync();
        return text.ToString();
    }
}

using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>
/// What a step hands to the compiler. Like every model in the pipeline it compares by value, so that it can be cached.
/// </summary>
internal sealed record Output(string HintName, string? Source, EquatableArray<Finding> Findings)
{
    private const int MaxFindings = 50;

    /// <summary>The source if the table is sound, and else its problems.</summary>
    public static Output Of(TableFile file, CsvTable csv, Func<string> source)
    {
        var code = csv.Problems.Count == 0 ? source() : null;
        if (code is not null && !file.IsBuiltIn && HasMemberNamed(code, file.Name))
        {
            var message =
                $"The class for this table would be named {file.Name}, as one of its members is; "
                + "rename the file, or give it another ThermoName";
            csv.Report(TableFault.BadCell, csv.HeaderCell, message);
        }

        var problems = csv.Problems.Concat(csv.Slips).Distinct().Take(MaxFindings);
        var findings = problems.Select(problem => new Finding(
            Rules.For(problem.Fault),
            problem.Message,
            file.Path,
            problem.Cell
        ));
        var hintName = UniqueName(file.Name.TrimStart('@'), $"{file.Folder}/{file.FileName}/{file.Namespace}");
        return new(hintName, csv.Problems.Count == 0 ? code : null, new([.. findings]));
    }

    /// <summary>A file name that a hash of the identity keeps apart from others of the same name.</summary>
    public static string UniqueName(string name, string identity)
    {
        var hash = (Keys.OfText(identity) >> 32).ToString("x8", CultureInfo.InvariantCulture);
        return $"{name}.{hash}.g.cs";
    }

    private static bool HasMemberNamed(string code, string name)
    {
        var type = CSharpSyntaxTree
            .ParseText(code)
            .GetRoot()
            .DescendantNodes()
            .OfType<ClassDeclarationSyntax>()
            .First();
        return type.Members.SelectMany(NamesOf).Any(member => member.Text == name);
    }

    private static IEnumerable<SyntaxToken> NamesOf(MemberDeclarationSyntax member) =>
        member is FieldDeclarationSyntax fields
            ? fields.Declaration.Variables.Select(variable => variable.Identifier)
            : member.ChildTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));
}

/// <summary>A diagnostic in a table's cell.</summary>
internal sealed record Finding(DiagnosticDescriptor Rule, string Message, string Path, Cell Cell)
{
    public Diagnostic ToDiagnostic()
    {
        var span = new LinePositionSpan(new(Cell.Line, Cell.Column), new(Cell.Line, Cell.Column + Cell.Length));
        return Diagnostic.Create(Rule, Location.Create(Path, new TextSpan(0, 0), span), Message);
    }
}

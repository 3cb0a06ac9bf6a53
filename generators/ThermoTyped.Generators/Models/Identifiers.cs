using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace ThermoTyped.Generators;

/// <summary>Users' text as C# names.</summary>
internal static class Identifiers
{
    /// <summary>The name, with an @ in front if it is a keyword.</summary>
    public static string Escaped(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) == SyntaxKind.None ? identifier : "@" + identifier;

    /// <summary>The text itself where it is a name already.</summary>
    public static string From(string text) => Escaped(SyntaxFacts.IsValidIdentifier(text) ? text : PascalCase(text));

    /// <summary>"lab-data" and "lab data" become LabData.</summary>
    public static string PascalCase(string text)
    {
        var words = Regex.Split(text, @"[^\p{L}\p{Nd}]+").Where(word => word.Length > 0);
        var name = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return name.Length == 0 || char.IsDigit(name[0]) ? "_" + name : name;
    }
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Queries;

/// <summary>Writes a substance as C# that makes the same one.</summary>
internal static class CSharpCode
{
    private static readonly Dictionary<Part, string?> Constants = Ions
        .Parts.All.Zip(Ions.ListConstants())
        .ToDictionary();

    /// <summary>The using lines and a declaration. It is a sum of constants wherever that loses nothing.</summary>
    /// <param name="substance">What to make.</param>
    /// <param name="text">What it was read from. A mixture's name leaves out its shares.</param>
    public static string Of(Substance substance, string text)
    {
        const string Using = "using ThermoTyped;\n";
        if (SumOfConstants(substance) is { } sum)
        {
            return $"{Using}using static ThermoTyped.Ions;\n\nSalt compound = {sum};";
        }

        // Groups alone do not say how they are joined, and the estimates use that.
        var call = substance.Smiles is { } smiles ? $"FromSmiles({Literal(smiles)})" : $"Parse({Literal(text.Trim())})";
        return $"{Using}\nSubstance compound = Substance.{call};";
    }

    /// <summary>The declaration of a reaction.</summary>
    public static string Of(Reaction reaction) =>
        $"using ThermoTyped;\n\nvar reaction = Reaction.Parse({Literal($"{reaction}")});";

    public static string Literal(string text) => $"\"{string.Concat(text.Select(Escaped))}\"";

    private static string? SumOfConstants(Substance substance)
    {
        var saysMore = substance.StatedPhase != StateOfMatter.None || substance.StatedForm is not null;
        if (saysMore || substance.Salt is not { NetCharge: 0, Heavy.Any: false } salt)
        {
            return null;
        }

        var terms = salt.Parts.Select(term => (Name: Constants.GetValueOrDefault(term.Part), term.Count)).ToList();
        return terms.Exists(term => term.Name is null)
            ? null
            : string.Join(" + ", terms.Select(term => $"{term.Name}[{term.Count.AsCount()}]"));
    }

    private static string Escaped(char c) =>
        c switch
        {
            '"' or '\\' => $"\\{c}",
            _ when char.IsControl(c) || c is '\u2028' or '\u2029' => $"\\u{(int)c:X4}",
            _ => $"{c}",
        };
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Cli;

/// <summary>Mends what the shell cut apart: a unit after its number, and the temperatures of a list.</summary>
internal static partial class ShellWords
{
    public const string EndOfOptions = "--";

    public static List<string> Rejoin(string[] args)
    {
        var joined = new List<string>();
        foreach (var word in args.TakeWhile(word => word != EndOfOptions))
        {
            if (LastOption(joined) is var (option, value) && Continues(option, value, word))
            {
                joined[^1] += $" {word}";
            }
            else
            {
                joined.Add(word);
            }
        }

        return [.. joined, .. args.SkipWhile(word => word != EndOfOptions)];
    }

    /// <summary>Whether a word is shaped like an option, as no number, formula or SMILES is.</summary>
    public static bool LooksLikeOption(string word) =>
        word is ['-', '-', _, ..] || (word is ['-', var first, ..] && char.IsLetter(first));

    /// <summary>The option and the value that the words end with, as --from 300, --from=300 or --from:300.</summary>
    private static (string Option, string Value)? LastOption(List<string> words)
    {
        if (words is [.., var last] && LooksLikeOption(last))
        {
            return last.Split(['=', ':'], 2) is [var name, var attached] ? (name, attached) : null;
        }

        return words is [.., var option, var value] && LooksLikeOption(option) && option.IndexOfAny(['=', ':']) < 0
            ? (option, value)
            : null;
    }

    private static bool Continues(string option, string value, string word)
    {
        if (option == "--mix" || !StartsWithNumber().IsMatch(value) || LooksLikeOption(word) || word.Length == 0)
        {
            return false;
        }

        if (StartsWithNumber().IsMatch(word))
        {
            return option == "--temperature" && TemperatureList.LooksLikeOne(word);
        }

        // A bare K, C or F is taken for a unit, not for an element, unless the number has its unit already.
        var unitSoFar = UnitAtEnd().Match(value).Groups["unit"].Value;
        return Units.IsAnyKnown($"{unitSoFar} {word}") || PieceOfUnit().IsMatch(word);
    }

    [GeneratedRegex(@"^[-+−]?[.,]?\d")]
    private static partial Regex StartsWithNumber();

    // What follows the last number of a list, a range or a pair. A power, as in m3 or mol-1, is no such number.
    [GeneratedRegex(@"^.*(?<![A-DF-Za-df-z]\^?-?)\d[⁻⁰¹²³⁴-⁹]*(?<unit>.*)$")]
    private static partial Regex UnitAtEnd();

    // A unit that is unknown or unfinished, such as µJ/mol or mol-1, must not be left behind as a compound.
    [GeneratedRegex(@"^([°º].*|deg(rees?)?|[mµμkKM]?(J|cal|Wh|eV)(/.*)?|[mµμk]?g/.*|(k?mol|k?g|c?m|K)(\^?[-−]\d|⁻.))$")]
    private static partial Regex PieceOfUnit();
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Cli;

/// <summary>Mends what the shell cut apart: a unit after its number, and the temperatures of a list.</summary>
internal static partial class ShellWords
{
    public static List<string> Rejoin(string[] args)
    {
        var joined = new List<string>();
        foreach (var word in args)
        {
            if (joined is [.., var option, var value] && Continues(option, value, word))
            {
                joined[^1] = $"{value} {word}";
            }
            else
            {
                joined.Add(word);
            }
        }

        return joined;
    }

    private static bool Continues(string option, string value, string word)
    {
        var isOptionWithNumber =
            option.StartsWith("--", StringComparison.Ordinal) && option != "--mix" && StartsWithNumber().IsMatch(value);
        if (!isOptionWithNumber)
        {
            return false;
        }

        var isAnotherTemperature =
            option == "--temperature" && StartsWithNumber().IsMatch(word) && TemperatureList.LooksLikeOne(word);
        return isAnotherTemperature || LoneUnit().IsMatch(word);
    }

    [GeneratedRegex(@"^[-+−]?\d")]
    private static partial Regex StartsWithNumber();

    // A bare K, C or F is taken for a unit, not for an element.
    [GeneratedRegex(@"^([°º]?[KCF]|℃|℉|k?(J|cal)/.*|k?g/.*)$")]
    private static partial Regex LoneUnit();
}

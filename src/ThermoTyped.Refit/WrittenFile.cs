using System.Globalization;
using System.Text.RegularExpressions;

namespace ThermoTyped.Refit;

/// <summary>A file of the repository, as the measurements give it.</summary>
internal sealed partial record WrittenFile(string Path, string Text)
{
    // Processors sum in different orders, so a number may differ by this much in its last printed digit.
    private const double LastDigitsAllowed = 2.5;

    /// <summary>A page of the manual, with these lines between its markers.</summary>
    public static WrittenFile WithTable(string page, IEnumerable<string> lines) =>
        new(page, BetweenMarkers().Replace(File.ReadAllText(page), string.Concat(lines.Select(line => line + "\n"))));

    /// <summary>Whether the repository has the same text, but for the rounding of its numbers.</summary>
    public bool IsStored()
    {
        if (!File.Exists(Path))
        {
            return false;
        }

        var stored = File.ReadAllText(Path);
        var hasSameWords = Number().Split(stored).SequenceEqual(Number().Split(Text));
        return hasSameWords
            && Number()
                .Matches(stored)
                .Zip(Number().Matches(Text))
                .All(pair => AreNear(pair.First.Value, pair.Second.Value));
    }

    private static bool AreNear(string first, string second)
    {
        var difference =
            double.Parse(first, CultureInfo.InvariantCulture) - double.Parse(second, CultureInfo.InvariantCulture);
        var decimals = Math.Max(Decimals(first), Decimals(second));
        return Math.Abs(difference) <= LastDigitsAllowed * Math.Pow(0.1, decimals);
    }

    private static int Decimals(string number) => number.Split('.') is [_, var fraction] ? fraction.Length : 0;

    [GeneratedRegex(@"-?\d+(?:\.\d+)?")]
    private static partial Regex Number();

    [GeneratedRegex(@"(?<=<!-- table -->\n).*(?=<!-- end -->)", RegexOptions.Singleline)]
    private static partial Regex BetweenMarkers();
}

namespace ThermoTyped.Chemistry;

/// <summary>The words by which people tell one crystal form of a compound from another.</summary>
internal static class CrystalForms
{
    // Each letter stands at the place of its name.
    private const string Letters = "αβγδεζηθκλχ";

    private static readonly string[] LetterNames =
    [
        "alpha",
        "beta",
        "gamma",
        "delta",
        "epsilon",
        "zeta",
        "eta",
        "theta",
        "kappa",
        "lambda",
        "chi",
    ];

    /// <summary>Whether the word is a Greek letter or its name, with or without primes.</summary>
    public static bool IsLetter(string word) => Spelled(word.TrimEnd('\'', '"', '′', '″', '’')) is [>= 'α' and <= 'ω'];

    public static bool AreSame(string first, string second) => Spelled(first) == Spelled(second);

    private static string Spelled(string word)
    {
        var lower = word.Trim().ToLowerInvariant().Replace('ß', 'β');
        var place = Array.IndexOf(LetterNames, lower);
        return place < 0 ? lower : Letters[place].ToString();
    }
}

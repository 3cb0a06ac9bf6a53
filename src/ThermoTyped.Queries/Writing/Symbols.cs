namespace ThermoTyped.Queries;

internal static class Symbols
{
    private static readonly (string Symbol, string Spelled)[] Spellings =
    [
        ("°", "deg"),
        ("±", "+/-"),
        ("²", "2"),
        ("³", "3"),
        ("·", "*"),
        ("Δ", "d"),
        ("ø", "o"),
        ("“", "'"),
        ("”", "'"),
    ];

    /// <summary>Our own text for a file that may not hold its symbols, or whose reader may garble them.</summary>
    public static string InAscii(string text) =>
        System.Text.Ascii.IsValid(text)
            ? text
            : Spellings.Aggregate(text, (spelled, next) => spelled.Replace(next.Symbol, next.Spelled));
}

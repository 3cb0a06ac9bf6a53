namespace ThermoTyped.Queries;

/// <summary>Names of units, columns and choices, which people spell in many ways.</summary>
internal static class Names
{
    /// <summary>Only the letters and digits, in lower case: "J/(mol K)" and "j_mol_k" are both jmolk.</summary>
    public static string Letters(string text) =>
        string.Concat(text.Replace("ρ", "rho").Select(Plain).Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();

    /// <summary>Null unless the word says by mole or by mass.</summary>
    public static MixtureBasis? Basis(string word) =>
        Letters(word) switch
        {
            "mole" or "moles" or "mol" => MixtureBasis.Moles,
            "mass" or "weight" or "wt" => MixtureBasis.Mass,
            _ => null,
        };

    /// <summary>The only name that starts as the typed one does, or else the nearest to it. Null if none is near.</summary>
    public static string? Meant(string typed, List<string> known) =>
        known.FindAll(name => Letters(name).StartsWith(Letters(typed), StringComparison.Ordinal)) is [var only]
            ? only
            : Spelling.Nearest(typed.ToLowerInvariant(), known);

    /// <summary>Text from a user, cut short for a message.</summary>
    public static string Shortened(string text, int length) => text.Length > length ? text[..length] + "..." : text;

    private static char Plain(char c) =>
        c switch
        {
            '℃' => 'c',
            '℉' => 'f',
            '\u212A' => 'k', // The kelvin sign.
            'á' or 'à' or 'ä' => 'a',
            'é' or 'è' or 'ê' or 'É' => 'e',
            'í' => 'i',
            'ó' or 'ö' => 'o',
            'ú' or 'ü' => 'u',
            'Δ' or '∆' => 'd',
            'µ' or 'μ' => 'u',
            '³' => '3',
            '¹' => '1',
            _ => c,
        };
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>A workbook stores a character that XML cannot hold as in _x000D_, and such text itself as _x005F_x000D_.</summary>
internal static partial class EscapedText
{
    public static string Read(string stored) =>
        Escape().Replace(stored, escape => $"{(char)Convert.ToUInt16(escape.Groups[1].Value, 16)}");

    public static string Write(string text) => NeedsEscape().Replace(text, found => $"_x{(int)found.Value[0]:X4}_");

    [GeneratedRegex("_x([0-9A-Fa-f]{4})_")]
    private static partial Regex Escape();

    [GeneratedRegex(
        """
                _(?=x[0-9A-Fa-f]{4})
            |   [\x00-\x08\x0B-\x1F\uFFFE\uFFFF]
            |   [\uD800-\uDBFF](?![\uDC00-\uDFFF]) | (?<![\uD800-\uDBFF])[\uDC00-\uDFFF]
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NeedsEscape();
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>The decimal marks that a file's numbers show beyond doubt. 1.200 shows none, and 1.25 and 0.125 do.</summary>
internal readonly partial record struct DecimalMarks(bool HasComma, bool HasPoint)
{
    private const int LongestNumber = 40;

    /// <summary>What they settle. Null if the file shows neither.</summary>
    public DecimalMark? Settled =>
        (HasComma, HasPoint) switch
        {
            (true, true) => DecimalMark.InDoubt,
            (true, false) => DecimalMark.Comma,
            (false, true) => DecimalMark.Unknown,
            _ => null,
        };

    public static DecimalMarks Of(IEnumerable<string> cells)
    {
        var marks = cells
            .Where(cell => cell.Length < LongestNumber)
            .Select(cell => PlainNumber().Match(cell.Trim()).Groups["mark"].Value)
            .ToHashSet();
        return new(marks.Contains(","), marks.Contains("."));
    }

    [GeneratedRegex(
        """
            ^[-+−]?
            (   \d+         (?<mark>[.,]) (\d{1,2}|\d{4,})
            |   (0|\d{4,})  (?<mark>[.,]) \d{3}
            |   \d{1,3} (\.\d{3})+ (?<mark>,) \d+
            |   \d{1,3} (,\d{3})+ (?<mark>\.) \d+
            )
            ([eE][-+]?\d+)?
            (\s*[\p{L}°%].*)?$
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex PlainNumber();
}

using System.Text.RegularExpressions;

namespace ThermoTyped.Queries;

/// <summary>What a comma or a point before exactly three digits is known to be.</summary>
internal enum DecimalMark
{
    /// <summary>A point is decimal, and 1,200 has two readings.</summary>
    Unknown,

    /// <summary>A comma is decimal, and so is a point.</summary>
    Either,

    /// <summary>A comma is decimal, and 1.200 has two readings.</summary>
    Comma,

    /// <summary>Nothing tells, so both 1,200 and 1.200 have two readings.</summary>
    InDoubt,
}

/// <summary>
/// A number as someone wrote it, and whatever follows it. Both are empty if the text starts with no number.
/// </summary>
internal readonly partial record struct NumberText(string Number, string Unit)
{
    /// <summary>NaN if it is no number.</summary>
    public double Value
    {
        get
        {
            var plain = Number.Replace(',', '.').Replace('−', '-').Replace('–', '-');
            return TryParsePlain(plain, out var value) ? value : double.NaN;
        }
    }

    public static bool TryParsePlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static NumberText Split(string text)
    {
        var match = NumberAndRest().Match(text);
        return new(match.Groups["number"].Value, match.Groups["rest"].Value.Trim());
    }

    /// <summary>Splits text that may also have full-width characters, or marks between its thousands.</summary>
    public static NumberText Tidy(string text)
    {
        var narrow = string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));
        return Split(CertainGrouping().Replace(narrow, ""));
    }

    /// <summary>The mark that could be decimal or could part thousands, if the number has one.</summary>
    public string? AmbiguousMark(DecimalMark known)
    {
        var mark = OneMarkBeforeThreeDigits().Match(Number).Groups["mark"].Value;
        return
            (mark, known) is (",", DecimalMark.Unknown) or (".", DecimalMark.Comma) or ("," or ".", DecimalMark.InDoubt)
            ? mark
            : null;
    }

    [GeneratedRegex(@"^\s*(?<number>[-+−–]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)(?<rest>.*)$", RegexOptions.Singleline)]
    private static partial Regex NumberAndRest();

    // Marks between thousands that cannot be decimal.
    [GeneratedRegex(
        """
            (?<=[0-9])
            ( \s (?=[0-9]{3}(?![0-9]))              # 20 000
            | ,  (?=[0-9]{3}(,[0-9]{3})*\.[0-9])    # 20,000.0
            | \. (?=[0-9]{3}(\.[0-9]{3})*,[0-9])    # 20.000,0
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex CertainGrouping();

    [GeneratedRegex(@"^[-+−–]?[1-9][0-9]{0,2}(?<mark>[.,])[0-9]{3}$")]
    private static partial Regex OneMarkBeforeThreeDigits();
}

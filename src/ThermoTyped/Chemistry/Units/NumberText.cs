using System.Globalization;
using System.Text.RegularExpressions;

namespace ThermoTyped.Chemistry;

/// <summary>What a comma or a point in a number is known to be.</summary>
internal enum DecimalMark
{
    /// <summary>A point is decimal, and 1,200 has two readings.</summary>
    Unknown,

    /// <summary>A comma is decimal, and 1.200 has two readings.</summary>
    Comma,

    /// <summary>Nothing tells, so both 1,200 and 1.200 have two readings.</summary>
    InDoubt,

    /// <summary>A culture says that a point is decimal, and a number may have no other mark.</summary>
    OnlyPoint,

    /// <summary>A culture says that a comma is decimal, and a number may have no other mark.</summary>
    OnlyComma,
}

/// <summary>
/// A number as someone wrote it, and whatever follows it. All are empty if the text starts with no number.
/// </summary>
/// <param name="Digits">With their sign, their decimal mark and any marks between thousands.</param>
/// <param name="Exponent">The power of ten, from e3 or from ×10³.</param>
/// <param name="Unit">The rest of the text.</param>
internal readonly record struct NumberText(string Digits, string Exponent, string Unit)
{
    private static readonly Regex NumberAndRest = new(
        """
        ^\s*
        (?<digits> [-+]?
            (?> [1-9][0-9]{0,2} (\s[0-9]{3}(?![0-9]))+ ([.,][0-9]*)?    # 20 000.5
            |   [0-9]+ [.,] [0-9]{3} (\s[0-9]{3}(?![0-9]))+             # 0.123 456
            |   [0-9.,]+
            )
        )
        (   [eE] (?<exponent>[-+]?[0-9]+)
        |   (?>\s*) [x×·*] (?>\s*) 10 (\^|\*\*) (?<exponent>[-+]?[0-9]+)
        )?
        (?<rest>.*)$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline | RegexOptions.ExplicitCapture
    );

    /// <summary>Whether it is written as more than zero or as less, however little.</summary>
    public bool HasNonzeroDigit => Digits.Any(c => c is >= '1' and <= '9');

    public static bool TryParsePlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    public static NumberText Split(string text)
    {
        var parts = NumberAndRest.Match(Typography.Plain(text)).Groups;
        return new(parts["digits"].Value, parts["exponent"].Value, parts["rest"].Value.Trim());
    }

    /// <summary>NaN if it is no number.</summary>
    public double Value(DecimalMark known)
    {
        var hasForeignMark = known switch
        {
            DecimalMark.OnlyPoint => Digits.Any(c => c == ',' || char.IsWhiteSpace(c)),
            DecimalMark.OnlyComma => Digits.Any(c => c == '.' || char.IsWhiteSpace(c)),
            _ => false,
        };
        var plain = WithoutThousandsMarks().Replace(',', '.') + (Exponent.Length > 0 ? $"e{Exponent}" : "");
        return !hasForeignMark && TryParsePlain(plain, out var value) ? value : double.NaN;
    }

    /// <summary>The mark that could be decimal or could part thousands, if the number has one.</summary>
    public char? AmbiguousMark(DecimalMark known)
    {
        char[] inDoubt = known switch
        {
            DecimalMark.Unknown => [','],
            DecimalMark.Comma => ['.'],
            DecimalMark.InDoubt => [',', '.'],
            _ => [],
        };
        var digits = Digits;
        var mark = Array.Find(inDoubt, mark => digits.Count(c => c == mark) == 1 && PartsThousands(digits, mark));
        return Exponent.Length == 0 && mark != default ? mark : null;
    }

    /// <summary>Whether the mark stands where it would between thousands, as in -12,345,678.</summary>
    private static bool PartsThousands(string digits, char mark)
    {
        var groups = digits.TrimStart('-', '+').Split(mark);
        return groups is [[not '0', ..] and { Length: <= 3 }, _, ..]
            && groups.Skip(1).All(group => group.Length == 3)
            && groups.All(group => group.All(FormulaText.IsDigit));
    }

    /// <summary>Drops the marks that cannot be decimal: spaces, and the first kind in 20,000.0 and 20.000,0.</summary>
    private string WithoutThousandsMarks()
    {
        var digits = string.Concat(Digits.Where(c => !char.IsWhiteSpace(c)));
        var last = digits.LastIndexOfAny(['.', ',']);
        if (last < 0 || last == digits.Length - 1)
        {
            return digits;
        }

        var other = digits[last] == '.' ? ',' : '.';
        var whole = digits[..last];
        return PartsThousands(whole, other) ? string.Concat(whole.Split(other)) + digits[last..] : digits;
    }
}

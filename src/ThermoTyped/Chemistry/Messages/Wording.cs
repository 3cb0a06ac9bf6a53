using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>Numbers and lists as text, the same in every culture.</summary>
internal static class Wording
{
    public static string Text(this int value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Text(this double value, string format = "G7") =>
        value.ToString(format, CultureInfo.InvariantCulture);

    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(this double value) => value.Text("R");

    /// <summary>A count as a formula has it, with no exponent.</summary>
    public static string AsCount(this double value) => value.Text("0.############");

    public static string Signed(this double value) => (value > 0 ? "+" : "") + value.Text();

    /// <summary>Keeps a zero from printing as -0.</summary>
    public static double WithoutNegativeZero(this double value) => value == 0 ? 0 : value;

    /// <summary>As in "a, b and c".</summary>
    public static string Listed(this IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        if (all.Count < 2)
        {
            return string.Concat(all);
        }

        var allButLast = string.Join(", ", all.Take(all.Count - 1));
        return $"{allButLast} {conjunction} {all[^1]}";
    }

    /// <summary>A user's text in quotes, cut short and on one line.</summary>
    public static string Quoted(this string text)
    {
        const int MaxLength = 60;
        var shown = text.Take(MaxLength).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c);
        var ellipsis = text.Length > MaxLength ? "..." : "";
        return $"'{new string([.. shown])}{ellipsis}'";
    }

    public static bool TryNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && Math.Abs(value) <= double.MaxValue;
}

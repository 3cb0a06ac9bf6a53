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

    public static string Signed(this double value) => (value > 0 ? "+" : "") + value.Text();

    public static string Listed(this IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2
            ? string.Concat(all)
            : $"{string.Join(", ", all.Take(all.Count - 1))} {conjunction} {all[^1]}";
    }

    /// <summary>A user's text in quotes, cut short and on one line.</summary>
    public static string Quoted(this string text) =>
        $"'{new string([.. text.Take(60).Select(c => char.IsControl(c) || char.IsSurrogate(c) ? '?' : c)])}{(text.Length > 60 ? "..." : "")}'";

    public static bool TryNumber(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && Math.Abs(value) <= double.MaxValue;
}

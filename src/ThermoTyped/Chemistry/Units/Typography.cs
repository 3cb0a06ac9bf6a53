using System.Text;

namespace ThermoTyped.Chemistry;

/// <summary>Turns the signs of printed numbers and units into those of a keyboard. It drops none.</summary>
internal static class Typography
{
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string Lowered = "0123456789+-";

    /// <summary>For example, −1.5·10³ J mol⁻¹ becomes -1.5·10^3 J mol^-1.</summary>
    public static string Plain(string text)
    {
        if (text.All(c => c < '\u0080'))
        {
            return text;
        }

        var plain = new StringBuilder();
        var wasRaised = false;
        foreach (var c in text)
        {
            var place = Raised.IndexOf(c);
            if (place >= 0 && !wasRaised)
            {
                plain.Append('^');
            }

            wasRaised = place >= 0;
            plain.Append(wasRaised ? Lowered[place].ToString() : Plain(c));
        }

        return plain.ToString();
    }

    private static string Plain(char c) =>
        c switch
        {
            '−' or '–' or '‐' or '‑' => "-",
            '⋅' or '∙' or '•' or '・' => "·",
            '∕' or '⁄' => "/",
            'º' or '˚' or '◦' or '∘' => "°",
            '℃' => "°C",
            '℉' => "°F",
            '\u212A' => "K", // The kelvin sign.
            >= '！' and <= '～' => ((char)(c - '！' + '!')).ToString(), // Full-width forms.
            _ => c.ToString(),
        };
}

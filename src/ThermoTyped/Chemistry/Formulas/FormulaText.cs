using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A formula's characters in one plain spelling, less its polymorph prefix and phase suffix.
/// Every character keeps its index, so that errors point into the user's text.
/// </summary>
internal sealed class FormulaText
{
    public const char Dot = '·';
    public const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    private const string Dots = "•∙⋅・･‧*∗×✕⨯⸱●⦁ˑ˙◦·᛫＊:";
    private const string Dashes = "‐‑‒–—−﹣";
    private const string LookAlikes = "АВСЕНІКМОРЅТХУаесіорѕуΑΒΕΖΗΙΚΜΝΟΡΤΥΧοӀⅠⅤⅭⅼ";
    private const string Latin = "ABCEHIKMOPSTXYaeciopsyABEZHIKMNOPTYXoIIVCl";

    private static readonly string[] Polymorphs =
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

    private char[] _chars = new char[64];

    public string Original { get; private set; } = "";

    public int Start { get; private set; }

    public int End { get; private set; }

    public StatedPhase Phase { get; private set; }

    public bool HadLookAlikes { get; private set; }

    /// <summary>False when the text is only ASCII letters, digits and brackets, and needs no second look.</summary>
    public bool HasPunctuation { get; private set; }

    /// <summary>The plain character, or NUL past the end.</summary>
    public char this[int index] => index < End ? _chars[index] : '\0';

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsUpper(char c) => c is >= 'A' and <= 'Z';

    public static bool IsLower(char c) => c is >= 'a' and <= 'z';

    public bool IsSubscript(int index) => index < End && Original[index] is >= '₀' and <= '₉';

    public int SkipSpaces(int index)
    {
        while (this[index] == ' ')
        {
            index++;
        }

        return index;
    }

    public string Slice(int start, int end) => new(_chars, start, end - start);

    public Refusal? Load(string text)
    {
        if (_chars.Length < text.Length)
        {
            _chars = new char[text.Length];
        }

        (Original, Start, End, Phase, HadLookAlikes, HasPunctuation) = (
            text,
            0,
            text.Length,
            StatedPhase.None,
            false,
            false
        );
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (!(IsUpper(c) || IsLower(c) || IsDigit(c) || c is '(' or ')'))
            {
                HasPunctuation = true;
                c = Plain(c);
            }

            _chars[i] = c;
        }

        if (HasPunctuation)
        {
            Trim();
            SkipPrefix();
        }

        return End > Start && _chars[End - 1] == ')' ? TakeSuffix() : null;
    }

    private char Plain(char c) =>
        c switch
        {
            '.' or Dot => c,
            '\0' => '?',
            >= '₀' and <= '₉' => (char)(c - '₀' + '0'),
            '₍' => '(',
            '₎' => ')',
            '⁄' or '∕' => '/',
            '․' or '。' => '.',
            _ when char.IsWhiteSpace(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format => ' ',
            _ when Dots.IndexOf(c) >= 0 => Dot,
            _ when Dashes.IndexOf(c) >= 0 => '-',
            >= '！' and <= '～' => (char)(c - '！' + '!'),
            _ when LookAlikes.IndexOf(c) is >= 0 and var index => LookAlike(index),
            _ => c,
        };

    private char LookAlike(int index)
    {
        HadLookAlikes = true;
        return Latin[index];
    }

    private void Trim()
    {
        Start = SkipSpaces(Start);
        while (End > Start && _chars[End - 1] == ' ')
        {
            End--;
        }
    }

    private void SkipPrefix()
    {
        var end = Start;
        while (end < End && _chars[end] is not ('-' or ' ' or '.' or Dot))
        {
            end++;
        }

        var next = SkipSpaces(end);
        var dashed = this[next] == '-';
        if (
            (dashed || next > end)
            && next + 1 < End
            && Slice(Start, end) is { Length: > 0 } word
            && (IsPolymorph(word) || (dashed && (IsLattice(word) || IsPolytype(word))))
        )
        {
            Start = SkipSpaces(dashed ? next + 1 : next);
        }

        static bool IsLattice(string word) => word.Length == 1 && IsLower(word[0]);

        static bool IsPolytype(string word) =>
            word.Length is 2 or 3 && word[^1] is 'H' or 'C' or 'R' or 'T' && word[..^1].All(IsDigit);
    }

    private static bool IsPolymorph(string word) =>
        word.TrimEnd('\'', '"', '′', '″', '’') is var bare
        && (bare is [>= 'α' and <= 'ω' or 'ß'] || Polymorphs.Contains(bare, StringComparer.OrdinalIgnoreCase));

    private Refusal? TakeSuffix()
    {
        var open = Array.LastIndexOf(_chars, '(', End - 1);
        if (open <= Start || IsUpper(_chars[open + 1]) && _chars[open + 1] is not ('A' or 'L' or 'G'))
        {
            return null;
        }

        var words = Slice(open + 1, End - 1).Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        var word = words.Length == 0 ? "" : words[0].TrimEnd('.').ToLowerInvariant();
        if (word is "aq" or "aqueous" or "ao" or "ai")
        {
            return Refusal.At(open, "solutions are out of scope; give the pure compound", RefusalKind.NotCovered);
        }

        Phase = word switch
        {
            "s" or "c" or "cr" or "solid" or "cryst" or "crystal" => StatedPhase.Solid,
            "l" or "ℓ" or "liq" or "liquid" or "melt" => StatedPhase.Liquid,
            "g" or "gas" => StatedPhase.Gas,
            _ => IsPolymorph(word) ? StatedPhase.Solid : StatedPhase.None,
        };
        if (Phase != StatedPhase.None)
        {
            End = open;
            Trim();
        }

        // A name may change the compound, as monohydrate does, so it is not passed over.
        return
            Phase == StatedPhase.None
            && word.Length > 3
            && Slice(open + 1, End - 1).All(c => IsLower(c) || c == ' ')
            && !word.All(c => c is 'i' or 'v')
            ? Refusal.At(open, $"of words in brackets only a phase, such as (s), is read; remove {word.Quoted()}")
            : null;
    }
}

using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A formula's characters in one plain spelling, less its polymorph prefix and phase suffix.
/// Every character keeps its index, so that errors point into the user's text.
/// </summary>
internal sealed class FormulaText
{
    public const char Dot = '·';
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    private const string Dots = "•∙⋅・･‧*∗×✕⨯⸱●⦁ˑ˙◦·᛫＊:";
    private const string Dashes = "‐‑‒–—−﹣";

    // Cyrillic and Greek letters and Roman numerals, each above the Latin letter that it looks like.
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

    public StateOfMatter Phase { get; private set; }

    public bool HadLookAlikes { get; private set; }

    /// <summary>False when the text is only ASCII letters, digits and brackets, and needs no second look.</summary>
    public bool HasPunctuation { get; private set; }

    /// <summary>The plain character, or NUL past the end.</summary>
    public char this[int index] => index < End ? _chars[index] : '\0';

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsUpper(char c) => c is >= 'A' and <= 'Z';

    public static bool IsLower(char c) => c is >= 'a' and <= 'z';

    public static bool IsSuperscript(char c) => c > '~' && Superscripts.IndexOf(c) >= 0;

    /// <summary>The full-size form of a superscript.</summary>
    public static char Lowered(char superscript) => "0123456789+-"[Superscripts.IndexOf(superscript)];

    public bool Contains(char c) => Array.IndexOf(_chars, c, Start, End - Start) >= 0;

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

    /// <summary>Takes a new text. It is refused only for what its suffix says.</summary>
    public Refusal? Load(string text)
    {
        if (_chars.Length < text.Length)
        {
            _chars = new char[text.Length];
        }

        Original = text;
        Start = 0;
        End = text.Length;
        Phase = StateOfMatter.None;
        HadLookAlikes = false;
        HasPunctuation = false;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var isPlain = IsUpper(c) || IsLower(c) || IsDigit(c) || c is '(' or ')';
            HasPunctuation |= !isPlain;
            _chars[i] = isPlain ? c : Plain(c);
        }

        if (HasPunctuation)
        {
            Trim();
            SkipPolymorphPrefix();
        }

        var endsInBracket = End > Start && _chars[End - 1] == ')';
        return endsInBracket ? TakePhaseSuffix() : null;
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
            _ when LookAlikes.IndexOf(c) >= 0 => AsLatin(c),
            _ => c,
        };

    private char AsLatin(char lookAlike)
    {
        HadLookAlikes = true;
        return Latin[LookAlikes.IndexOf(lookAlike)];
    }

    private void Trim()
    {
        Start = SkipSpaces(Start);
        while (End > Start && _chars[End - 1] == ' ')
        {
            End--;
        }
    }

    /// <summary>Passes over "α-", "beta ", the lattice of "c-BN" and the polytype of "4H-SiC".</summary>
    private void SkipPolymorphPrefix()
    {
        var endOfWord = Start;
        while (endOfWord < End && _chars[endOfWord] is not ('-' or ' ' or '.' or Dot))
        {
            endOfWord++;
        }

        var next = SkipSpaces(endOfWord);
        var hasDash = this[next] == '-';
        var hasSpace = next > endOfWord;
        if (endOfWord == Start || next + 1 >= End || !(hasDash || hasSpace))
        {
            return;
        }

        var word = Slice(Start, endOfWord);
        var isLattice = word.Length == 1 && IsLower(word[0]);
        var isPolytype = word.Length is 2 or 3 && word[^1] is 'H' or 'C' or 'R' or 'T' && word[..^1].All(IsDigit);
        if (IsPolymorph(word) || (hasDash && (isLattice || isPolytype)))
        {
            Start = SkipSpaces(hasDash ? next + 1 : next);
        }
    }

    private static bool IsPolymorph(string word)
    {
        var withoutPrimes = word.TrimEnd('\'', '"', '′', '″', '’');
        var isGreekLetter = withoutPrimes is [>= 'α' and <= 'ω' or 'ß'];
        return isGreekLetter || Polymorphs.Contains(withoutPrimes, StringComparer.OrdinalIgnoreCase);
    }

    private static StateOfMatter StateNamed(string word) =>
        word switch
        {
            "s" or "c" or "cr" or "solid" or "cryst" or "crystal" => StateOfMatter.Solid,
            "l" or "ℓ" or "liq" or "liquid" or "melt" => StateOfMatter.Liquid,
            "g" or "gas" => StateOfMatter.Gas,
            _ when IsPolymorph(word) => StateOfMatter.Solid,
            _ => StateOfMatter.None,
        };

    private Refusal? TakePhaseSuffix()
    {
        var open = Array.LastIndexOf(_chars, '(', End - 1);
        if (open <= Start)
        {
            return null;
        }

        // A capital starts an element, as in (S), unless it may start (AQ), (L) or (G).
        var first = _chars[open + 1];
        if (IsUpper(first) && first is not ('A' or 'L' or 'G'))
        {
            return null;
        }

        var inside = Slice(open + 1, End - 1);
        var words = inside.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
        var word = words.Length == 0 ? "" : words[0].TrimEnd('.').ToLowerInvariant();
        if (word is "aq" or "aqueous" or "ao" or "ai")
        {
            return Refusal.At(open, "solutions are out of scope; give the pure compound", RefusalKind.NotCovered);
        }

        Phase = StateNamed(word);
        if (Phase != StateOfMatter.None)
        {
            End = open;
            Trim();
            return null;
        }

        // A name may change the compound, as monohydrate does, so it is not passed over.
        var isNumeral = word.All(c => c is 'i' or 'v');
        var isName = word.Length > 3 && !isNumeral && inside.All(c => IsLower(c) || c == ' ');
        return isName
            ? Refusal.At(open, $"of words in brackets only a phase, such as (s), is read; remove {word.Quoted()}")
            : null;
    }
}

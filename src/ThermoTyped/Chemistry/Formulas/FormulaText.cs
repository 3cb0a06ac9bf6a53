using System.Globalization;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A formula's characters in one plain spelling, less its markup, its polymorph prefix and its phase suffix.
/// It remembers where each character stood, so that errors point into the user's text.
/// </summary>
internal sealed class FormulaText
{
    public const char Dot = '·';
    public const char Vacancy = '☐';

    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private const string FullSize = "0123456789+-";
    private const string Vacancies = "□◻▢⬜◽▫⎕";

    private const string Dots = "•∙⋅・･‧*∗×✕⨯⸱●⦁ˑ˙◦·᛫＊:";
    private const string Dashes = "‐‑‒–—−﹣";

    // Cyrillic and Greek letters and Roman numerals, each above the Latin letter that it looks like.
    private const string LookAlikes = "АВСЕНІКМОРЅТХУаесіорѕуΑΒΕΖΗΙΚΜΝΟΡΤΥΧοӀⅠⅤⅭⅼ";
    private const string Latin = "ABCEHIKMOPSTXYaeciopsyABEZHIKMNOPTYXoIIVCl";

    private char[] _chars = new char[64];

    // Where each character stood in the user's text, if removing markup has moved it.
    private List<int>? _origins;

    /// <summary>The text without its markup, but otherwise as it was typed.</summary>
    public string Original { get; private set; } = "";

    public bool HadMarkup => _origins is not null;

    public int Start { get; private set; }

    public int End { get; private set; }

    public StateOfMatter Phase { get; private set; }

    /// <summary>The crystal form that a prefix or a suffix names, if one does.</summary>
    public string? Form { get; private set; }

    public bool HadLookAlikes { get; private set; }

    /// <summary>False when the text is only ASCII letters, digits and brackets, and needs no second look.</summary>
    public bool HasPunctuation { get; private set; }

    /// <summary>The plain character, or NUL past either end.</summary>
    public char this[int index] => (uint)index < (uint)End ? _chars[index] : '\0';

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    public static bool IsUpper(char c) => c is >= 'A' and <= 'Z';

    public static bool IsLower(char c) => c is >= 'a' and <= 'z';

    public static bool IsSuperscript(char c) => c > '~' && Superscripts.IndexOf(c) >= 0;

    /// <summary>The full-size form of a superscript.</summary>
    public static char Lowered(char superscript) => FullSize[Superscripts.IndexOf(superscript)];

    public static char Raised(char fullSize) => Superscripts[FullSize.IndexOf(fullSize)];

    public static bool IsOpener(char c) => c is '(' or '[' or '{';

    public static bool IsCloser(char c) => c is ')' or ']' or '}';

    /// <summary>Where a character stood in the user's text.</summary>
    public int PositionOf(int index)
    {
        var within = Math.Max(0, Math.Min(index, Original.Length - 1));
        return _origins is { Count: > 0 } ? _origins[within] : within;
    }

    public Refusal Refuse(int index, Prose problem, RefusalKind kind = RefusalKind.Syntax) =>
        Refusal.At(PositionOf(index), problem, kind);

    public int SkipDigits(int index)
    {
        while (IsDigit(this[index]))
        {
            index++;
        }

        return index;
    }

    public int IndexOf(char c) => Array.IndexOf(_chars, c, Start, End - Start);

    public bool Contains(char c) => IndexOf(c) >= 0;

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
        _origins = null;
        Copy(text);
        if (HasPunctuation && Markup.IsIn(text))
        {
            var plain = Markup.Remove(text);
            _origins = plain.Origins;
            Copy(plain.Text);
        }

        if (HasPunctuation)
        {
            MendDoubledStops();
            Trim();
            SkipPolymorphPrefix();
        }

        var endsInBracket = End > Start && _chars[End - 1] == ')';
        return endsInBracket ? TakePhaseSuffix() : null;
    }

    private void Copy(string text)
    {
        if (_chars.Length < text.Length)
        {
            _chars = new char[text.Length];
        }

        Original = text;
        Start = 0;
        End = text.Length;
        Phase = StateOfMatter.None;
        Form = null;
        HadLookAlikes = false;
        HasPunctuation = false;
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            var isPlain = IsUpper(c) || IsLower(c) || IsDigit(c) || c is '(' or ')';
            HasPunctuation |= !isPlain;
            _chars[i] = isPlain ? c : Plain(c);
        }
    }

    /// <summary>Some databases write a hydrate's dot as two full stops: Na2CO3..7H2O.</summary>
    private void MendDoubledStops()
    {
        for (var i = 1; i < End; i++)
        {
            if (_chars[i - 1] == '.' && _chars[i] == '.')
            {
                _chars[i - 1] = Dot;
                _chars[i] = ' ';
            }
        }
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
            _ when Vacancies.IndexOf(c) >= 0 => Vacancy,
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
        if (CrystalForms.IsLetter(word) || (hasDash && (isLattice || isPolytype)))
        {
            Form = word;
            Start = SkipSpaces(hasDash ? next + 1 : next);
        }
    }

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
            return Refuse(open, "solutions are out of scope; give the pure compound", RefusalKind.NotCovered);
        }

        Phase = CrystalForms.IsLetter(word) ? StateOfMatter.Solid : StatesOfMatter.Named(word);
        if (Phase != StateOfMatter.None)
        {
            // The form stands alone, as in (gamma), or behind the state, as in (cr, diamond).
            Form = CrystalForms.IsLetter(word) ? word : words.ElementAtOrDefault(1) ?? Form;
            End = open;
            Trim();
            return null;
        }

        // A name may change the compound, as monohydrate does, so it is not passed over.
        var isNumeral = word.All(c => c is 'i' or 'v');
        var isName = word.Length > 3 && !isNumeral && inside.All(c => IsLower(c) || c == ' ');
        return isName
            ? Refuse(open, $"of words in brackets only a phase, such as (s), is read; remove {word.Quoted()}")
            : null;
    }
}

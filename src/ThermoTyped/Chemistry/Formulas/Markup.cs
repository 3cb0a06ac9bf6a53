using System.Text;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Rewrites the subscripts and superscripts of HTML, TeX and mineral databases as Unicode ones, so that the scanner
/// needs to know only those. What it does not understand it leaves, for the scanner to refuse.
/// </summary>
internal sealed class Markup
{
    private static readonly (string Markup, string Plain)[] Replacements =
    [
        ("[box]", Vacancy.ToString()),
        ("[]", Vacancy.ToString()),
        ("(?)", ""),
        ("<i>", ""),
        ("</i>", ""),
        ("$", ""),
        ("\\mathrm", ""),
        ("\\text", ""),
        ("\\ce", ""),
        ("\\cdot", "·"),
        ("&middot;", "·"),
        ("&#183;", "·"),
        ("&nbsp;", " "),
    ];

    private static readonly (string Open, string Close, bool IsRaised)[] Enclosures =
    [
        ("<sub>", "</sub>", false),
        ("<inf>", "</inf>", false),
        ("_{", "}", false),
        ("~", "~", false),
        ("<sup>", "</sup>", true),
        ("^{", "}", true),
    ];

    private readonly string _source;
    private readonly StringBuilder _plain = new();
    private readonly List<int> _origins = [];
    private int _at;

    private Markup(string source) => _source = source;

    public static bool IsIn(string text)
    {
        foreach (var c in text)
        {
            if (c is '_' or '^' or '~' or '<' or '$' or '\\' or '&' or '?' or 'Σ' or '∑')
            {
                return true;
            }
        }

        return text.Contains("[box]") || text.Contains("[]");
    }

    /// <summary>The plain text, and for each of its characters the index in the source that it came from.</summary>
    public static (string Text, List<int> Origins) Remove(string source)
    {
        var markup = new Markup(source);
        while (markup._at < source.Length)
        {
            if (
                !markup.TryReplace()
                && !markup.TryEnclosed()
                && !markup.TryUnderscore()
                && !markup.TryCaret()
                && !markup.TrySum()
            )
            {
                markup.Write(source[markup._at], markup._at++);
            }
        }

        return (markup._plain.ToString(), markup._origins);
    }

    private bool IsAt(string text) =>
        string.Compare(_source, _at, text, 0, text.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private int EndOfRun(int start, Func<char, bool> belongs) => start + _source.Skip(start).TakeWhile(belongs).Count();

    private bool TryReplace()
    {
        foreach (var (markup, plain) in Replacements)
        {
            if (IsAt(markup))
            {
                Write(plain, _at);
                _at += markup.Length;
                return true;
            }
        }

        return false;
    }

    private bool TryEnclosed()
    {
        foreach (var (open, close, isRaised) in Enclosures)
        {
            var start = _at + open.Length;
            var end = IsAt(open) ? _source.IndexOf(close, start, StringComparison.OrdinalIgnoreCase) : -1;
            if (end > start && (isRaised ? TryRaise(start, end) : TryLower(start, end)))
            {
                _at = end + close.Length;
                return true;
            }
        }

        return false;
    }

    /// <summary>Reads the Al_2_O_3_ of mineral databases, and TeX's Al_2O_3.</summary>
    private bool TryUnderscore()
    {
        if (_source[_at] != '_')
        {
            return false;
        }

        var start = _at + 1;
        var end = EndOfRun(start, c => !IsUpper(c) && !"_^()[]{}· ".Contains(c));
        var isClosed = end > start && end < _source.Length && _source[end] == '_';
        if (isClosed && TryLower(start, end))
        {
            _at = end + 1;
            return true;
        }

        // With no end marked, a full stop after the digits may be a dot. So they stay as if typed plainly.
        var isIdle = start == _source.Length || IsDigit(_source[start]) || IsLower(_source[start]);
        _at += isIdle ? 1 : 0;
        return isIdle;
    }

    /// <summary>Reads Fe^3+^, Fe^III^ and Fe^3+.</summary>
    private bool TryCaret()
    {
        if (_source[_at] != '^')
        {
            return false;
        }

        var start = _at + 1;
        var close = _source.IndexOf('^', start);
        if (close > start && TryRaise(start, close))
        {
            _at = close + 1;
            return true;
        }

        var sign = EndOfRun(start, IsDigit);
        if (sign < _source.Length && _source[sign] is '+' or '-' && TryRaise(start, sign + 1))
        {
            _at = sign + 1;
            return true;
        }

        return false;
    }

    /// <summary>Drops the Σ6 of (As3.2Sb2.8)Σ6, which only adds up the bracket and does not multiply it.</summary>
    private bool TrySum()
    {
        var followsBracket = _plain.Length > 0 && IsCloser(_plain[^1]);
        if (_source[_at] is not ('Σ' or '∑') || !followsBracket)
        {
            return false;
        }

        var end = EndOfRun(_at + 1, c => char.IsNumber(c) || c is '=' or '.');

        // In Σ6.5H2O the stop may be a dot.
        var isClear = end > _at + 1 && string.CompareOrdinal(_source, end, "H2O", 0, 3) != 0;
        _at = isClear ? end : _at;
        return isClear;
    }

    private bool TryLower(int start, int end)
    {
        // A sum may be lowered too.
        if (_source[start] is 'Σ' or '∑')
        {
            return true;
        }

        // A subscript holds a count, so a capital in it is no element.
        if (_source[start..end].Any(IsUpper))
        {
            return false;
        }

        for (var i = start; i < end; i++)
        {
            var c = _source[i];
            Write(IsDigit(c) ? (char)(c - '0' + '₀') : c, i);
        }

        return true;
    }

    private bool TryRaise(int start, int end)
    {
        var inside = _source[start..end].Replace('−', '-').Replace('–', '-');
        if (OxidationStates.ReadNumeral(inside) is { } state)
        {
            Write($"|{state.Text()}|", start);
            return true;
        }

        if (inside.Length > 3 || !inside.All(c => IsDigit(c) || c is '+' or '-'))
        {
            return false;
        }

        for (var i = 0; i < inside.Length; i++)
        {
            Write(Raised(inside[i]), start + i);
        }

        return true;
    }

    private void Write(string text, int origin)
    {
        foreach (var c in text)
        {
            Write(c, origin);
        }
    }

    private void Write(char c, int origin)
    {
        _plain.Append(c);
        _origins.Add(origin);
    }
}

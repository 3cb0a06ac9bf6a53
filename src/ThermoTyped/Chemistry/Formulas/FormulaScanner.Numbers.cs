using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Counts and oxidation states.
internal sealed partial class FormulaScanner
{
    private static readonly string[] Numerals = ["0", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    private bool ScanCount(bool leading, out double count)
    {
        count = 1;
        var start = text[_at] == ' ' && !leading && !_stops.SpacesAreDots ? text.SkipSpaces(_at) : _at;
        var c = text[start];
        if (!IsDigit(c) && !(c == '.' && _stops.IsDecimal(start)) && !IsVulgarFraction(c))
        {
            return true;
        }

        var spaced = start > _at;
        _at = start;
        if (c == '0' && IsDigit(text[start + 1]))
        {
            return Fail("a count cannot start with 0");
        }

        count = ScanDigits(out _);
        var wholeEnd = _at;
        if (text.HasPunctuation)
        {
            count = ScanFraction(count, start, leading);
        }

        // Neither NaCl2.2H2O nor "NaCl 2H2O" may hand the water's count to the chlorine.
        var lostDot = !leading && ((spaced && IsUpper(text[_at])) || (_at > wholeEnd && WaterFollows()));
        if (lostDot || !Limits.IsCount(count))
        {
            _at = start;
            return lostDot
                    ? Fail(
                        "this count could belong to what stands before it or after it; put a · in front of a part's count",
                        RefusalKind.Ambiguous
                    )
                : count > Limits.MaxCount ? Fail(Limits.CountTooLarge, RefusalKind.TooLarge)
                : Fail("a count must be positive", RefusalKind.InvalidValue);
        }

        return true;
    }

    private double ScanFraction(double whole, int start, bool leading)
    {
        if (IsDigit(text[_at + 1]) && (text[_at] == ',' || (text[_at] == '.' && _stops.IsDecimal(_at))))
        {
            _at++;
            var digits = ScanDigits(out var scale);
            return scale > 1e300 ? double.NaN : ((whole * scale) + digits) / scale;
        }

        if (_at > start && text[_at] == '/' && IsDigit(text[_at + 1]))
        {
            _at++;
            return ScanDigits(out _) is > 0 and var denominator ? whole / denominator : double.NaN;
        }

        var next = leading ? text.SkipSpaces(_at) : _at;
        if (IsVulgarFraction(text[next]))
        {
            _at = next + 1;
            return whole + char.GetNumericValue(text[next]);
        }

        if (next > _at && IsDigit(text[next]) && text[next + 1] == '/')
        {
            _at = next;
            return whole + ScanFraction(ScanDigits(out _), next, leading: false);
        }

        return whole;
    }

    // A change between subscript and full size ends the number: SO₄5H₂O has no 45.
    private double ScanDigits(out double scale)
    {
        var (value, subscript) = (0.0, text.IsSubscript(_at));
        for (scale = 1; IsDigit(text[_at]) && text.IsSubscript(_at) == subscript; scale *= 10)
        {
            value = (10 * value) + (text[_at++] - '0');
        }

        return value;
    }

    private bool WaterFollows()
    {
        var at = text.SkipSpaces(_at);
        at += text[at] == '(' ? 1 : 0;
        return text[at] is 'H' or 'D' && text[at + 1] == '2' && text[at + 2] == 'O' && !IsDigit(text[at + 3]);
    }

    private static bool IsVulgarFraction(char c) => c is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞');

    /// <summary>Reads (III), (+3), (3+) or ³⁺ after an element. At the very end a signed number is an ion's charge instead.</summary>
    private int ScanState(int element)
    {
        if (
            text[_at] == '('
            && (text[_at + 1] is 'I' or 'V' or '+' or '-' or (>= 'Ⅱ' and <= 'Ⅷ') || IsDigit(text[_at + 1]))
        )
        {
            var close = _at + 1;
            while (close < _at + 7 && text[close] is not (')' or '\0'))
            {
                close++;
            }

            var inside = text.Slice(_at + 1, close);
            var numeral = inside is [>= 'Ⅱ' and <= 'Ⅷ']
                ? inside[0] - 'Ⅰ' + 1
                : Array.IndexOf(Numerals, inside.TrimStart('-', '+'));
            var state =
                numeral < 0 ? (close + 1 < text.End ? SignedNumber(inside) : Written.NoState)
                : inside[0] == '-' ? -numeral
                : numeral;

            // Pb(I)2 has iodine and Fe(V)O4 vanadium, since lead has no state I and iron no state V.
            if (
                text[close] == ')'
                && state != Written.NoState
                && (inside is not ("I" or "V") || _index?.FindState(element, state) is not null)
            )
            {
                _at = close + 1;
                return state;
            }
        }
        else if (text[_at] > '~' && Superscripts.IndexOf(text[_at]) >= 0)
        {
            var raised = text.Slice(_at, text.End)
                .TakeWhile(c => Superscripts.IndexOf(c) >= 0)
                .Select(c => "0123456789+-"[Superscripts.IndexOf(c)])
                .ToArray();
            if (_at + raised.Length < text.End && SignedNumber(new(raised)) is not Written.NoState and var state)
            {
                _at += raised.Length;
                return state;
            }
        }

        return Written.NoState;
    }

    private static int SignedNumber(string text) =>
        text switch
        {
            ['+' or '-'] => text[0] == '+' ? 1 : -1,
            ['+' or '-', >= '1' and <= '8'] => (text[0] == '+' ? 1 : -1) * (text[1] - '0'),
            [>= '1' and <= '8', '+' or '-'] => (text[1] == '+' ? 1 : -1) * (text[0] - '0'),
            _ => Written.NoState,
        };
}

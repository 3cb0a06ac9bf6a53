using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Oxidation states after an element: (III), (+3), (3+) and ³⁺.
// At the very end of the text a signed number is an ion's charge instead, and is left for the scan to refuse.
internal sealed partial class FormulaScanner
{
    private const int LongestState = 6;

    private static readonly string[] Numerals = ["0", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    private int? ScanState(int element)
    {
        if (text[_at] == '(')
        {
            return ScanBracketedState(element);
        }

        return IsSuperscript(text[_at]) ? ScanRaisedState() : null;
    }

    private int? ScanBracketedState(int element)
    {
        var first = text[_at + 1];
        if (first is not ('I' or 'V' or '+' or '-') && !IsNumeralCharacter(first) && !IsDigit(first))
        {
            return null;
        }

        var close = _at + 1;
        while (close <= _at + LongestState && text[close] is not (')' or '\0'))
        {
            close++;
        }

        if (text[close] != ')')
        {
            return null;
        }

        var inside = text.Slice(_at + 1, close);
        var isAtEnd = close + 1 == text.End;
        var found = ReadNumeral(inside) ?? (isAtEnd ? null : ReadSignedDigit(inside));
        if (found is not { } state)
        {
            return null;
        }

        // Pb(I)2 has iodine and Fe(V)O4 vanadium, since lead has no state I and iron no state V.
        if (inside is "I" or "V" && _index?.FindState(element, state) is null)
        {
            return null;
        }

        _at = close + 1;
        return state;
    }

    private int? ScanRaisedState()
    {
        var raised = text.Slice(_at, text.End).TakeWhile(IsSuperscript).Select(Lowered).ToArray();
        if (_at + raised.Length == text.End || ReadSignedDigit(new(raised)) is not { } state)
        {
            return null;
        }

        _at += raised.Length;
        return state;
    }

    private static bool IsNumeralCharacter(char c) => c is >= 'Ⅱ' and <= 'Ⅷ';

    /// <summary>Reads III, -II or the one character Ⅲ.</summary>
    private static int? ReadNumeral(string numeral)
    {
        if (numeral.Length == 1 && IsNumeralCharacter(numeral[0]))
        {
            return numeral[0] - 'Ⅰ' + 1;
        }

        var size = Array.IndexOf(Numerals, numeral.TrimStart('-', '+'));
        if (size < 0)
        {
            return null;
        }

        return numeral[0] == '-' ? -size : size;
    }

    /// <summary>Reads +, +3 or 3+.</summary>
    private static int? ReadSignedDigit(string number) =>
        number switch
        {
            ['+' or '-'] => Signed(number[0], '1'),
            ['+' or '-', >= '1' and <= '8'] => Signed(number[0], number[1]),
            [>= '1' and <= '8', '+' or '-'] => Signed(number[1], number[0]),
            _ => null,
        };

    private static int Signed(char sign, char digit) => sign == '+' ? digit - '0' : '0' - digit;
}

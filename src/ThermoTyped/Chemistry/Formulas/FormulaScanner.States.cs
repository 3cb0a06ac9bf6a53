using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Oxidation states after an element: Fe(III), Fe(3+), Fe³⁺, Fe|3|, FeIII and Fe3+.
// At the very end of the text a signed number is an ion's charge instead, and is left for the scan to refuse.
internal sealed partial class FormulaScanner
{
    private const int LongestState = 6;
    private const int LongestNumeral = 4;

    // In Fe32+Al2Si3O12 the count ends at the 2, which is here.
    private int _stateAfterCount;
    private int _barePluses;
    private int _countedPluses;
    private bool _hasNumeral;

    private void ResetStates()
    {
        _stateAfterCount = -1;
        _barePluses = 0;
        _countedPluses = 0;
        _hasNumeral = false;
    }

    private int? ScanState(int element) =>
        text[_at] switch
        {
            '(' => ScanBracketedState(element),
            '|' => ScanBarredState(),
            'I' or 'V' or (>= 'Ⅱ' and <= 'Ⅷ') => ScanNumeral(element),
            _ when IsSuperscript(text[_at]) => ScanRaisedState(),
            _ => null,
        };

    // Only the built-in ions are asked, so that the atoms of a text are the same whatever the catalogue.
    private bool HasState(int element, int state) =>
        _index is not null && IonIndex.BuiltIn.FindState(element, state) is not null;

    private int FindCloser(char closer)
    {
        var close = _at + 1;
        while (close <= _at + LongestState && text[close] != closer)
        {
            close++;
        }

        return text[close] == closer ? close : -1;
    }

    private int? ScanBracketedState(int element)
    {
        var first = text[_at + 1];
        var mayBeState =
            first is 'I' or 'V' or '+' or '-' || OxidationStates.IsNumeralCharacter(first) || IsDigit(first);
        var close = mayBeState ? FindCloser(')') : -1;
        if (close < 0)
        {
            return null;
        }

        var inside = text.Slice(_at + 1, close);
        var isAtEnd = close + 1 == text.End;
        var found = OxidationStates.ReadNumeral(inside) ?? (isAtEnd ? null : OxidationStates.ReadSignedDigit(inside));

        // Pb(I)2 has iodine and Fe(V)O4 vanadium, since lead has no state I and iron no state V.
        if (found is not { } state || (inside is "I" or "V" && !HasState(element, state)))
        {
            return null;
        }

        _at = close + 1;
        return state;
    }

    // Only a number counts, since the I of [Cl|I|SO4] is iodine.
    private int? ScanBarredState()
    {
        var close = FindCloser('|');
        if (close < 0 || !IsDigit(text[close - 1]) && text[close - 1] is not ('+' or '-'))
        {
            return null;
        }

        var state = OxidationStates.Read(text.Slice(_at + 1, close));
        _at = state is null ? _at : close + 1;
        return state;
    }

    private int? ScanRaisedState()
    {
        var raised = text.Slice(_at, text.End).TakeWhile(IsSuperscript).Select(Lowered).ToArray();
        if (_at + raised.Length == text.End || OxidationStates.ReadSignedDigit(new(raised)) is not { } state)
        {
            return null;
        }

        _at += raised.Length;
        return state;
    }

    /// <summary>
    /// Takes the longest numeral that is a state of the element, so that PbIIIO3 is lead(II) and IO3.
    /// </summary>
    private int? ScanNumeral(int element)
    {
        var end = _at + 1;
        while (end < _at + LongestNumeral && text[end] is 'I' or 'V')
        {
            end++;
        }

        // The last I of FeIIIn2S4 starts indium.
        end -= IsLower(text[end]) && text[end] != 'x' ? 1 : 0;
        for (; end > _at; end--)
        {
            var isOneLetter = end == _at + 1 && text[_at] is 'I' or 'V';
            if (isOneLetter && !MayHaveOneLetterNumeral(element))
            {
                return null;
            }

            if (OxidationStates.ReadNumeral(text.Slice(_at, end)) is { } state && HasState(element, state))
            {
                _at = end;
                _hasNumeral = true;
                return state;
            }
        }

        return null;
    }

    // CuI is the iodide and SbVO4 the vanadate. Only beside another numeral, as in CuIFeIIIO2, are I and V states.
    private bool MayHaveOneLetterNumeral(int element)
    {
        if (_index is null || IonIndex.BuiltIn.ByElement[element].Ladder.Length < 2)
        {
            return false;
        }

        // Nobody writes two vanadiums as VV.
        if (text[_at] == 'V' && text[_at - 1] == 'V')
        {
            return true;
        }

        for (var i = _at + 2; !_hasNumeral && i + 1 < text.End; i++)
        {
            var followsSymbol = IsLower(text[i - 1]) || text[i - 1] is 'U' or 'W';
            if (followsSymbol && (text[i], text[i + 1]) is ('I', 'I' or 'V') or ('V', 'I') && !IsLower(text[i + 2]))
            {
                return true;
            }
        }

        return _hasNumeral;
    }

    /// <summary>Reads Fe3+, Fe+3, Fe+++ and Cu+. Of Fe23+ it marks the 3, and leaves the 2 to be the count.</summary>
    private int? ScanPlusState(int element)
    {
        if (!text.HasPunctuation || text.IsSubscript(_at))
        {
            return null;
        }

        if (text[_at] == '+')
        {
            return ScanLeadingPlus(element);
        }

        var plus = text.SkipDigits(_at);
        if (text[plus] == '.' && IsDigit(text[plus + 1]))
        {
            plus = text.SkipDigits(plus + 1);
        }

        if (plus > _at && text[plus] == '+' && IsCation(element, text[plus - 1] - '0', plus + 1))
        {
            _countedPluses++;
            _stateAfterCount = plus - 1;
        }

        return ScanStateAfterCount();
    }

    private int? ScanStateAfterCount()
    {
        if (_at != _stateAfterCount)
        {
            return null;
        }

        _at += 2;
        return text[_stateAfterCount] - '0';
    }

    private int? ScanLeadingPlus(int element)
    {
        var end = _at;
        while (text[end] == '+')
        {
            end++;
        }

        var state = end - _at;
        var hasOneDigit = state == 1 && IsDigit(text[end]) && !IsDigit(text[end + 1]) && text[end + 1] != '.';
        if (hasOneDigit && HasState(element, text[end] - '0'))
        {
            // Cu+2S might be two of Cu+ or one of Cu+2.
            if (HasState(element, 1) && text[end] != '1')
            {
                return null;
            }

            state = text[end++] - '0';
        }

        if (!IsCation(element, state, end))
        {
            return null;
        }

        _barePluses++;
        _at = end;
        return state;
    }

    /// <summary>Whether the element can have this charge, given what follows its sign.</summary>
    private bool IsCation(int element, int charge, int afterSign)
    {
        var next = afterSign;
        while (IsDigit(text[next]) || text[next] == '.')
        {
            next++;
        }

        if (charge == 0 || !HasState(element, charge))
        {
            return false;
        }

        // A nonmetal is a cation only in front of its oxygens. So FeCl3+KCl has no chlorine(III).
        if (Elements.Get(element).Kind == ElementKind.Nonmetal)
        {
            return text[next] == 'O' && !IsLower(text[next + 1]);
        }

        var c = text[next];
        return IsUpper(c) || IsOpener(c) || IsCloser(c) || c is ',' or Vacancy;
    }
}

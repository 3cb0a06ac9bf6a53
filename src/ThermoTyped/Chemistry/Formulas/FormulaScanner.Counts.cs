using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Counts: 2, 0.95, 0,5, 3/2, ½ and 1 1/2.
internal sealed partial class FormulaScanner
{
    /// <summary>A leading count stands in front of a segment, and any other after an element or bracket.</summary>
    /// <remarks>Where there is no count, it is 1.</remarks>
    private bool ScanCount(bool leading, out double count)
    {
        count = 1;
        var mayFollowSpace = !leading && !_spacesAreDots;
        var start = mayFollowSpace ? text.SkipSpaces(_at) : _at;
        if (!StartsCount(start))
        {
            return true;
        }

        var followsSpace = start > _at;
        _at = start;
        if (text[start] == '0' && IsDigit(text[start + 1]))
        {
            return Fail("a count cannot start with 0");
        }

        count = ScanDigits(out _);
        var endOfWhole = _at;
        if (text.HasPunctuation)
        {
            count = ScanFraction(count, start, leading);
        }

        // Neither NaCl2.2H2O nor "NaCl 2H2O" may hand the water's count to the chlorine.
        var hasFraction = _at > endOfWhole;
        var mayLeadNextSegment =
            (followsSpace && IsUpper(text[_at])) || (hasFraction && MayBeWatersCount(start, endOfWhole));
        if (mayLeadNextSegment && !leading)
        {
            _at = start;
            return Fail(
                "this count could belong to what stands before it or after it; put a · in front of a part's count",
                RefusalKind.Ambiguous
            );
        }

        if (Limits.IsCount(count))
        {
            return true;
        }

        _at = start;
        return count > Limits.MaxCount
            ? Fail(Limits.CountTooLarge, RefusalKind.TooLarge)
            : Fail("a count must be positive", RefusalKind.InvalidValue);
    }

    private bool StartsCount(int at) => IsDigit(text[at]) || IsVulgarFraction(text[at]) || IsDecimalPoint(at);

    private bool IsDecimalPoint(int at) => text[at] == '.' && stops.IsDecimal(at, _reading);

    /// <summary>The count whose whole part has been scanned. NaN if it is no number.</summary>
    private double ScanFraction(double whole, int start, bool leading)
    {
        var digitFollows = IsDigit(text[_at + 1]);
        if (digitFollows && (text[_at] == ',' || IsDecimalPoint(_at)))
        {
            _at++;
            var decimals = ScanDigits(out var scale);
            return scale > 1e300 ? double.NaN : ((whole * scale) + decimals) / scale;
        }

        if (digitFollows && text[_at] == '/' && _at > start)
        {
            _at++;
            var denominator = ScanDigits(out _);
            return denominator > 0 ? whole / denominator : double.NaN;
        }

        // Only in front of a segment may a space stand inside a count, as in ·1 1/2H2O.
        var next = leading ? text.SkipSpaces(_at) : _at;
        if (IsVulgarFraction(text[next]))
        {
            _at = next + 1;
            return whole + char.GetNumericValue(text[next]);
        }

        if (next > _at && IsDigit(text[next]) && text[next + 1] == '/')
        {
            _at = next;
            var numerator = ScanDigits(out _);
            return whole + ScanFraction(numerator, next, leading: false);
        }

        return whole;
    }

    /// <summary>The digits as a whole number. The scale is ten to the power of how many there were.</summary>
    private double ScanDigits(out double scale)
    {
        var value = 0.0;
        scale = 1;

        // A change between subscript and full size ends the number: SO₄5H₂O has no 45.
        var isSubscript = text.IsSubscript(_at);
        while (IsDigit(text[_at]) && text.IsSubscript(_at) == isSubscript && _at != _stateAfterCount)
        {
            value = (10 * value) + (text[_at] - '0');
            scale *= 10;
            _at++;
        }

        return value;
    }

    /// <summary>
    /// Whether the fraction just scanned stands before water, and might be a hydrate's mistyped count.
    /// </summary>
    private bool MayBeWatersCount(int start, int mark)
    {
        if (text.IsSubscript(start))
        {
            return false;
        }

        if (text[mark] != '.')
        {
            return stops.IsWater(_at) || stops.IsBracketedWater(_at);
        }

        // Behind a bracket, as in (CdSO4)3.8H2O, an open stop may be either, and the readings are weighed.
        return stops.IsWater(_at) && !(IsCloser(text[start - 1]) && stops.IsOpen(mark));
    }

    private static bool IsVulgarFraction(char c) => c is (>= '¼' and <= '¾') or (>= '⅐' and <= '⅞');
}

using System.Text;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A formula's full stops. Each may be a hydrate's dot, as in CoCl2.6H2O, or a decimal point, as in La0.7Sr0.3MnO3.
/// The text around most of them settles it. The others are called open, and a reading is one way to take them all: a
/// number with a bit for each open stop, set for a decimal point. Nothing here knows of charges.
/// </summary>
internal sealed class FullStops(FormulaText text)
{
    // Bounds the readings tried. Any further open stops go the way of the last of these.
    private const int MaxOpen = 8;

    // How odd a way of writing is. FormulaReader weighs these against a reading that is not neutral.
    private const int Unusual = 1;
    private const int AgainstOtherStops = 2;
    private const int OnlyFraction = 4;
    private const int FractionBeforeSolvent = 5;
    private const int OneBeforeWater = 6;

    // An adduct seldom holds more molecules than this of anything but water.
    private const int LargestUsualCount = 30;

    private readonly List<int> _open = [];
    private bool _hasSureDecimal;

    /// <summary>The number of readings. Reading 0 takes every open stop for a dot.</summary>
    public int Readings => 1 << _open.Count;

    public int FirstOpen => _open[0];

    /// <summary>Sorts the stops of the text that was last loaded.</summary>
    public void Find()
    {
        _open.Clear();
        _hasSureDecimal = false;
        for (var at = text.Start; text.HasPunctuation && at < text.End; at++)
        {
            // Whoever can type a real dot has no need of a full stop for one.
            _hasSureDecimal |= text[at] == Dot;
            if (text[at] != '.' || MustBeDot(at))
            {
                continue;
            }

            if (MustBeDecimal(at))
            {
                // The 0.5 of CaSO4.0.5H2O says nothing against the stop before it.
                _hasSureDecimal |= text[StartOfDigits(at) - 1] != '.' && !StartsPart(StartOfDigits(at));
            }
            else if (_open.Count < MaxOpen)
            {
                _open.Add(at);
            }
        }
    }

    /// <summary>Whether the reading has a number that starts with its decimal point, as in Fe.95O.</summary>
    public bool HasBareFraction(int reading)
    {
        foreach (var at in _open)
        {
            if (IsDecimal(at, reading) && StartOfDigits(at) == at)
            {
                return true;
            }
        }

        return false;
    }

    public bool IsOpen(int at) => text[at] == '.' && !MustBeDot(at) && !MustBeDecimal(at);

    public bool IsDecimal(int at, int reading)
    {
        if (!IsOpen(at))
        {
            return !MustBeDot(at);
        }

        var index = _open.IndexOf(at);
        var bit = index < 0 ? 0 : _open.Count - 1 - index;
        return (reading & (1 << bit)) != 0;
    }

    /// <summary>How oddly the text would be written if this reading's dots were meant.</summary>
    public int OddnessOfDots(int reading)
    {
        var oddness = 0;
        foreach (var at in _open)
        {
            oddness += IsDecimal(at, reading) ? 0 : OddnessAsDot(at);
        }

        return oddness;
    }

    public int Oddness(int reading)
    {
        var oddness = OddnessOfDots(reading);
        foreach (var at in _open)
        {
            oddness += IsDecimal(at, reading) ? OddnessAsDecimal(at) : 0;
        }

        return oddness;
    }

    /// <summary>The text with no open stop left, so that it has only this reading.</summary>
    public string Respell(int reading)
    {
        var respelled = new StringBuilder(text.Slice(text.Start, text.End));
        foreach (var at in Enumerable.Reverse(_open))
        {
            var start = StartOfDigits(at);
            if (!IsDecimal(at, reading))
            {
                respelled[at - text.Start] = Dot;
            }
            else if (text[start - 1] != '.')
            {
                respelled.Insert(text.SkipDigits(at + 1) - text.Start, '}');
                respelled.Insert(start - text.Start, "_{");
            }
        }

        return respelled.ToString();
    }

    /// <summary>Whether H2O stands here with no bracket.</summary>
    public bool IsWater(int at)
    {
        var start = text.SkipSpaces(at);
        var isH2O = text[start] is 'H' or 'D' or 'T' && text[start + 1] == '2' && text[start + 2] == 'O';
        return isH2O && !IsDigit(text[start + 3]);
    }

    /// <summary>Whether (H2O) stands here with no count behind it.</summary>
    public bool IsBracketedWater(int at)
    {
        var start = text.SkipSpaces(at);
        return IsOpener(text[start]) && IsWater(start + 1) && IsCloser(text[start + 4]) && !IsDigit(text[start + 5]);
    }

    private bool IsSolvent(int at)
    {
        var isAmmonia = text[at] == 'N' && text[at + 1] is 'H' or 'D' && text[at + 2] == '3' && EndsPart(at + 3);
        return isAmmonia || IsWater(at);
    }

    private bool MustBeDot(int at)
    {
        var endsSubscript = at > 0 && text.IsSubscript(at - 1) && !text.IsSubscript(at + 1);
        return endsSubscript || !IsDigit(text[at + 1]);
    }

    private bool MustBeDecimal(int at)
    {
        var start = StartOfDigits(at);
        if (text.IsSubscript(at + 1) || StartsPart(start) || IsLone('0', start))
        {
            return true;
        }

        if (IsInChain(at))
        {
            return false;
        }

        // What follows a dot is a count and then a compound. Nobody writes that count as 05, or as 6667.
        var end = text.SkipDigits(at + 1);
        var digits = end - at - 1;
        var waterFollows = IsWater(end) || IsBracketedWater(end);
        if (!CompoundMayFollow(end) || text[at + 1] == '0' || digits > (waterFollows ? 3 : 2))
        {
            return true;
        }

        // Nor a count of 1 before a dot, nor a count both before and behind a bracket, as in .5(H2O)2.5.
        return (IsLone('1', start) && !IsWater(end)) || IsCountedBracketAlone(end);
    }

    private int OddnessAsDot(int at)
    {
        var start = StartOfDigits(at);
        var end = text.SkipDigits(at + 1);
        if (IsInChain(at))
        {
            return StartsChain(at) && IsLone('1', start) ? OneBeforeWater : 0;
        }

        if (IsSolvent(end))
        {
            return IsLone('1', start) ? OneBeforeWater : 0;
        }

        var oddness = _hasSureDecimal ? AgainstOtherStops : 0;
        if (IsBracketedWater(end))
        {
            return oddness;
        }

        var count = WholeNumber(at + 1, end);
        var hasOddCount = count is 1 or > LargestUsualCount;
        var standsBetweenBrackets = IsCloser(text[start - 1]) && IsOpener(text[end]);
        return hasOddCount || standsBetweenBrackets ? oddness + Unusual : oddness;
    }

    private int OddnessAsDecimal(int at)
    {
        var end = text.SkipDigits(at + 1);

        // In a formula of whole counts, the fraction of a chain is the water's.
        if (IsInChain(at))
        {
            return StartsChain(at) && !_hasSureDecimal ? OnlyFraction : 0;
        }

        if (IsSolvent(end))
        {
            return FractionBeforeSolvent;
        }

        var hasNoWholePart = StartOfDigits(at) == at;
        return hasNoWholePart || IsBracketedWater(end) ? Unusual : 0;
    }

    private int StartOfDigits(int end)
    {
        var start = end;
        while (start > text.Start && IsDigit(text[start - 1]))
        {
            start--;
        }

        return start;
    }

    private int WholeNumber(int start, int end)
    {
        var number = 0;
        for (var i = start; i < end; i++)
        {
            number = (10 * number) + (text[i] - '0');
        }

        return number;
    }

    private bool IsLone(char digit, int at) => text[at] == digit && !IsDigit(text[at + 1]);

    /// <summary>In the 3.1.5 of Na2CO3.1.5H2O, one mark is a dot and the other a decimal one.</summary>
    private bool IsInChain(int at)
    {
        var start = StartOfDigits(at);
        return (start < at && text[start - 1] == '.') || StartsChain(at);
    }

    private bool StartsChain(int at)
    {
        var end = text.SkipDigits(at + 1);
        return text[end] is '.' or ',' && IsDigit(text[end + 1]);
    }

    private bool StartsPart(int at) => at == text.Start || text[at - 1] == Dot || IsOpener(text[at - 1]);

    private bool EndsPart(int at) => at >= text.End || text[at] is Dot or '.' || IsCloser(text[at]);

    // A fraction may come first, as in .3/2H2O and .1½H2O.
    private bool CompoundMayFollow(int at)
    {
        var next = text.SkipSpaces(at);
        return !EndsPart(next) && text[next] is not ('+' or '-' or '|' or ',') && !IsSuperscript(text[next]);
    }

    /// <summary>Whether a bracket with a count stands here, and is all of its part.</summary>
    private bool IsCountedBracketAlone(int at)
    {
        if (!IsOpener(text[at]))
        {
            return false;
        }

        var count = EndOfBracket(at);
        var end = text.SkipDigits(count);
        var endOfFraction = text[end] == '.' ? text.SkipDigits(end + 1) : end;
        return end > count && EndsPart(endOfFraction);
    }

    private int EndOfBracket(int open)
    {
        var at = open + 1;
        for (var depth = 1; depth > 0 && at < text.End; at++)
        {
            depth += IsOpener(text[at]) ? 1 : 0;
            depth -= IsCloser(text[at]) ? 1 : 0;
        }

        return at;
    }
}

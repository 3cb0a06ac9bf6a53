using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// The grammar of a formula: segments between dots, each a sequence of elements and brackets. It knows nothing of
/// charge balance, and allocates only to refuse. Each Scan method returns false once it has recorded a problem.
/// </summary>
internal sealed partial class FormulaScanner(FormulaText text, FullStops stops)
{
    private IonIndex? _index;
    private int _reading;
    private bool _spacesAreDots;
    private int _at;
    private int _segment;

    /// <param name="index">
    /// The ions that a bracket may be. Without any, oxidation states are not looked for either.
    /// </param>
    /// <param name="reading">Which way to take the open full stops.</param>
    /// <param name="spacesAreDots">Whether to take a space between two compounds for a dot.</param>
    public bool Scan(IonIndex? index, int reading, bool spacesAreDots = false)
    {
        _index = index;
        _reading = reading;
        _spacesAreDots = spacesAreDots;
        _at = text.Start;
        _segment = 0;
        ResetStates();
        EntryCount = 0;
        _plainBrackets.Clear();
        Multipliers.Clear();
        Multipliers.Add(1);
        if (!ScanSegments(depth: 0))
        {
            return false;
        }

        return _at == text.End || FailAtUnexpected();
    }

    private bool ScanSegments(int depth)
    {
        var startsSegment = false;
        while (ScanSegment(depth, startsSegment))
        {
            if (!IsAtDot())
            {
                return true;
            }

            _at++;
            startsSegment = true;
        }

        return false;
    }

    /// <summary>A count and a sequence. What comes first in a bracket goes on with the segment around it.</summary>
    private bool ScanSegment(int depth, bool startsSegment)
    {
        _at = text.SkipSpaces(_at);
        if (!ScanCount(leading: true, out var count))
        {
            return false;
        }

        if (startsSegment)
        {
            _segment = SegmentCount;
            Multipliers.Add(1);
        }

        var segment = _segment;
        var firstEntry = EntryCount;
        var firstNestedSegment = SegmentCount;
        if (!ScanSequence(depth))
        {
            return false;
        }

        var sharesSegment = depth > 0 && !startsSegment;
        if (sharesSegment)
        {
            MultiplyEntries(firstEntry, firstNestedSegment, count);
        }
        else
        {
            Multipliers[segment] *= count;
        }

        MultiplySegments(firstNestedSegment, count);
        return true;
    }

    // A sequence stops at a space only where spaces are dots. An x is a dot in "MgSO4 x 7H2O".
    private bool IsAtDot() =>
        text[_at] switch
        {
            Dot or ' ' => true,
            '.' => !IsDecimalPoint(_at),
            'x' => IsDigit(text[text.SkipSpaces(_at + 1)]) || (text[_at + 1] == ' ' && text[_at - 1] == ' '),
            _ => false,
        };

    private bool ScanSequence(int depth)
    {
        for (var hasItems = false; ; hasItems = true)
        {
            var next = text.SkipSpaces(_at);
            if (next > _at && _spacesAreDots && hasItems && (IsUpper(text[next]) || IsDigit(text[next])))
            {
                return true;
            }

            // Strunz's formulas part their anions with a bar: Ca5[F|(PO4)3].
            var isBar = text[next] == '|' && hasItems && depth > 0;
            _at = isBar ? text.SkipSpaces(next + 1) : next;
            var c = text[_at];
            if (!IsUpper(c) && !IsOpener(c) && c != Vacancy)
            {
                return (hasItems && !isBar) || FailAtUnexpected();
            }

            var scanned = c switch
            {
                Vacancy => ScanVacancy(),
                _ when IsOpener(c) => ScanBracket(depth),
                _ => ScanElement(),
            };
            if (!scanned)
            {
                return false;
            }
        }
    }

    private bool ScanVacancy()
    {
        _at++;
        return ScanCount(leading: false, out _);
    }

    private bool ScanElement()
    {
        var position = _at;
        var hasTwoLetters = IsLower(text[_at + 1]) && text[_at + 1] != 'x';
        var element = Elements.Find(text[_at], hasTwoLetters ? text[_at + 1] : ' ');
        var end = _at + (hasTwoLetters ? 2 : 1);
        if (element == 0)
        {
            return FailAtUnknownSymbol(end);
        }

        if (element is > Elements.LastWeighable and < Elements.Deuterium)
        {
            var name = Elements.Get(element).Name;
            return Fail($"{text.Slice(_at, end)} is {name}, of which no compound has been weighed");
        }

        // An oxidation state may stand before the count or after it.
        _at = end;
        var state = ScanState(element) ?? ScanPlusState(element);
        if (!ScanCount(leading: false, out var count))
        {
            return false;
        }

        state ??= ScanState(element) ?? ScanStateAfterCount();
        var atom = new ScannedAtom
        {
            Element = element,
            Count = count,
            Segment = _segment,
            Position = position,
        };
        if (atom.IsIsotopeMarker)
        {
            Add(atom);
            atom.Element = Elements.H;
        }

        Add(atom with { State = state });
        return true;
    }
}

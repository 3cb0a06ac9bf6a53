using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// The grammar of a formula: segments between dots, each a sequence of elements and brackets. It knows nothing of
/// charge balance, and allocates only to refuse. Each Scan method returns false once it has recorded a problem.
/// </summary>
internal sealed partial class FormulaScanner(FormulaText text)
{
    private const string Openers = "([{";
    private const string Closers = ")]}";

    private IonIndex? _index;
    private FullStopReading _stops;
    private int _at;
    private int _segment;

    /// <summary>Without an index, no bracket is recognised as an ion.</summary>
    public bool Scan(IonIndex? index, FullStopReading stops)
    {
        _index = index;
        _stops = stops;
        _at = text.Start;
        _segment = 0;
        EntryCount = 0;
        Bracketed.Clear();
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
            Dot or '.' or ' ' => true,
            'x' => IsDigit(text[text.SkipSpaces(_at + 1)]) || (text[_at + 1] == ' ' && text[_at - 1] == ' '),
            _ => false,
        };

    private bool ScanSequence(int depth)
    {
        var firstEntry = EntryCount;
        while (true)
        {
            var hasAtoms = EntryCount > firstEntry;
            var next = text.SkipSpaces(_at);
            var c = text[next];
            if (next > _at && _stops.SpacesAreDots && hasAtoms && (IsUpper(c) || IsDigit(c)))
            {
                return true;
            }

            _at = next;
            if (!IsUpper(c) && c is not ('(' or '[' or '{'))
            {
                return hasAtoms || FailAtUnexpected();
            }

            var scanned = IsUpper(c) ? ScanElement() : ScanBracket(depth);
            if (!scanned)
            {
                return false;
            }
        }
    }

    private bool ScanElement()
    {
        var position = _at;
        var hasTwoLetters = IsLower(text[_at + 1]) && text[_at + 1] != 'x';
        var element = Elements.Find(text[_at], hasTwoLetters ? text[_at + 1] : ' ');
        var end = _at + (hasTwoLetters ? 2 : 1);
        if (element == 0)
        {
            return Fail($"{text.Slice(_at, end)} is not an element");
        }

        if (element is > Elements.LastWeighable and < Elements.Deuterium)
        {
            var name = Elements.Get(element).Name;
            return Fail($"{text.Slice(_at, end)} is {name}, of which no compound has been weighed");
        }

        // An oxidation state may stand before the count or after it.
        _at = end;
        var state = ScanState(element);
        if (!ScanCount(leading: false, out var count))
        {
            return false;
        }

        state ??= ScanState(element);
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

    private bool ScanBracket(int depth)
    {
        if (depth == Limits.Depth)
        {
            return Fail(Limits.TooDeep, RefusalKind.TooLarge);
        }

        var open = _at;
        var segment = _segment;
        var firstEntry = EntryCount;
        var firstNestedSegment = SegmentCount;
        _at++;
        if (!ScanSegments(depth + 1) || !ScanCloser(open))
        {
            return false;
        }

        _segment = segment;
        var holdsDots = SegmentCount > firstNestedSegment;
        if (!holdsDots)
        {
            RecogniseBracket(firstEntry, open);
        }

        if (!ScanCount(leading: false, out var count))
        {
            return false;
        }

        MultiplyEntries(firstEntry, firstNestedSegment, count);
        MultiplySegments(firstNestedSegment, count);
        return true;
    }

    private bool ScanCloser(int open)
    {
        if (_at == text.End)
        {
            _at = open;
            return Fail($"the bracket {text[open]} is never closed");
        }

        var kind = Closers.IndexOf(text[_at]);
        if (kind < 0)
        {
            return FailAtUnexpected();
        }

        if (Openers[kind] != text[open])
        {
            return Fail($"the bracket {text[_at]} does not match the {text[open]} at position {(open + 1).Text()}");
        }

        _at++;
        return true;
    }

    // A ligand in brackets stays what it is. An ion in brackets is noted, so that no split contradicts it.
    private void RecogniseBracket(int firstEntry, int position)
    {
        if (FindPolyatomic(firstEntry) is not { } part)
        {
            return;
        }

        if (part.Valence != 0)
        {
            Bracketed.Add((part, _segment));
            return;
        }

        // The ligand takes the place of its atoms. Only the markers of its heavy hydrogen are kept.
        var end = EntryCount;
        EntryCount = firstEntry;
        for (var i = firstEntry; i < end; i++)
        {
            if (Entries[i].IsIsotopeMarker)
            {
                Add(Entries[i]);
            }
        }

        Add(
            new()
            {
                Ligand = part,
                Count = 1,
                Segment = _segment,
                Position = position,
            }
        );
    }

    /// <summary>The ion or ligand that has exactly the atoms from this entry on.</summary>
    private Part? FindPolyatomic(int firstEntry)
    {
        var atomHash = 0UL;
        for (var i = firstEntry; i < EntryCount; i++)
        {
            ref var entry = ref Entries[i];
            if (entry.Ligand is not null || entry.Count != Math.Floor(entry.Count))
            {
                return null;
            }

            if (!entry.IsIsotopeMarker)
            {
                atomHash = unchecked(atomHash + (Elements.Get(entry.Element).Hash * (ulong)entry.Count));
            }
        }

        return _index?.FindPolyatomic(atomHash);
    }
}

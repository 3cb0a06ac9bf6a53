using System.Globalization;
using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>An atom or a bracketed ligand as written, and the part between dots that holds it.</summary>
internal struct Written
{
    public const int NoState = int.MinValue;

    public int Element;
    public Part? Ligand;
    public double Count;
    public int State;
    public int Segment;
    public int Position;
}

/// <summary>The grammar of a formula. It knows nothing of charge balance, and allocates only to refuse.</summary>
internal sealed partial class FormulaScanner(FormulaText text)
{
    private const string Openers = "([{";
    private const string Closers = ")]}";

    private IonIndex? _index;
    private Stops _stops;
    private int _at;
    private int _segment;
    private string _problem = "";
    private RefusalKind _problemKind;

    public Written[] Entries { get; private set; } = new Written[32];

    public int EntryCount { get; private set; }

    /// <summary>The count in front of each part between dots.</summary>
    public List<double> Multipliers { get; } = [];

    /// <summary>The catalogue ions that stand in brackets, and their segments.</summary>
    public List<(Part Ion, int Segment)> Bracketed { get; } = [];

    /// <summary>Why the last scan failed.</summary>
    public Refusal Refusal => Refusal.At(Math.Min(_at, text.Original.Length - 1), _problem, _problemKind);

    public bool Scan(IonIndex? index, Stops stops)
    {
        (_index, _stops, _at, EntryCount, _segment) = (index, stops, text.Start, 0, 0);
        Multipliers.Clear();
        Bracketed.Clear();
        Multipliers.Add(1);
        return ScanParts(0) && (_at == text.End || Unexpected());
    }

    private bool ScanParts(int depth)
    {
        for (var first = true; ; first = false)
        {
            _at = text.SkipSpaces(_at);
            if (!ScanCount(leading: true, out var count))
            {
                return false;
            }

            var start = EntryCount;
            var shared = first && depth > 0;
            if (!first)
            {
                _segment = Multipliers.Count;
                Multipliers.Add(1);
            }

            var (segment, nested) = (_segment, Multipliers.Count);
            if (!ScanSequence(depth))
            {
                return false;
            }

            Multiply(shared ? start : EntryCount, nested, count);
            Multipliers[segment] *= shared ? 1 : count;
            if (!AtDot())
            {
                return true;
            }

            _at++;
        }
    }

    private bool AtDot() =>
        text[_at] switch
        {
            Dot or '.' => true,
            'x' => IsDigit(text[text.SkipSpaces(_at + 1)]) || (text[_at + 1] == ' ' && text[_at - 1] == ' '),
            ' ' => true,
            _ => false,
        };

    private bool ScanSequence(int depth)
    {
        var start = EntryCount;
        while (true)
        {
            var c = text[_at];
            if (c == ' ')
            {
                var next = text.SkipSpaces(_at);
                if (_stops.SpacesAreDots && EntryCount > start && (IsUpper(text[next]) || IsDigit(text[next])))
                {
                    return true;
                }

                _at = next;
            }
            else if (!IsUpper(c) && c is not ('(' or '[' or '{'))
            {
                return EntryCount > start || Unexpected();
            }
            else if (!(IsUpper(c) ? ScanElement() : ScanBracket(depth)))
            {
                return false;
            }
        }
    }

    private bool ScanElement()
    {
        var position = _at;
        var second = IsLower(text[_at + 1]) && text[_at + 1] != 'x' ? text[_at + 1] : ' ';
        var element = Elements.Find(text[_at], second);
        var end = _at + (second == ' ' ? 1 : 2);
        if (element == 0)
        {
            return Fail($"{text.Slice(_at, end)} is not an element");
        }

        if (element is > Elements.LastWeighable and < Elements.Deuterium)
        {
            return Fail(
                $"{text.Slice(_at, end)} is {Elements.Get(element).Name}, of which no compound has been weighed"
            );
        }

        _at = end;
        var state = ScanState(element);
        if (!ScanCount(leading: false, out var count))
        {
            return false;
        }

        state = state == Written.NoState ? ScanState(element) : state;
        if (element >= Elements.Deuterium)
        {
            Add(
                new()
                {
                    Element = element,
                    Count = count,
                    State = Written.NoState,
                    Segment = _segment,
                    Position = position,
                }
            );
            element = Elements.H;
        }

        Add(
            new()
            {
                Element = element,
                Count = count,
                State = state,
                Segment = _segment,
                Position = position,
            }
        );
        return true;
    }

    private bool ScanBracket(int depth)
    {
        if (depth == Limits.Depth)
        {
            return Fail(Limits.TooDeep, RefusalKind.TooLarge);
        }

        var (open, start, segment, nested) = (_at++, EntryCount, _segment, Multipliers.Count);
        var closer = Closers[Openers.IndexOf(text[open])];
        if (!ScanParts(depth + 1))
        {
            return false;
        }

        if (_at == text.End)
        {
            _at = open;
            return Fail($"the bracket {text[open]} is never closed");
        }

        if (text[_at] != closer)
        {
            return Closers.IndexOf(text[_at]) < 0
                ? Unexpected()
                : Fail($"the bracket {text[_at]} does not match the {text[open]} at position {(open + 1).Text()}");
        }

        _at++;
        _segment = segment;
        if (Multipliers.Count == nested)
        {
            Recognise(start, open);
        }

        if (!ScanCount(leading: false, out var count))
        {
            return false;
        }

        Multiply(start, nested, count);
        return true;
    }

    // A ligand in brackets stays what it is. An ion in brackets is noted, so that no split contradicts it.
    private void Recognise(int start, int position)
    {
        var hash = 0UL;
        for (var i = start; i < EntryCount; i++)
        {
            ref var entry = ref Entries[i];
            if (entry.Ligand is not null || entry.Count != Math.Floor(entry.Count))
            {
                return;
            }

            hash = unchecked(
                hash + (entry.Element >= Elements.Deuterium ? 0 : Elements.Get(entry.Element).Hash * (ulong)entry.Count)
            );
        }

        if (_index?.FindPolyatomic(hash) is not { } part)
        {
            return;
        }

        if (part.Valence != 0)
        {
            Bracketed.Add((part, _segment));
            return;
        }

        var end = EntryCount;
        EntryCount = start;
        for (var i = start; i < end; i++)
        {
            if (Entries[i].Element >= Elements.Deuterium)
            {
                Add(Entries[i]);
            }
        }

        Add(
            new()
            {
                Ligand = part,
                Count = 1,
                State = Written.NoState,
                Segment = _segment,
                Position = position,
            }
        );
    }

    private void Multiply(int firstEntry, int firstNestedSegment, double count)
    {
        for (var i = firstEntry; i < EntryCount; i++)
        {
            Entries[i].Count *= Entries[i].Segment < firstNestedSegment ? count : 1;
        }

        for (var i = firstNestedSegment; i < Multipliers.Count; i++)
        {
            Multipliers[i] *= count;
        }
    }

    private void Add(Written entry)
    {
        if (EntryCount == Entries.Length)
        {
            Entries = [.. Entries, .. new Written[EntryCount]];
        }

        Entries[EntryCount++] = entry;
    }

    private bool Fail(string problem, RefusalKind kind = RefusalKind.Syntax)
    {
        (_problem, _problemKind) = (problem, kind);
        return false;
    }

    private bool Unexpected()
    {
        const string Charged = "this is a charge, so the text is an ion, not a compound; add its counter-ion";
        const string Variable = "a count must be a number, not a variable; write its value, as in Fe0.95O";
        if (_at >= text.End)
        {
            return Fail("the formula ends where an element should follow");
        }

        var c = text[_at];
        var next = text[text.SkipSpaces(_at + 1)];
        return c switch
        {
            'x' or 'δ' or 'ₓ' or '±' => Fail(Variable),
            'n' or 'y' when _at > text.Start && !IsLower(text[_at - 1]) && !IsLower(next) => Fail(Variable),
            '+' or '-' when next is 'x' or 'y' or 'd' or 'δ' => Fail(Variable),
            '+' or '-' or '/' or ',' or ';' or '&' when EntryCount > 0 && AnotherCompoundFollows() => Fail(
                "this looks like a mixture; give it with fractions, as in --mix \"LiF:66 BeF2:34\" (Substance.Mix), or join the parts of one compound with ·",
                RefusalKind.Ambiguous
            ),
            '+' or '-' or '^' when EntryCount > 0 => Fail(Charged, RefusalKind.Unbalanced),
            _ when Superscripts.IndexOf(c) >= 0 => text.Original.IndexOfAny(['⁺', '⁻']) >= 0
                ? Fail(Charged, RefusalKind.Unbalanced)
                : Fail("a superscript is not a count; of the isotopes only D and T are read"),
            ')' or ']' or '}' => Fail($"the bracket {c} closes nothing"),
            _ when IsLower(c) => Fail($"an element symbol starts with a capital, not with {c}"),
            _ when IsDigit(c) => Fail("this number follows another with no dot between them"),
            _ => Fail(
                $"{text.Original.Substring(_at, 1).Quoted()} (U+{((int)text.Original[_at]).ToString("X4", CultureInfo.InvariantCulture)}) has no meaning here"
            ),
        };
    }

    private bool AnotherCompoundFollows() => text.Slice(_at, text.End).Any(IsUpper);
}

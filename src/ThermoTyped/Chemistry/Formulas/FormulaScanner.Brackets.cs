using ThermoTyped.Infrastructure;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Brackets, and the ions and ligands of the catalogue that stand in them.
internal sealed partial class FormulaScanner
{
    private const string Openers = "([{";
    private const string Closers = ")]}";

    // Where the brackets open and close that hold no ion or ligand of the catalogue.
    private readonly List<(int Open, int Close)> _plainBrackets = [];

    /// <summary>The groups of nonmetals that such brackets make in a segment.</summary>
    public WrittenGroup[] GroupsOf(int segment) =>
        _plainBrackets.Count == 0
            ? []
            : [.. _plainBrackets.Select(bracket => GroupIn(bracket, segment)).OfType<WrittenGroup>()];

    private WrittenGroup? GroupIn((int Open, int Close) bracket, int segment)
    {
        var entries = EntriesOf(segment)
            .Where(entry => entry.Position > bracket.Open && entry.Position < bracket.Close);
        var inside = Elements.Merge(entries.SelectMany(entry => AtomsIn(entry, 1)));
        var isGroup = inside.Length > 1 && !inside.Any(atom => Elements.Get(atom.Element).IsMetal);
        return isGroup ? new(inside, AtomsOf(segment)) : null;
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
        if (!holdsDots && FindPolyatomic(firstEntry) is { } part)
        {
            Recognise(part, firstEntry, open);
        }
        else
        {
            _plainBrackets.Add((open, _at));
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

        if (text[_at] == ',')
        {
            return Fail(IsSharedSite, RefusalKind.Ambiguous);
        }

        if (!IsCloser(text[_at]))
        {
            return FailAtUnexpected();
        }

        if (Openers[Closers.IndexOf(text[_at])] != text[open])
        {
            var position = text.PositionOf(open) + 1;
            return Fail($"the bracket {text[_at]} does not match the {text[open]} at position {position.Text()}");
        }

        _at++;
        return true;
    }

    /// <summary>Adds an entry for the bracket's ion or ligand. It overrules any ion in a bracket within it.</summary>
    private void Recognise(Part part, int firstEntry, int position)
    {
        var isLigand = part.Valence == 0;
        var keptFrom = IsFirm(part, firstEntry) ? Pinning.Firm : Pinning.All;
        var end = EntryCount;
        EntryCount = firstEntry;
        for (var i = firstEntry; i < end; i++)
        {
            var stays = isLigand ? Entries[i].IsIsotopeMarker : Entries[i].Ion is null;
            if (stays)
            {
                Add(Entries[i] with { KeptFrom = keptFrom });
            }
        }

        var whole = new ScannedAtom
        {
            Count = 1,
            Segment = _segment,
            Position = position,
        };
        Add(isLigand ? whole with { Ligand = part } : whole with { Ion = part, KeptFrom = keptFrom });
    }

    private bool IsFirm(Part ion, int firstEntry)
    {
        for (var i = firstEntry; i < EntryCount; i++)
        {
            if (Entries[i].State is not null)
            {
                return false;
            }
        }

        return _index!.HasOneReading(ion);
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

            if (!entry.IsMarker)
            {
                atomHash = unchecked(atomHash + (Elements.Get(entry.Element).Hash * (ulong)entry.Count));
            }
        }

        return _index?.FindPolyatomic(atomHash);
    }
}

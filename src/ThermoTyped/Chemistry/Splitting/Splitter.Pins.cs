using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

// What the text names outright: ligands and ions in brackets, and oxidation states. To pin one is to put it into the
// split before the search starts.
internal sealed partial class Splitter
{
    // A free search that has not ended by now is given up, if pins can shorten it.
    private const int StepsBeforePinning = 5000;

    // The level at which the last split was found.
    private Pinning _pinning;

    /// <summary>Whether the segment has a split, which is then <see cref="Best"/>.</summary>
    public bool Split(FormulaScanner formula, int segment)
    {
        if (!HasPins(formula, segment))
        {
            return Solve(formula, segment, Pinning.Ligands);
        }

        // The free search goes first, since pins only settle a split: Na2S(VI)O4 is still the sulfate.
        var isFree = Solve(formula, segment, Pinning.Ligands, StepsBeforePinning) && KeepsBrackets(formula, segment);
        if (isFree && KeepsStates(formula, segment))
        {
            return true;
        }

        return (Solve(formula, segment, Pinning.All) && KeepsStates(formula, segment))
            || Solve(formula, segment, Pinning.Firm);
    }

    private static bool HasPins(FormulaScanner formula, int segment)
    {
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            if (entry.Segment == segment && (entry.State is not null || entry.Ion is not null))
            {
                return true;
            }
        }

        return false;
    }

    private bool KeepsBrackets(FormulaScanner formula, int segment)
    {
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            if (entry.Segment == segment && entry.Ion is { } ion && !Keeps(ion, CountWritten(formula, segment, ion)))
            {
                return false;
            }
        }

        return true;
    }

    private static double CountWritten(FormulaScanner formula, int segment, Part ion)
    {
        var count = 0.0;
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            count += entry.Segment == segment && entry.Ion == ion ? entry.Count : 0;
        }

        return count;
    }

    /// <summary>An ion is also whole within a larger one that is written with it, as oxalate is in B(C2O4)2-.</summary>
    private bool Keeps(Part written, double count)
    {
        foreach (var (ion, inSplit) in Best)
        {
            if (ion.AtomHash == written.AtomHash && inSplit > count - Limits.Tolerance)
            {
                return true;
            }
        }

        var bracket = $"({written.Formula})";
        return Best.Exists(term => term.Part.Symbol.Contains(bracket));
    }

    private bool KeepsStates(FormulaScanner formula, int segment)
    {
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            if (
                entry.Segment == segment
                && entry.State is { } state
                && !KeepsState(formula, segment, entry.Element, state)
            )
            {
                return false;
            }
        }

        return true;
    }

    private bool KeepsState(FormulaScanner formula, int segment, int element, int state)
    {
        var stated = formula.EntriesOf(segment).Where(atom => atom.Element == element && atom.State == state);
        var inSplit = Best.Sum(term => term.Count * AtomsInState(term.Part, element, state));
        return inSplit > stated.Sum(atom => atom.Count) - Limits.Tolerance;
    }

    /// <summary>
    /// The ion's atoms of an element, if they have this state when hydrogen is +1 and all else is lowest.
    /// </summary>
    private double AtomsInState(Part ion, int element, int state)
    {
        var count = ion.Atoms.CountOf(element);
        var chargeOfOthers = ion
            .Atoms.Where(atom => atom.Element != element)
            .Sum(atom => atom.Count * StateOf(atom.Element));
        return ion.Valence - chargeOfOthers == state * count ? count : 0;

        int StateOf(int other) => other == Elements.H ? 1 : _index.ByElement[other].LowestCharge;
    }

    /// <summary>Fills the slots and pins what the level asks for. False if there can be no split.</summary>
    private bool Load(FormulaScanner formula, int segment, out double pinnedCharge)
    {
        _slotCount = 0;
        _hasWholeCounts = true;
        pinnedCharge = 0;
        _draft.Begin(_index);
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            var isKeptWhole = entry.KeptFrom <= _pinning;
            if (entry.Segment != segment || entry.IsIsotopeMarker || (entry.Ion is not null) != isKeptWhole)
            {
                continue;
            }

            _hasWholeCounts &= Limits.IsWhole(entry.Count);
            var hasPinnedState = entry.State is not null && _pinning >= Pinning.Firm;
            if (entry.Element > 0 && !hasPinnedState)
            {
                if (!TryAddAtoms(entry.Element, entry.Count))
                {
                    return false;
                }

                continue;
            }

            var pinned = entry.Ligand ?? entry.Ion ?? _index.FindState(entry.Element, entry.State!.Value);
            if (pinned is null || pinned.Has(SplitRules.Artefact))
            {
                return false;
            }

            _draft.Pin(pinned, entry.Count);
            pinnedCharge += pinned.Valence * entry.Count;
        }

        _draft.WritesAmmonium = _draft.MayBeAmmoniumSalt && formula.WritesAmmonium(segment);
        _draft.WrittenGroups = formula.GroupsOf(segment);
        return true;
    }
}

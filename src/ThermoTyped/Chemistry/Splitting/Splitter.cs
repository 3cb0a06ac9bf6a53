using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the most usual neutral set of ions for one segment of a formula. Each ion has a cost, which says how unusual
/// it is, and the lowest sum wins. The search takes polyatomic ions first, then an oxidation state for each element
/// left, of which one may have two. It abandons any branch that cannot beat the best split so far.
/// </summary>
internal sealed partial class Splitter
{
    private const int MaxElements = 24;
    private const int MaxSteps = 200_000;
    private const int MaxAlternatives = 8;

    // The segment's elements in the order written, each in a slot. A spare slot after the last ends the search.
    private readonly Slot[] _slots = new Slot[MaxElements + 1];
    private int _slotCount;

    // By atomic number: one more than the element's slot, or 0 if the segment lacks it.
    private readonly int[] _slotNumbers = new int[Elements.Capacity];

    private readonly SplitDraft _draft = new();
    private IonIndex _index = null!;
    private bool _hasWholeCounts;
    private int _steps;

    // A branch that costs this much or more is abandoned.
    private int _bound;

    // Set while alternatives are sought: the splits met, and how far above the best the bound stays.
    private List<(PartCount[] Ions, int Cost)>? _alternatives;
    private int _margin;

    public List<PartCount> Best { get; } = [];

    public int BestCost { get; private set; }

    public bool GaveUp => _steps > MaxSteps;

    /// <summary>Starts on a formula. All its segments and readings share one budget of steps.</summary>
    public void Reset(IonIndex index)
    {
        _index = index;
        _steps = 0;
    }

    /// <summary>Whether the segment has a split, which is then <see cref="Best"/>.</summary>
    public bool Split(FormulaScanner formula, int segment)
    {
        var solved = Solve(formula, segment, pinStates: false);
        if (!StatesAreGiven(formula, segment))
        {
            return solved;
        }

        // Oxidation states in the text only settle a split: Na2S(VI)O4 is still the sulfate.
        return (solved && AgreesWithStates(formula, segment)) || Solve(formula, segment, pinStates: true);
    }

    /// <summary>The splits within <paramref name="margin"/> of the best, cheapest first.</summary>
    public List<PartCount[]> SplitEveryWay(FormulaScanner formula, int segment, int margin)
    {
        if (!Split(formula, segment))
        {
            return [];
        }

        PartCount[] best = [.. Best];
        var highestCost = BestCost + margin;
        var found = new List<(PartCount[] Ions, int Cost)>();
        _alternatives = found;
        _margin = margin + 1;
        Solve(formula, segment, pinStates: true);
        _alternatives = null;
        _margin = 0;

        var others = found.Where(way => way.Cost <= highestCost).OrderBy(way => way.Cost).Select(way => way.Ions);
        return [best, .. others.Take(MaxAlternatives)];
    }

    private static bool StatesAreGiven(FormulaScanner formula, int segment)
    {
        for (var i = 0; i < formula.EntryCount; i++)
        {
            if (formula.Entries[i].State is not null && formula.Entries[i].Segment == segment)
            {
                return true;
            }
        }

        return false;
    }

    private bool AgreesWithStates(FormulaScanner formula, int segment)
    {
        var stated = formula.Scanned.Where(atom => atom.Segment == segment && atom.State is not null);
        foreach (var same in stated.GroupBy(atom => (atom.Element, State: atom.State!.Value)))
        {
            var inSplit = Best.Sum(term => term.Count * AtomsInState(term.Part, same.Key.Element, same.Key.State));
            if (inSplit < same.Sum(atom => atom.Count) - Limits.Tolerance)
            {
                return false;
            }
        }

        return true;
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

    /// <summary>
    /// With <paramref name="pinStates"/>, an atom whose state is given becomes that ion before the search.
    /// </summary>
    private bool Solve(FormulaScanner formula, int segment, bool pinStates)
    {
        _bound = int.MaxValue;
        BestCost = int.MaxValue;
        if (Load(formula, segment, pinStates, out var pinnedCharge))
        {
            FindCandidates();
            ChoosePolyatomics(firstCandidate: 0, cost: 0, pinnedCharge);
        }

        for (var i = 0; i < _slotCount; i++)
        {
            _slotNumbers[_slots[i].Element] = 0;
        }

        return BestCost < int.MaxValue && !GaveUp;
    }

    /// <summary>Fills the slots and pins what the text names outright. False if there can be no split.</summary>
    private bool Load(FormulaScanner formula, int segment, bool pinStates, out double pinnedCharge)
    {
        _slotCount = 0;
        _hasWholeCounts = true;
        pinnedCharge = 0;
        _draft.Begin(_index, formula.Bracketed, segment);
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            if (entry.Segment != segment || entry.IsIsotopeMarker)
            {
                continue;
            }

            _hasWholeCounts &= Limits.IsWhole(entry.Count);
            var isPinned = entry.Ligand is not null || (pinStates && entry.State is not null);
            if (!isPinned)
            {
                if (!TryAddAtoms(entry.Element, entry.Count))
                {
                    return false;
                }

                continue;
            }

            var pinned = entry.Ligand ?? _index.FindState(entry.Element, entry.State!.Value);
            if (pinned is null || pinned.Has(SplitRules.Artefact))
            {
                return false;
            }

            _draft.Pin(pinned, entry.Count);
            pinnedCharge += pinned.Valence * entry.Count;
        }

        return true;
    }

    private bool TryAddAtoms(int element, double count)
    {
        if (_slotNumbers[element] == 0)
        {
            if (_slotCount == MaxElements)
            {
                return false;
            }

            _slots[_slotCount] = new() { Element = element };
            _slotCount++;
            _slotNumbers[element] = _slotCount;
            _draft.Note(Elements.Get(element));
        }

        SlotOf(element).AtomsLeft += count;
        return true;
    }

    private ref Slot SlotOf(int element) => ref _slots[_slotNumbers[element] - 1];

    /// <summary>Considers the draft, which is neutral and uses every atom.</summary>
    private void Offer(int cost, bool hasMixedValence)
    {
        if (cost >= _bound || !_draft.IsSensible(hasMixedValence))
        {
            return;
        }

        _alternatives?.Add(([.. _draft.Terms.Take(_draft.Count)], cost));
        if (cost >= BestCost)
        {
            return;
        }

        BestCost = cost;
        _bound = cost + _margin;

        // Sorted into the order of the formula, whatever the order of the search.
        Best.Clear();
        for (var i = 0; i < _draft.Count; i++)
        {
            var term = _draft.Terms[i];
            var place = Best.Count;
            while (place > 0 && OrderInFormula(Best[place - 1]) > OrderInFormula(term))
            {
                place--;
            }

            Best.Insert(place, term);
        }
    }

    private int OrderInFormula(PartCount term) => _slotNumbers[term.Part.Atoms[0].Element];

    /// <summary>One element of the segment, as far as the search has got with it.</summary>
    private struct Slot
    {
        public int Element;

        /// <summary>Those that no ion of the draft holds yet.</summary>
        public double AtomsLeft;

        /// <summary>The number of the draft's polyatomic ions that allow no single atoms of it beside them.</summary>
        public int Claims;

        // Bounds on what the atoms left in this slot and all later ones can add.
        public int LeastCost;
        public double LeastCharge;
        public double MostCharge;
    }
}

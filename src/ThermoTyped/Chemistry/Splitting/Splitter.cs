namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the most usual neutral set of ions for one segment of a formula. Each ion has a cost, which says how unusual
/// it is, and the lowest sum wins. The search takes polyatomic ions first, then an oxidation state for each element
/// left, of which one may have two. It abandons any branch that cannot beat the best split so far.
/// </summary>
internal sealed partial class Splitter
{
    private const int MaxElements = 24;
    private const int StepsPerSearch = 100_000;
    private const int StepsPerFormula = 1_000_000;
    private const int MaxAlternatives = 8;
    private const int FirstBound = 36;

    // A measured composition may miss neutrality by this share of its positive charge.
    private const double MeasuredTolerance = 0.03;

    // The segment's elements in the order written, each in a slot. A spare slot after the last ends the search.
    private readonly Slot[] _slots = new Slot[MaxElements + 1];
    private int _slotCount;

    // By atomic number: one more than the element's slot, or 0 if the segment lacks it.
    private readonly int[] _slotNumbers = new int[Elements.Capacity];

    // By atomic number: where the element first stands in the segment.
    private readonly int[] _firstPositions = new int[Elements.Capacity];

    private readonly SplitDraft _draft = new();
    private IonIndex _index = null!;
    private bool _hasWholeCounts;
    private int _steps;
    private int _lastStep;

    // Whether a nearly neutral split will do.
    private bool _isTolerant;

    // A branch that costs this much or more is abandoned.
    private int _bound;

    // Set while alternatives are sought: the splits met, the bound that they stay under, and whether their ions may
    // react.
    private List<(PartCount[] Ions, int Cost)>? _alternatives;
    private int _boundOfAlternatives;
    private bool _mayReact;

    public List<PartCount> Best { get; } = [];

    public int BestCost { get; private set; }

    /// <summary>Whether the last search reached its limit.</summary>
    public bool GaveUp => _steps > _lastStep;

    /// <summary>Starts on a formula. All its segments and readings share one budget of steps.</summary>
    public void Reset(IonIndex index)
    {
        _index = index;
        _steps = 0;
    }

    /// <summary>Whether a segment with fractional counts has a nearly neutral split, which is then the best.</summary>
    public bool SplitNearly(FormulaScanner formula, int segment)
    {
        _isTolerant = true;
        var isSplit = Split(formula, segment) && !_hasWholeCounts;
        _isTolerant = false;
        return isSplit;
    }

    /// <summary>
    /// The splits within <paramref name="margin"/> of the best, cheapest first. With <paramref name="mayReact"/>, they
    /// include those in which one ion would oxidise another.
    /// </summary>
    public List<PartCount[]> SplitEveryWay(FormulaScanner formula, int segment, int margin, bool mayReact)
    {
        if (!Split(formula, segment))
        {
            return [];
        }

        PartCount[] best = [.. Best];
        var highestCost = BestCost + margin;
        var found = new List<(PartCount[] Ions, int Cost)>();
        _alternatives = found;
        _boundOfAlternatives = highestCost + 1;
        _mayReact = mayReact;
        Solve(formula, segment, _pinning == Pinning.Firm ? Pinning.Firm : Pinning.All);
        _alternatives = null;

        _mayReact = false;

        var others = found.Where(way => way.Cost <= highestCost).OrderBy(way => way.Cost).Select(way => way.Ions);
        return [best, .. others.Take(MaxAlternatives)];
    }

    private bool Solve(FormulaScanner formula, int segment, Pinning pinning, int steps = StepsPerSearch)
    {
        _pinning = pinning;
        _lastStep = Math.Min(_steps + steps, StepsPerFormula);
        BestCost = int.MaxValue;
        if (Load(formula, segment, out var pinnedCharge))
        {
            NoteOrder(formula, segment);
            FindCandidates();
            Search(pinnedCharge);
        }

        for (var i = 0; i < _slotCount; i++)
        {
            _slotNumbers[_slots[i].Element] = 0;
        }

        return BestCost < int.MaxValue && !GaveUp;
    }

    /// <summary>
    /// Until it has a split, the search has no bound and may lose itself among rare ions. So it tries cheap ones first.
    /// </summary>
    private void Search(double pinnedCharge)
    {
        _bound = _alternatives is null ? FirstBound : _boundOfAlternatives;
        ChoosePolyatomics(firstCandidate: 0, cost: 0, pinnedCharge);
        if (_alternatives is null && BestCost >= FirstBound)
        {
            _bound = BestCost;
            ChoosePolyatomics(firstCandidate: 0, cost: 0, pinnedCharge);
        }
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

    /// <summary>Considers the draft, which uses every atom and is neutral enough.</summary>
    private void Offer(int costOfIons, bool hasMixedValence)
    {
        if (costOfIons >= _bound || !_draft.IsSensible(hasMixedValence))
        {
            return;
        }

        if ((_mayReact ? 0 : _draft.CostOfReactions()) is not { } costOfReactions)
        {
            return;
        }

        var cost = costOfIons + costOfReactions;

        _alternatives?.Add(([.. _draft.Terms.Take(_draft.Count)], cost));
        if (cost >= BestCost)
        {
            return;
        }

        BestCost = cost;
        _bound = _alternatives is null ? Math.Min(cost, _bound) : _bound;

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

    private int OrderInFormula(PartCount term) => _firstPositions[term.Part.Atoms[0].Element];

    private void NoteOrder(FormulaScanner formula, int segment)
    {
        for (var i = formula.EntryCount - 1; i >= 0; i--)
        {
            ref var entry = ref formula.Entries[i];
            if (entry.Segment == segment)
            {
                _firstPositions[entry.Ligand?.Atoms[0].Element ?? entry.Element] = entry.Position;
            }
        }
    }

    /// <summary>One element of the segment, as far as the search has got with it.</summary>
    private struct Slot
    {
        public int Element;

        /// <summary>The atoms that no ion of the draft holds yet.</summary>
        public double AtomsLeft;

        /// <summary>The number of the draft's polyatomic ions that allow no single atoms of it beside them.</summary>
        public int Claims;

        // Bounds on what the atoms left in this slot and all later ones can add.
        public int LeastCost;
        public double LeastCharge;
        public double MostCharge;
    }
}

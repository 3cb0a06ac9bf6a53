using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the most usual neutral set of ions for some atoms, by branch and bound on the catalogue's costs:
/// polyatomic ions first, then an oxidation state for each element left, of which one may have two.
/// </summary>
internal sealed class Splitter
{
    private const int MaxElements = 24;
    private const int MaxSteps = 200_000;
    private const int MixedValenceCost = 15;
    private const int CommonPolyatomicCost = 10;

    // How far below the most that fit a polyatomic ion's count is tried, to leave atoms for another.
    private const int CountsTried = 12;

    private readonly int[] _slotOf = new int[Elements.Capacity];
    private readonly Slot[] _slots = new Slot[MaxElements + 1];
    private readonly List<int> _candidates = [];
    private readonly SplitDraft _draft = new();
    private IonIndex _index = null!;
    private List<(PartCount[] Ions, int Cost)>? _found;
    private int _slotCount;
    private int _steps;
    private int _bound;
    private int _margin;
    private bool _wholeCounts;

    public List<PartCount> Best { get; } = [];

    public int BestCost { get; private set; }

    public bool GaveUp => _steps > MaxSteps;

    /// <summary>Starts on a formula. All its parts and readings share one budget of steps.</summary>
    public void Reset(IonIndex index) => (_index, _steps) = (index, 0);

    public bool Split(FormulaScanner formula, int segment)
    {
        // Stated oxidation states only settle a split: Na2S(VI)O4 is still the sulfate.
        var solved = Solve(formula, segment, pinStates: false, out var statesGiven);
        return !statesGiven || (solved && AgreesWithStates(formula, segment))
            ? solved
            : Solve(formula, segment, pinStates: true, out _);
    }

    /// <summary>The splits within <paramref name="margin"/> of the best, cheapest first.</summary>
    public List<PartCount[]> SplitEveryWay(FormulaScanner formula, int segment, int margin)
    {
        if (!Split(formula, segment))
        {
            return [];
        }

        PartCount[] best = [.. Best];
        var (ceiling, found) = (BestCost + margin, new List<(PartCount[] Ions, int Cost)>());
        (_found, _margin) = (found, margin + 1);
        Solve(formula, segment, pinStates: true, out _);
        (_found, _margin) = (null, 0);
        return
        [
            best,
            .. found.Where(way => way.Cost <= ceiling).OrderBy(way => way.Cost).Select(way => way.Ions).Take(8),
        ];
    }

    private bool AgreesWithStates(FormulaScanner formula, int segment) =>
        formula
            .Entries.Take(formula.EntryCount)
            .Where(entry => entry.Segment == segment && entry.State != Written.NoState)
            .GroupBy(entry => (entry.Element, entry.State))
            .All(stated =>
                Best.Sum(term => term.Count * AtomsInState(term.Part, stated.Key.Element, stated.Key.State))
                >= stated.Sum(entry => entry.Count) - Limits.Tolerance
            );

    private double AtomsInState(Part ion, int element, int state)
    {
        var count = ion.Atoms.CountOf(element);
        var others = ion
            .Atoms.Where(atom => atom.Element != element)
            .Sum(atom => atom.Count * (atom.Element == Elements.H ? 1 : _index.ByElement[atom.Element].Lowest));
        return ion.Valence - others == state * count ? count : 0;
    }

    private bool Solve(FormulaScanner formula, int segment, bool pinStates, out bool statesGiven)
    {
        (_bound, BestCost) = (int.MaxValue, int.MaxValue);
        if (Load(formula, segment, pinStates, out statesGiven, out var charge))
        {
            FindCandidates();
            ChoosePolyatomics(0, 0, charge);
        }

        for (var i = 0; i < _slotCount; i++)
        {
            _slotOf[_slots[i].Element] = 0;
        }

        return BestCost < int.MaxValue && !GaveUp;
    }

    private bool Load(FormulaScanner formula, int segment, bool pinStates, out bool statesGiven, out double charge)
    {
        (_slotCount, _wholeCounts, statesGiven, charge) = (0, true, false, 0);
        _draft.Begin(_index, formula.Bracketed, segment);
        for (var i = 0; i < formula.EntryCount; i++)
        {
            ref var entry = ref formula.Entries[i];
            if (entry.Segment != segment || entry.Element >= Elements.Deuterium)
            {
                continue;
            }

            statesGiven |= entry.State != Written.NoState;
            _wholeCounts &= Limits.IsWhole(entry.Count);
            if (entry.Ligand is not null || (pinStates && entry.State != Written.NoState))
            {
                if (
                    (entry.Ligand ?? _index.FindState(entry.Element, entry.State)) is not { } pinned
                    || pinned.Has(SplitRules.Artefact)
                )
                {
                    return false;
                }

                _draft.Pin(pinned, entry.Count);
                charge += pinned.Valence * entry.Count;
                continue;
            }

            if (_slotOf[entry.Element] == 0)
            {
                if (_slotCount == MaxElements)
                {
                    return false;
                }

                _slots[_slotCount] = new() { Element = entry.Element };
                _slotOf[entry.Element] = ++_slotCount;
                _draft.Note(Elements.Get(entry.Element));
            }

            Left(entry.Element) += entry.Count;
        }

        return true;
    }

    private ref double Left(int element) => ref _slots[_slotOf[element] - 1].Left;

    private void FindCandidates()
    {
        _candidates.Clear();
        for (var i = 0; i < _slotCount; i++)
        {
            foreach (var rank in _index.ByElement[_slots[i].Element].Polyatomics)
            {
                var fits = true;
                foreach (var atom in _index.Polyatomics[rank].Atoms)
                {
                    fits &= _slotOf[atom.Element] != 0;
                }

                if (fits)
                {
                    var place = _candidates.Count;
                    while (place > 0 && _candidates[place - 1] > rank)
                    {
                        place--;
                    }

                    _candidates.Insert(place, rank);
                }
            }
        }
    }

    private void ChoosePolyatomics(int from, int cost, double charge)
    {
        // Common ions, then the plain split, then rare ions: each stage's answer prunes the next.
        var next = from;
        while (next < _candidates.Count && Candidate(next).Cost <= CommonPolyatomicCost)
        {
            TryPolyatomic(next++, cost, charge);
        }

        AssignStates(cost, charge);
        while (next < _candidates.Count && cost + Candidate(next).Cost < _bound)
        {
            TryPolyatomic(next++, cost, charge);
        }
    }

    private Part Candidate(int index) => _index.Polyatomics[_candidates[index]];

    private void TryPolyatomic(int index, int cost, double charge)
    {
        var ion = Candidate(index);
        cost += ion.Cost;
        if (cost >= _bound || ++_steps > MaxSteps || !_draft.Admits(ion))
        {
            return;
        }

        var most = double.MaxValue;
        foreach (var atom in ion.Atoms)
        {
            most = Left(atom.Element) / atom.Count is var fitting && fitting < most ? fitting : most;
        }

        most = _wholeCounts ? Math.Floor(most + Limits.Tolerance) : most;
        for (var count = most; count > Limits.Tolerance && count > most - CountsTried; count--)
        {
            Take(ion, count);
            _draft.Push(ion, count);
            ChoosePolyatomics(index + 1, cost, charge + (count * ion.Valence));
            _draft.Pop();
            Take(ion, -count);
            if (index + 1 == _candidates.Count || cost + Candidate(index + 1).Cost >= _bound)
            {
                break;
            }
        }
    }

    private void Take(Part ion, double count)
    {
        foreach (var atom in ion.Atoms)
        {
            ref var slot = ref _slots[_slotOf[atom.Element] - 1];
            slot.Left -= atom.Count * count;
            slot.Claims += SplitDraft.MustUseAll(ion, atom.Element) ? Math.Sign(count) : 0;
        }
    }

    private void AssignStates(int cost, double charge)
    {
        if (cost >= _bound)
        {
            return;
        }

        _slots[_slotCount] = default;
        for (var i = _slotCount - 1; i >= 0; i--)
        {
            ref var slot = ref _slots[i];
            var ions = _index.ByElement[slot.Element];
            var present = !Limits.IsZero(slot.Left);
            if (present && (slot.Claims > 0 || ions.States.Length == 0))
            {
                return;
            }

            slot.LeastCharge = _slots[i + 1].LeastCharge + (slot.Left * ions.Lowest);
            slot.MostCharge = _slots[i + 1].MostCharge + (slot.Left * ions.Highest);
            slot.LeastCost = _slots[i + 1].LeastCost + (present ? ions.States[0].Cost : 0);
        }

        Assign(0, cost, charge, mixed: -1);
    }

    private void Assign(int index, int cost, double charge, int mixed)
    {
        while (index < _slotCount && Limits.IsZero(_slots[index].Left))
        {
            index++;
        }

        ref var slot = ref _slots[index];
        if (
            ++_steps > MaxSteps
            || cost + slot.LeastCost >= _bound
            || (
                mixed < 0
                && (charge + slot.LeastCharge > Limits.Tolerance || charge + slot.MostCharge < -Limits.Tolerance)
            )
        )
        {
            return;
        }

        if (index == _slotCount)
        {
            if (mixed < 0)
            {
                Offer(cost);
            }
            else
            {
                Mix(_slots[mixed], cost, charge);
            }

            return;
        }

        var ions = _index.ByElement[slot.Element];
        foreach (var state in ions.States)
        {
            if (cost + state.Cost < _bound && _draft.Admits(state))
            {
                _draft.Push(state, slot.Left);
                Assign(index + 1, cost + state.Cost, charge + (slot.Left * state.Valence), mixed);
                _draft.Pop();
            }
        }

        if (mixed < 0 && ions.Ladder.Length > 1)
        {
            Assign(index + 1, cost + MixedValenceCost, charge, index);
        }
    }

    private void Mix(Slot slot, int cost, double charge)
    {
        var ladder = _index.ByElement[slot.Element].Ladder;
        for (var i = 1; i < ladder.Length; i++)
        {
            var (low, high) = (ladder[i - 1], ladder[i]);
            var highs = (-charge - (slot.Left * low.Valence)) / (high.Valence - low.Valence);
            if (
                highs > Limits.Tolerance
                && highs < slot.Left - Limits.Tolerance
                && (!_wholeCounts || Limits.IsWhole(highs))
                && _draft.Admits(low)
                && _draft.Admits(high)
            )
            {
                _draft.Push(low, slot.Left - highs);
                _draft.Push(high, highs);
                Offer(cost + low.Cost + high.Cost, mixed: true);
                _draft.Pop();
                _draft.Pop();
            }
        }
    }

    private void Offer(int cost, bool mixed = false)
    {
        if (cost >= _bound || !_draft.IsSensible(mixed))
        {
            return;
        }

        _found?.Add(([.. _draft.Terms.Take(_draft.Count)], cost));
        if (cost < BestCost)
        {
            (BestCost, _bound) = (cost, cost + _margin);
            Best.Clear();
            for (var i = 0; i < _draft.Count; i++)
            {
                // In the order of the formula, whatever the order of the search.
                var place = Best.Count;
                while (
                    place > 0
                    && _slotOf[Best[place - 1].Part.Atoms[0].Element] > _slotOf[_draft.Terms[i].Part.Atoms[0].Element]
                )
                {
                    place--;
                }

                Best.Insert(place, _draft.Terms[i]);
            }
        }
    }

    /// <summary>An element's unassigned atoms, and bounds on what it and the elements after it can still add.</summary>
    private struct Slot
    {
        public int Element;
        public int Claims;
        public int LeastCost;
        public double Left;
        public double LeastCharge;
        public double MostCharge;
    }
}

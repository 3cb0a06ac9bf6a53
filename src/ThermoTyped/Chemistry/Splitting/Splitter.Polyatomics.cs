using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

// The first half of the search: which polyatomic ions to take, and how many of each.
internal sealed partial class Splitter
{
    private const int CommonPolyatomicCost = 10;

    // How far below the most that fit an ion's count is tried, to leave atoms for another.
    private const int CountsTried = 12;

    // The ranks of the polyatomic ions whose elements the segment has, cheapest first.
    private readonly List<int> _candidates = [];

    private void FindCandidates()
    {
        _candidates.Clear();
        for (var i = 0; i < _slotCount; i++)
        {
            foreach (var rank in _index.ByElement[_slots[i].Element].Polyatomics)
            {
                if (HasElementsOf(_index.Polyatomics[rank]))
                {
                    _candidates.Add(rank);
                }
            }
        }

        _candidates.Sort();
    }

    private bool HasElementsOf(Part ion)
    {
        foreach (var atom in ion.Atoms)
        {
            if (_slotNumbers[atom.Element] == 0)
            {
                return false;
            }
        }

        return true;
    }

    private Part Candidate(int index) => _index.Polyatomics[_candidates[index]];

    private bool IsAffordable(int candidate, int cost) =>
        candidate < _candidates.Count && cost + Candidate(candidate).Cost < _bound;

    private void ChoosePolyatomics(int firstCandidate, int cost, double charge)
    {
        // Common ions, then single atoms alone, then rare ions: each stage's answer prunes the next.
        var next = firstCandidate;
        for (; next < _candidates.Count && Candidate(next).Cost <= CommonPolyatomicCost; next++)
        {
            TryPolyatomic(next, cost, charge);
        }

        AssignStates(cost, charge);
        for (; IsAffordable(next, cost); next++)
        {
            TryPolyatomic(next, cost, charge);
        }
    }

    private void TryPolyatomic(int candidate, int costSoFar, double charge)
    {
        var ion = Candidate(candidate);
        var cost = costSoFar + ion.Cost;
        if (cost >= _bound || ++_steps > _lastStep || !_draft.Admits(ion))
        {
            return;
        }

        var most = MostThatFit(ion);
        for (var count = most; count > Limits.Tolerance && count > most - CountsTried && !GaveUp; count--)
        {
            TakeAtoms(ion, count);
            _draft.Push(ion, count);
            ChoosePolyatomics(candidate + 1, cost, charge + (count * ion.Valence));
            _draft.Pop();
            TakeAtoms(ion, -count);

            // Fewer of this ion are worth trying only if another can take the atoms.
            if (!IsAffordable(candidate + 1, cost))
            {
                return;
            }
        }
    }

    private double MostThatFit(Part ion)
    {
        var most = double.MaxValue;
        foreach (var atom in ion.Atoms)
        {
            var fitting = SlotOf(atom.Element).AtomsLeft / atom.Count;
            if (fitting < most)
            {
                most = fitting;
            }
        }

        return _hasWholeCounts ? Math.Floor(most + Limits.Tolerance) : most;
    }

    /// <summary>A negative count gives the atoms back.</summary>
    private void TakeAtoms(Part ion, double count)
    {
        foreach (var atom in ion.Atoms)
        {
            ref var slot = ref SlotOf(atom.Element);
            slot.AtomsLeft -= atom.Count * count;
            if (SplitDraft.MustUseAll(ion, atom.Element))
            {
                slot.Claims += Math.Sign(count);
            }
        }
    }
}

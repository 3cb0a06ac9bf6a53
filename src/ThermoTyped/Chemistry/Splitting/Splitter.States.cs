namespace ThermoTyped.Chemistry;

// The second half of the search: an oxidation state for each element that has atoms left.
internal sealed partial class Splitter
{
    private const int MixedValenceCost = 15;

    private void AssignStates(int cost, double charge)
    {
        if (cost < _bound && TryComputeBounds())
        {
            AssignFrom(slotIndex: 0, cost, charge, mixedSlot: null);
        }
    }

    /// <summary>False if some atoms are left that may not stand alone.</summary>
    private bool TryComputeBounds()
    {
        _slots[_slotCount] = default;
        for (var i = _slotCount - 1; i >= 0; i--)
        {
            ref var slot = ref _slots[i];
            ref var later = ref _slots[i + 1];
            var ions = _index.ByElement[slot.Element];
            var hasAtoms = !Limits.IsZero(slot.AtomsLeft);
            if (hasAtoms && (slot.Claims > 0 || ions.States.Length == 0))
            {
                return false;
            }

            slot.LeastCharge = later.LeastCharge + (slot.AtomsLeft * ions.LowestCharge);
            slot.MostCharge = later.MostCharge + (slot.AtomsLeft * ions.HighestCharge);
            slot.LeastCost = later.LeastCost + (hasAtoms ? ions.States[0].Cost : 0);
        }

        return true;
    }

    /// <summary>The mixed slot, if any, is set aside to take up whatever charge remains with two states.</summary>
    private void AssignFrom(int slotIndex, int cost, double charge, int? mixedSlot)
    {
        while (slotIndex < _slotCount && Limits.IsZero(_slots[slotIndex].AtomsLeft))
        {
            slotIndex++;
        }

        ref var slot = ref _slots[slotIndex];
        if (++_steps > _lastStep || cost + slot.LeastCost >= _bound)
        {
            return;
        }

        var cannotBalance =
            charge + slot.LeastCharge > Limits.Tolerance || charge + slot.MostCharge < -Limits.Tolerance;
        if (cannotBalance && mixedSlot is null && !_isTolerant)
        {
            return;
        }

        if (slotIndex == _slotCount)
        {
            if (mixedSlot is { } mixed)
            {
                BalanceWithTwoStates(_slots[mixed], cost, charge);
            }
            else if (!_isTolerant || Math.Abs(charge) <= (MeasuredTolerance * _draft.PositiveCharge) + Limits.Tolerance)
            {
                Offer(cost, hasMixedValence: false);
            }

            return;
        }

        var ions = _index.ByElement[slot.Element];
        foreach (var state in ions.States)
        {
            if (cost + state.Cost < _bound && _draft.Admits(state))
            {
                _draft.Push(state, slot.AtomsLeft);
                AssignFrom(slotIndex + 1, cost + state.Cost, charge + (slot.AtomsLeft * state.Valence), mixedSlot);
                _draft.Pop();
            }
        }

        if (mixedSlot is null && ions.Ladder.Length > 1 && !_isTolerant)
        {
            AssignFrom(slotIndex + 1, cost + MixedValenceCost, charge, mixedSlot: slotIndex);
        }
    }

    /// <summary>Tries each pair of neighbouring states, as for the iron of Fe3O4.</summary>
    private void BalanceWithTwoStates(Slot slot, int cost, double charge)
    {
        var ladder = _index.ByElement[slot.Element].Ladder;
        for (var i = 1; i < ladder.Length; i++)
        {
            var low = ladder[i - 1];
            var high = ladder[i];
            var highCount = (-charge - (slot.AtomsLeft * low.Valence)) / (high.Valence - low.Valence);
            var usesBoth = highCount > Limits.Tolerance && highCount < slot.AtomsLeft - Limits.Tolerance;
            var keepsCountsWhole = !_hasWholeCounts || Limits.IsWhole(highCount);
            if (usesBoth && keepsCountsWhole && _draft.Admits(low) && _draft.Admits(high))
            {
                _draft.Push(low, slot.AtomsLeft - highCount);
                _draft.Push(high, highCount);
                Offer(cost + low.Cost + high.Cost, hasMixedValence: true);
                _draft.Pop();
                _draft.Pop();
            }
        }
    }
}

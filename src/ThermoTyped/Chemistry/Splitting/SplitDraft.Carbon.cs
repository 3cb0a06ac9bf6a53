using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

// An organic skeleton can nearly always be cut into small ions that balance. These rules keep it from that.
internal sealed partial class SplitDraft
{
    /// <summary>Whether the segment may be an organic molecule, and no salt at all.</summary>
    private bool MayBeMolecule => _hasHydrogen && _metals == 0 && !WritesAmmonium;

    private static double CarbonsOf(Part ion) => ion.Atoms.CountOf(Elements.C);

    private static bool IsCarbonate(Part ion) =>
        CarbonsOf(ion) == 1 && ion.Atoms.CountOf(Elements.O) == 3 && ion.AtomTotal <= 5;

    /// <summary>
    /// Judges the parts with carbon that the search chose. Those that the text names are beyond doubt.
    /// </summary>
    private bool InventsNoCarbonIons()
    {
        // Whoever defines an ion of their own, such as N(CH3)4+, knows that their compounds have it.
        if (!_hasCarbon || Any(static ion => IonIndex.BuiltIn.Find(ion.Key) != ion))
        {
            return true;
        }

        Part? first = null;
        for (var i = _pinned; i < Count; i++)
        {
            var ion = Terms[i].Part;
            if (CarbonsOf(ion) == 0)
            {
                continue;
            }

            // Two kinds are pieces of one skeleton, unless they are carbonate and hydrogencarbonate.
            var isSecondKind = first is not null && !(IsCarbonate(first) && IsCarbonate(ion));
            if (isSecondKind || !IsLikelyCarbonPart(Terms[i]))
            {
                return false;
            }

            first = ion;
        }

        return true;
    }

    private bool IsLikelyCarbonPart(PartCount term)
    {
        var ion = term.Part;
        if (ion.IsLigand)
        {
            return !_hasHydrogen && _hasTransitionMetal;
        }

        var isCarbide = ion.Valence < 0 && ion.Atoms.Length == 1;
        if (isCarbide)
        {
            return !_hasHydrogen && !(_hasOxygen && ion.AtomTotal > 1);
        }

        // Urea has the atoms of ammonium cyanate, and adenine those of five hydrogen cyanides.
        var isFullyOxidised = ion.Atoms.CountOf(Elements.O) >= 2 * CarbonsOf(ion);
        if (!MayBeMolecule || isFullyOxidised)
        {
            return true;
        }

        return term.Count * CarbonsOf(ion) <= 1 && !Any(static other => other.Element is null && CarbonsOf(other) == 0);
    }
}

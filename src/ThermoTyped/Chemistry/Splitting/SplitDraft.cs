using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A split under construction, and the chemistry that tells a sensible one from one that merely balances.
/// </summary>
internal sealed partial class SplitDraft
{
    // More than any choice of oxidation states costs.
    private const int ReactionCost = 100;
    private IonIndex _index = null!;
    private int _pinned;
    private int _metals;
    private bool _hasOxygen;
    private bool _hasFluorine;
    private bool _hasNitrogen;
    private bool _hasCarbon;
    private bool _hasHydrogen;
    private bool _hasTransitionMetal;

    public PartCount[] Terms { get; private set; } = new PartCount[16];

    public int Count { get; private set; }

    public double PositiveCharge => Terms.Take(Count).Sum(term => Math.Max(0, term.Count * term.Part.Valence));

    public bool MayBeAmmoniumSalt => _hasNitrogen && _hasHydrogen;

    /// <summary>Whether the formula has NH4 in it as such. The split must then have it too.</summary>
    public bool WritesAmmonium { get; set; }

    public WrittenGroup[] WrittenGroups { get; set; } = [];

    /// <summary>
    /// Whether a polyatomic ion may leave none of this element as single atoms: a sulfate has no sulfide beside it.
    /// </summary>
    public static bool MustUseAll(Part ion, int element)
    {
        if (element == Elements.H)
        {
            return false;
        }

        if (element == Elements.O)
        {
            return ion.Has(SplitRules.Whole);
        }

        if (Elements.Get(element).IsHalogen)
        {
            var isOxoanion = ion.Atoms[^1].Element == Elements.O;
            return ion.Has(SplitRules.Whole) && !isOxoanion;
        }

        return true;
    }

    public void Begin(IonIndex index)
    {
        _index = index;
        _pinned = 0;
        _metals = 0;
        _hasOxygen = false;
        _hasFluorine = false;
        _hasNitrogen = false;
        _hasCarbon = false;
        _hasHydrogen = false;
        _hasTransitionMetal = false;
        Count = 0;
    }

    /// <summary>Records an element of the formula.</summary>
    public void Note(Element element)
    {
        _metals += element.IsMetal ? 1 : 0;
        _hasOxygen |= element.Number == Elements.O;
        _hasFluorine |= element.Number == Elements.F;
        _hasNitrogen |= element.Number == Elements.N;
        _hasCarbon |= element.Number == Elements.C;
        _hasHydrogen |= element.Number == Elements.H;
        _hasTransitionMetal |= element.Group is >= 4 and <= 11;
    }

    /// <summary>Adds a part that the text names outright.</summary>
    public void Pin(Part part, double count)
    {
        foreach (var atom in part.Atoms)
        {
            Note(Elements.Get(atom.Element));
        }

        Push(part, count);
        _pinned = Count;
    }

    public void Push(Part part, double count)
    {
        if (Count == Terms.Length)
        {
            Terms = [.. Terms, .. new PartCount[Count]];
        }

        Terms[Count++] = new(part, count);
    }

    public void Pop() => Count--;

    /// <summary>The rules that the formula's elements alone decide.</summary>
    public bool Admits(Part ion)
    {
        if (ion.Rules == SplitRules.None)
        {
            return true;
        }

        if (ion.Has(SplitRules.Covalent) && _metals > 0)
        {
            return false;
        }

        if (ion.Has(SplitRules.Oxidised) && !(_hasOxygen || _hasFluorine || _hasNitrogen))
        {
            return false;
        }

        var isTernary = (_hasOxygen || _hasFluorine) && _metals > 1;
        return isTernary || !ion.Has(SplitRules.Ternary);
    }

    /// <summary>The rules that need the whole split. They do not apply to what the text names outright.</summary>
    public bool IsSensible(bool hasMixedValence)
    {
        for (var i = _pinned; i < Count; i++)
        {
            var ion = Terms[i].Part;
            if (hasMixedValence && ion.Has(SplitRules.Soft | SplitRules.Alone))
            {
                return false;
            }

            if (!HasTheCompanyItNeeds(ion) || !ToleratesTheOthers(i))
            {
                return false;
            }
        }

        return Count > 0 && KeepsWrittenGroups() && InventsNoCarbonIons();
    }

    /// <summary>
    /// What it costs that one ion would oxidise another. Null if the search chose both, which rules the split out.
    /// </summary>
    public int? CostOfReactions()
    {
        var cost = 0;
        for (var i = 0; i < Count; i++)
        {
            for (var j = 0; Terms[i].Part.Oxidant > 0 && j < Count; j++)
            {
                if (!IonPairs.WouldOxidise(Terms[i].Part, Terms[j].Part) || IsSimpleSalt())
                {
                    continue;
                }

                if (i >= _pinned && j >= _pinned)
                {
                    return null;
                }

                cost = ReactionCost;
            }
        }

        return cost;
    }

    // Iron(II) perchlorate exists, and with one cation and one anion there is nothing else that the atoms could be.
    private bool IsSimpleSalt() =>
        Terms.Take(Count).Where(term => term.Part.Valence != 0).Select(term => term.Part).Distinct().Count() == 2;

    private bool KeepsWrittenGroups()
    {
        foreach (var group in WrittenGroups)
        {
            if (group.IsTornBy(Terms.Take(Count)))
            {
                return false;
            }
        }

        // A user's own ion may hold the ammonium.
        return !WritesAmmonium
            || Any(static ion =>
                ion.IsPolyatomicCation && ion.Atoms.CountOf(Elements.N) > 0 && ion.Atoms.CountOf(Elements.H) >= 4
            );
    }

    private bool ToleratesTheOthers(int index)
    {
        for (var other = 0; other < Count; other++)
        {
            var isWritten = other < _pinned;
            if (other != index && !IonPairs.Tolerates(Terms[index].Part, Terms[other].Part, isWritten, _index))
            {
                return false;
            }
        }

        return true;
    }

    private bool HasTheCompanyItNeeds(Part ion)
    {
        if (ion.Is(Elements.H, -1))
        {
            return !_hasOxygen && !_hasNitrogen;
        }

        if (ion.Is(Elements.O, -2))
        {
            // Only the less basic metals form oxide salts, so Ca2SO5 is a slip and Pb2SO5 is not.
            var isOxideSalt = Any(static other => other.IsPolyatomicAnion && !other.IsHydroxideOrWater(), _pinned);
            return !isOxideSalt
                || Any(static other =>
                    other is { Valence: > 0, Element: { IsSBlockMetal: false, Number: not Elements.H } }
                );
        }

        if (ion.Has(SplitRules.Carbonyl) && !Any(static other => other.IsLigand && other.Atoms.CountOf(Elements.C) > 0))
        {
            return false;
        }

        return !ion.Has(SplitRules.Salt)
            || Any(static other => other.Valence > 0 && other.Element?.Kind != ElementKind.Nonmetal);
    }

    private bool Any(Func<Part, bool> test, int first = 0)
    {
        for (var i = first; i < Count; i++)
        {
            if (test(Terms[i].Part))
            {
                return true;
            }
        }

        return false;
    }
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// A split under construction, and the chemistry that tells a sensible one from one that merely balances.
/// </summary>
internal sealed class SplitDraft
{
    private IonIndex _index = null!;
    private List<(Part Ion, int Segment)> _bracketed = [];
    private int _segment;
    private int _pinned;
    private int _metals;
    private bool _hasOxygen;
    private bool _hasFluorine;
    private bool _hasNitrogen;

    public PartCount[] Terms { get; private set; } = new PartCount[16];

    public int Count { get; private set; }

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

    public void Begin(IonIndex index, List<(Part Ion, int Segment)> bracketed, int segment)
    {
        _index = index;
        _bracketed = bracketed;
        _segment = segment;
        _pinned = 0;
        _metals = 0;
        _hasOxygen = false;
        _hasFluorine = false;
        _hasNitrogen = false;
        Count = 0;
    }

    /// <summary>Records an element of the formula.</summary>
    public void Note(Element element)
    {
        _metals += element.IsMetal ? 1 : 0;
        _hasOxygen |= element.Number == Elements.O;
        _hasFluorine |= element.Number == Elements.F;
        _hasNitrogen |= element.Number == Elements.N;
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

        return Count > 0 && KeepsBrackets();
    }

    private bool ToleratesTheOthers(int index)
    {
        for (var other = 0; other < Count; other++)
        {
            if (other != index && !IonPairs.Tolerates(Terms[index].Part, Terms[other].Part, _index))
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
            var isOxideSalt = Any(static other => other.IsPolyatomicAnion && !other.IsHydroxideOrWater());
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

    // Ca(SO4)2 is a slip, not the peroxodisulfate that has the same atoms.
    private bool KeepsBrackets()
    {
        foreach (var (written, segment) in _bracketed)
        {
            if (segment == _segment && Displaces(written))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether the split lacks this ion, and has put its central atom into another polyatomic one.</summary>
    private bool Displaces(Part written)
    {
        var startsWithHydrogenOrOxygen = written.Atoms is [{ Element: Elements.H or Elements.O }, _, ..];
        var centre = written.Atoms[startsWithHydrogenOrOxygen ? 1 : 0].Element;
        if (centre is Elements.H or Elements.O)
        {
            return false;
        }

        var centreIsElsewhere = false;
        for (var i = 0; i < Count; i++)
        {
            var ion = Terms[i].Part;
            if (ion.AtomHash == written.AtomHash)
            {
                return false;
            }

            centreIsElsewhere |= i >= _pinned && ion.Element is null && ion.Atoms.CountOf(centre) > 0;
        }

        return centreIsElsewhere;
    }

    private bool Any(Func<Part, bool> test)
    {
        for (var i = 0; i < Count; i++)
        {
            if (test(Terms[i].Part))
            {
                return true;
            }
        }

        return false;
    }
}

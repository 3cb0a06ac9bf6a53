using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>A split under construction, and the chemistry that tells a sensible one from one that merely balances.</summary>
internal sealed class SplitDraft
{
    // Lets hydrogen be the cation of H2Te, whose electronegativities are the wrong way round by 0.1.
    private const double ElectronegativitySlack = 0.15;
    private const int CommonCost = 20;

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

    /// <summary>True if <paramref name="ion"/> may leave none of this element as single atoms: a sulfate has no sulfide beside it.</summary>
    public static bool MustUseAll(Part ion, int element) =>
        element switch
        {
            Elements.H => false,
            Elements.O => ion.Has(SplitRules.Whole),
            _ => !Elements.Get(element).IsHalogen || (ion.Has(SplitRules.Whole) && ion.Atoms[^1].Element != Elements.O),
        };

    public void Begin(IonIndex index, List<(Part Ion, int Segment)> bracketed, int segment) =>
        (_index, _bracketed, _segment, Count, _pinned, _metals, _hasOxygen, _hasFluorine, _hasNitrogen) = (
            index,
            bracketed,
            segment,
            0,
            0,
            0,
            false,
            false,
            false
        );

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
    public bool Admits(Part ion) =>
        ion.Rules == SplitRules.None
        || (
            (!ion.Has(SplitRules.Covalent) || _metals == 0)
            && (!ion.Has(SplitRules.Oxidised) || _hasOxygen || _hasFluorine || _hasNitrogen)
            && (!ion.Has(SplitRules.Ternary) || ((_hasOxygen || _hasFluorine) && _metals > 1))
        );

    /// <summary>The rules that need the whole split.</summary>
    public bool IsSensible(bool mixed)
    {
        for (var i = _pinned; i < Count; i++)
        {
            var ion = Terms[i].Part;
            if ((mixed && ion.Has(SplitRules.Soft | SplitRules.Alone)) || !HasCompany(ion))
            {
                return false;
            }

            for (var j = 0; j < Count; j++)
            {
                if (i != j && !Tolerates(ion, Terms[j].Part))
                {
                    return false;
                }
            }
        }

        return Count > 0 && KeepsBrackets();
    }

    private static bool Is(Part ion, int element, int charge) =>
        ion.Element?.Number == element && ion.Valence == charge;

    private static bool IsHydroxideOrWater(Part ion) =>
        ion.Atoms is [{ Element: Elements.O or Elements.H }, { Element: Elements.O or Elements.H }];

    private static bool IsNitrogenBase(Part ion) =>
        Is(ion, Elements.N, -3) || ion is { Valence: <= 0, Atoms: [{ Element: Elements.N }, { Element: Elements.H }] };

    private bool Tolerates(Part ion, Part other)
    {
        if (
            ion.Has(SplitRules.Alone)
            && (
                other.Valence is < 0 or > 2
                || (other.Element is { } oxidisable && other.Valence < _index.ByElement[oxidisable.Number].Highest)
            )
        )
        {
            return false;
        }

        if (
            (ion.Has(SplitRules.Soft) && other.Valence > 0 && (other.Valence > 4 || other.Cost > CommonCost))
            || (ion.Has(SplitRules.Covalent) && other is { Valence: > 0, Element: null })
            || (ion.Has(SplitRules.Salt) && Is(other, Elements.H, 1))
        )
        {
            return false;
        }

        // A nitrate or a sulfate would oxidise a sulfide.
        if (
            ion is { Valence: < 0, Element: { Period: > 2, IsHalogen: false } }
            && other is { Valence: < 0, Element: null }
            && other.Atoms.CountOf(Elements.O) > 1
        )
        {
            return false;
        }

        // An amide or a nitride would take the proton from a hydroxide.
        if (IsNitrogenBase(ion) && ion.Valence < 0 && IsHydroxideOrWater(other) && other.Valence < 0)
        {
            return false;
        }

        if (ion.Element is not { IsMetal: false } element || ion.Valence <= 0)
        {
            return true;
        }

        // A proton does not stand free beside a strong base, and carbon with hydroxyl is an organic molecule.
        return (
                other is not { Valence: < 0, Atoms: [var anion] }
                || element.Electronegativity <= Elements.Get(anion.Element).Electronegativity + ElectronegativitySlack
            )
            && !(
                element.Number == Elements.H
                && (
                    Is(other, Elements.O, -2)
                    || IsNitrogenBase(other)
                    || (IsHydroxideOrWater(other) && other.Valence < 0)
                )
            )
            && !(element.Number == Elements.C && IsHydroxideOrWater(other));
    }

    private bool HasCompany(Part ion)
    {
        if (Is(ion, Elements.H, -1))
        {
            return !_hasOxygen && !_hasNitrogen;
        }

        if (Is(ion, Elements.O, -2))
        {
            // Only the less basic metals form oxide salts, so Ca2SO5 is a slip and Pb2SO5 is not.
            return !Any(static other => other is { Valence: < 0, Element: null } && !IsHydroxideOrWater(other))
                || Any(static other =>
                    other is { Valence: > 0, Element: { IsSBlockMetal: false, Number: not Elements.H } }
                );
        }

        return (
                !ion.Has(SplitRules.Carbonyl)
                || Any(static other => other is { Valence: 0, Element: null } && other.Atoms.CountOf(Elements.C) > 0)
            )
            && (
                !ion.Has(SplitRules.Salt)
                || Any(static other => other.Valence > 0 && other.Element?.Kind != ElementKind.Nonmetal)
            );
    }

    // Ca(SO4)2 is a slip, not the peroxodisulfate that has the same atoms.
    private bool KeepsBrackets()
    {
        foreach (var (written, segment) in _bracketed)
        {
            var (kept, displaced) = (false, false);
            var centre = written.Atoms[written.Atoms is [{ Element: Elements.H or Elements.O }, _, ..] ? 1 : 0].Element;
            for (var i = 0; i < Count && segment == _segment && centre is not (Elements.H or Elements.O); i++)
            {
                var ion = Terms[i].Part;
                kept |= ion.AtomHash == written.AtomHash;
                displaced |= !kept && i >= _pinned && ion.Element is null && ion.Atoms.CountOf(centre) > 0;
            }

            if (displaced && !kept)
            {
                return false;
            }
        }

        return true;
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

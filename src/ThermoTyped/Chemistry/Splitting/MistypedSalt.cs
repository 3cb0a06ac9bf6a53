using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Judges a segment that has no neutral split. Most are real, as CeI2 and Ni3Al are. But where the charges leave no
/// room for doubt, as in NaCl2, an estimate from the atoms would only hide a slip.
/// </summary>
internal sealed class MistypedSalt
{
    // No element gives up more electrons than this.
    private const int HighestState = 8;

    private readonly ScannedAtom[] _entries;
    private readonly AtomCount[] _atoms;
    private readonly IonIndex _index;
    private readonly bool _writesAmmonium;

    // The atoms and ions, with each ion that stands firmly in brackets in place of its atoms.
    private readonly ScannedAtom[] _pieces;

    public MistypedSalt(FormulaScanner formula, int segment, IonIndex index)
    {
        _entries = formula.EntriesOf(segment);
        _atoms = formula.AtomsOf(segment);
        _index = index;
        _writesAmmonium = formula.WritesAmmonium(segment);
        _pieces = Array.FindAll(_entries, IsPiece);
    }

    private IEnumerable<Element> AllElements => _atoms.Select(atom => Elements.Get(atom.Element));

    private bool HasOxygenOrHalogen => AllElements.Any(element => element.IsOxygenOrHalogen);

    public bool IsLikely(bool searchWasComplete)
    {
        // An element is a substance, unless it is given a charge.
        if (_atoms.Length < 2)
        {
            return _entries.Any(entry => entry.State is not (null or 0));
        }

        if (IsAnIon())
        {
            return true;
        }

        if (LooksOrganic() || AllElements.All(element => element.IsOxygenOrHalogen))
        {
            return false;
        }

        if (_pieces.All(piece => FixedCharge(piece) is not null))
        {
            return !Limits.IsZero(_pieces.Sum(piece => piece.Count * FixedCharge(piece)!.Value));
        }

        // The charges may balance although the catalogue's rules allow no split, as in Ni(II)Ni(III)2Se4.
        if (
            Limits.IsZero(
                _pieces.Sum(piece => piece.Count * (FixedCharge(piece) ?? _index.ByElement[piece.Element].LowestCharge))
            )
        )
        {
            return false;
        }

        var highestCharge = _pieces.Sum(piece => piece.Count * HighestCharge(piece));
        return highestCharge < -Limits.Tolerance || (searchWasComplete && IsSimpleSaltOfFixedCations());
    }

    private static bool IsPiece(ScannedAtom entry)
    {
        if (entry.IsIsotopeMarker || entry.Ligand is not null)
        {
            return false;
        }

        return (entry.Ion is not null) == (entry.KeptFrom == Pinning.Firm);
    }

    private bool Has(int element) => _atoms.CountOf(element) > 0;

    /// <summary>SO4 or NH4, whose charge was left off.</summary>
    private bool IsAnIon()
    {
        if (!_atoms.All(atom => Limits.IsWhole(atom.Count)))
        {
            return false;
        }

        var atomHash = _atoms.Aggregate(0UL, (hash, atom) =>
            unchecked(hash + (Elements.Get(atom.Element).Hash * (ulong)atom.Count))
        );
        return _index.FindPolyatomic(atomHash) is { Valence: not 0, Centre.IsMetal: false };
    }

    /// <summary>
    /// A skeleton of carbon, with too little oxygen for a carbonate and no anion of carbon in brackets.
    /// </summary>
    private bool LooksOrganic()
    {
        var carbon = _atoms.CountOf(Elements.C);
        return (carbon > 2 || (carbon > 0 && Has(Elements.H)))
            && _atoms.CountOf(Elements.O) < 3 * carbon
            && !_entries.Any(entry => entry.Ion is { Valence: < 0 } ion && ion.Atoms.CountOf(Elements.C) > 0);
    }

    /// <summary>Null if the piece might have one of several charges.</summary>
    private int? FixedCharge(ScannedAtom piece)
    {
        if ((piece.Ion?.Valence ?? piece.State) is { } given)
        {
            return given;
        }

        var element = Elements.Get(piece.Element);
        return element switch
        {
            { Number: Elements.O } => -2,
            { Number: Elements.F } => -1,
            { Number: Elements.H } when HasOxygenOrHalogen => 1,
            { IsHalogen: true } when !HasLoose(Elements.O) && !HasLoose(Elements.F) => -1,
            _ when FormsSubhalide(element) => null,
            { IsMetal: true } when HasOxygenOrHalogen && _index.ByElement[element.Number].States is [var only] =>
                only.Valence,
            _ => null,
        };
    }

    // The rare earths bond to one another beside the heavier halogens, as in LaI2 and Gd2Cl3.
    private bool FormsSubhalide(Element element) =>
        (element.Group == 3 || element.IsLanthanide) && !Has(Elements.O) && !Has(Elements.F);

    private bool HasLoose(int element) => _pieces.Any(piece => piece.Element == element && piece.KeptFrom is null);

    private int HighestCharge(ScannedAtom piece)
    {
        // Oxygen may be a peroxide's.
        if (
            piece is { Element: Elements.O, State: null, KeptFrom: null }
            && AllElements.Any(element => element.IsMetal)
        )
        {
            return -1;
        }

        if (FixedCharge(piece) is { } charge)
        {
            return charge;
        }

        // Fluorine brings out states that the catalogue lacks, as in RhF6.
        var states = _index.ByElement[piece.Element].States;
        if (HasLoose(Elements.F) || states.Length == 0)
        {
            return HighestState;
        }

        // CrCl4 may be real, since chromium is often that high. Silver is not, so AgCl2 is a slip.
        var isOxidising = Has(Elements.O) || Has(Elements.N);
        return states
            .Where(ion =>
                isOxidising || ion.Cost <= IonPairs.CommonCost || !ion.Has(SplitRules.Oxidised | SplitRules.Ternary)
            )
            .Max(ion => ion.Valence);
    }

    /// <summary>
    /// As NaSO4, Ca2SO5 and NaH2: with such cations and one kind of anion, a real salt would have split.
    /// </summary>
    private bool IsSimpleSaltOfFixedCations()
    {
        var metals = _entries
            .Where(entry => !entry.IsMarker && entry.Element > 0 && Elements.Get(entry.Element).IsMetal)
            .ToList();
        var partners = AllElements
            .Where(element => !element.IsMetal && _entries.Any(entry => entry.Element == element.Number))
            .ToList();
        if (metals.Count == 0 && !_writesAmmonium)
        {
            return false;
        }

        if (!HasOxygenOrHalogen)
        {
            var isHydrideNitrideOrSulfide =
                partners.Count > 0
                && partners.All(element => element.Number is Elements.H or Elements.N or Elements.S or Elements.Se);
            return isHydrideNitrideOrSulfide
                && metals.Count > 0
                && metals.All(metal => metal.State is not null || IsAlwaysIonic(Elements.Get(metal.Element)));
        }

        var kindsOfAnion = partners.Count(element =>
            element.Number is not (Elements.H or Elements.O) && !(_writesAmmonium && element.Number == Elements.N)
        );
        return kindsOfAnion <= 1 && metals.All(metal => FixedCharge(metal) is not null);
    }

    // Lanthanum has one state too, but LaS and LaH2 are metallic and real.
    private static bool IsAlwaysIonic(Element metal) => metal.IsSBlockMetal || metal.Symbol is "Al" or "Zn";
}

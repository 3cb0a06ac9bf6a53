using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>
/// The terms that the second edition adds for inorganic compounds. They describe each element by its nature, such as
/// its size and its melting point, which serves best where there are no ions to go by.
/// </summary>
internal sealed class NatureTerms
{
    // The traits from this place on are the ones that the first edition lacks.
    private const int FirstNew = 3;

    private static readonly NatureTerms Ionic = new(isBare: false);
    private static readonly NatureTerms Bare = new(isBare: true);
    private static readonly Func<Element, Element, Term[]> OfExcess = TermCache.PerElementPair(AddExcess);

    private readonly bool _isBare;
    private readonly Func<Element, Term[]> _ofAtom;
    private readonly Func<Element, Element, Term[]> _ofPartners;

    private NatureTerms(bool isBare)
    {
        _isBare = isBare;
        _ofAtom = TermCache.PerElement(AddAtom);
        _ofPartners = TermCache.PerElementPair(AddPartners);
    }

    private string Bonding => _isBare ? "bare" : "ionic";

    public static void AddTo(TermSink terms, Makeup makeup)
    {
        var nature = makeup.Ions.IsEmpty ? Bare : Ionic;
        nature.AddAtoms(terms, makeup);
        MeanTerms.AddTo(terms, makeup);
    }

    private void AddAtoms(TermSink terms, Makeup makeup)
    {
        var total = makeup.AtomTotal;
        foreach (var atom in makeup.Atoms)
        {
            var element = Elements.Get(atom.Element);
            terms.AddCached(_ofAtom(element), atom.Count);
            foreach (var other in makeup.Atoms)
            {
                if (other.Element == atom.Element)
                {
                    continue;
                }

                var partner = Elements.Get(other.Element);
                var share = atom.Count * other.Count / total;
                terms.AddCached(_ofPartners(element, partner), share);
                if (_isBare)
                {
                    terms.AddCached(OfExcess(element, partner), share * (atom.Count - other.Count) / total);
                }
            }
        }
    }

    private void AddAtom(TermList terms, Element element)
    {
        foreach (var (trait, size) in Nature(element).Skip(FirstNew))
        {
            terms.Add("nature", trait, size);
            terms.Add("nature", $"{Bonding} {trait}", size);
        }
    }

    private void AddPartners(TermList terms, Element element, Element partner)
    {
        var traits = Nature(element);
        var partnerTraits = Nature(partner);
        for (var i = 0; i < traits.Length; i++)
        {
            var (trait, size) = traits[i];
            terms.Add("trait-pair", $"{Bonding} {trait} gap", Math.Abs(size - partnerTraits[i].Size));
            foreach (var (other, otherSize) in partnerTraits.Skip(i))
            {
                terms.Add("trait-pair", $"{Bonding} {trait} {other}", size * otherSize);
            }
        }

        foreach (var (trait, size) in partnerTraits.Skip(FirstNew))
        {
            terms.Add("family-nature", $"{Family(element)} {trait}", size);
        }

        if (_isBare)
        {
            AddBarePartners(terms, element, partner);
        }
    }

    /// <summary>Two elements bind otherwise in an alloy than in a salt, so alloys have pairs of their own.</summary>
    private static void AddBarePartners(TermList terms, Element element, Element partner)
    {
        terms.AddPair("bare-families", Family(element), Family(partner), 1);
        terms.Add("bare-element-family", $"{element.Symbol} {Family(partner)}", 1);
        foreach (var (trait, size) in Nature(partner))
        {
            terms.Add("bare-element-trait", $"{element.Symbol} {trait}", size);
            terms.Add("bare-family-trait", $"{Family(element)} {trait}", size);
        }
    }

    /// <summary>For an alloy that has more of one element than of its partner.</summary>
    private static void AddExcess(TermList terms, Element element, Element partner) =>
        terms.Add("bare-rich", $"{Family(element)} {Family(partner)}", 1);
}

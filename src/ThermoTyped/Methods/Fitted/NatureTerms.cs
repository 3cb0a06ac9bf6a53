using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>
/// The terms that the second edition adds for inorganic compounds. They describe each element by its nature, such as
/// its size and its melting point, which serves best where there are no ions to go by.
/// </summary>
internal static class NatureTerms
{
    // The traits whose means also enter as cubes, by their place among Nature's.
    private static readonly int[] Cubed = [0, 1, 3, 4];

    // The traits from this place on are the ones that the first edition lacks.
    private const int FirstNew = 3;

    public static void AddTo(TermList terms, Substance substance)
    {
        var isBare = substance.Salt is null;
        var kind = isBare ? "bare" : "ionic";
        var total = substance.Composition.Total;
        var atoms = Array.ConvertAll(substance.Composition.Counts, atom => new Kind(
            Elements.Get(atom.Element),
            atom.Count
        ));
        foreach (var atom in atoms)
        {
            foreach (var (trait, size) in atom.Traits[FirstNew..])
            {
                terms.Add("nature", trait, atom.Count * size);
                terms.Add("nature", $"{kind} {trait}", atom.Count * size);
            }

            foreach (var partner in atoms.Where(other => other != atom))
            {
                var share = atom.Count * partner.Count / total;
                AddPartner(terms, atom, partner, share, kind);
                if (isBare)
                {
                    AddBarePartner(terms, atom, partner, share, total);
                }
            }
        }

        AddMeans(terms, atoms, total);
    }

    private static void AddPartner(TermList terms, Kind atom, Kind partner, double share, string kind)
    {
        for (var i = 0; i < atom.Traits.Length; i++)
        {
            var (trait, size) = atom.Traits[i];
            terms.Add("trait-pair", $"{kind} {trait} gap", share * Math.Abs(size - partner.Traits[i].Size));
            foreach (var (other, otherSize) in partner.Traits[i..])
            {
                terms.Add("trait-pair", $"{kind} {trait} {other}", share * size * otherSize);
            }
        }

        foreach (var (trait, size) in partner.Traits[FirstNew..])
        {
            terms.Add("family-nature", $"{atom.Family} {trait}", share * size);
        }
    }

    /// <summary>Two elements bind otherwise in an alloy than in a salt, so alloys have pairs of their own.</summary>
    private static void AddBarePartner(TermList terms, Kind atom, Kind partner, double share, double total)
    {
        var symbol = atom.Element.Symbol;
        terms.AddPair("bare-families", atom.Family, partner.Family, share);
        terms.Add("bare-element-family", $"{symbol} {partner.Family}", share);
        terms.Add("bare-rich", $"{atom.Family} {partner.Family}", share * (atom.Count - partner.Count) / total);
        foreach (var (trait, size) in partner.Traits)
        {
            terms.Add("bare-element-trait", $"{symbol} {trait}", share * size);
            terms.Add("bare-family-trait", $"{atom.Family} {trait}", share * size);
        }
    }

    /// <summary>A lattice that is light and refractory throughout is stiffer than the sum of its atoms.</summary>
    private static void AddMeans(TermList terms, Kind[] atoms, double total)
    {
        var means = atoms[0]
            .Traits.Select(
                (trait, i) => (trait.Name, Size: atoms.Sum(atom => atom.Count * atom.Traits[i].Size) / total)
            )
            .ToArray();
        for (var i = 0; i < means.Length; i++)
        {
            for (var j = i; j < means.Length; j++)
            {
                var name = $"{means[i].Name} {means[j].Name}";
                var amount = total * means[i].Size * means[j].Size;
                terms.Add("mean-traits", name, amount);
                foreach (var k in Cubed.Where(k => k >= j && Cubed.Contains(i) && Cubed.Contains(j)))
                {
                    terms.Add("mean-cubic", $"{name} {means[k].Name}", amount * means[k].Size);
                }
            }
        }
    }

    private sealed class Kind(Element element, double count)
    {
        public Element Element => element;

        public double Count => count;

        public string Family { get; } = ThermoTyped.Traits.Family(element);

        public (string Name, double Size)[] Traits { get; } = Nature(element);
    }
}

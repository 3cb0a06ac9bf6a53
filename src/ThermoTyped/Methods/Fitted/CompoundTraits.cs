using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>An inorganic compound as a fixed list of numbers, in which compounds that are alike lie close.</summary>
internal static class CompoundTraits
{
    /// <summary>The traits of its atoms, of its cations and of its anions, and then how those ions combine.</summary>
    public static Trait[] Of(Substance substance)
    {
        var atoms = Array.ConvertAll(substance.Composition.Counts, atom => new Kind(
            Elements.Get(atom.Element),
            atom.Count
        ));
        var ions = Array.ConvertAll(substance.Salt?.Parts ?? [], ion => new Kind(
            ion.Part.Centre,
            ion.Count,
            ion.Part.Valence,
            ion.Part.AtomTotal
        ));
        var cations = Array.FindAll(ions, ion => ion.Charge > 0);
        var anions = Array.FindAll(ions, ion => ion.Charge < 0);
        if (cations.Length == 0 || anions.Length == 0)
        {
            // With no ions, the least and the most electronegative atoms stand in for them.
            var byPolarity = atoms.OrderBy(atom => Polarity(atom.Element)).ThenBy(atom => atom.Element.Number);
            (cations, anions) = ([byPolarity.First()], [byPolarity.Last()]);
        }

        var ligandAtoms = ions.Where(ion => ion.Charge == 0).Sum(ion => ion.Count * ion.Atoms);
        return
        [
            .. Means("mean", atoms),
            .. Spreads(atoms),
            .. Means("cation", cations),
            .. Means("anion", anions),
            new("cation_charge", Mean(cations, ion => ion.Charge)),
            new("anion_charge", Mean(anions, ion => ion.Charge)),
            new("anions_per_cation", Math.Log(anions.Sum(ion => ion.Count) / cations.Sum(ion => ion.Count))),
            new("anion_atoms", Mean(anions, ion => ion.Atoms)),
            new("ligand_share", ligandAtoms / substance.Composition.Total),
        ];
    }

    private static IEnumerable<Trait> Means(string prefix, Kind[] kinds) =>
        kinds[0]
            .Traits.Select((trait, i) => new Trait($"{prefix}_{trait.Name}", Mean(kinds, kind => kind.Traits[i].Size)));

    private static IEnumerable<Trait> Spreads(Kind[] kinds) =>
        Means("spread", kinds)
            .Select(
                (mean, i) =>
                    new Trait(mean.Name, Math.Sqrt(Mean(kinds, kind => Math.Pow(kind.Traits[i].Size - mean.Size, 2))))
            );

    private static double Mean(Kind[] kinds, Func<Kind, double> value) =>
        kinds.Sum(kind => kind.Count * value(kind)) / kinds.Sum(kind => kind.Count);

    /// <summary>An atom, or an ion with its central atom.</summary>
    private sealed record Kind(Element Element, double Count, double Charge = 0, double Atoms = 0)
    {
        public Trait[] Traits { get; } = Nature(Element);
    }
}

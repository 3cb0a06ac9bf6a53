using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>
/// An inorganic compound as nested terms, from smooth trends over the periodic table down to single pairs of ions,
/// so that what is rare borrows from what is like it. Every amount doubles with the formula unit.
/// </summary>
internal static class InorganicTerms
{
    private static readonly Func<Element, Term[]> OfAtom = TermCache.PerElement(AddAtom);
    private static readonly Func<Element, Term[]> OfBareAtom = TermCache.PerElement(AddBareAtom);
    private static readonly Func<Element, Element, Term[]> OfNeighbours = TermCache.PerElementPair(AddNeighbours);
    private static readonly Func<Part, Term[]> OfIon = TermCache.PerIon(AddIon);
    private static readonly Func<Part, Part, Term[]> OfBond = TermCache.PerIonPair(AddBond);
    private static readonly Func<Part, Part, Term[]> OfLikeCharges = TermCache.PerIonPair(AddLikeCharges);
    private static readonly Func<Part, Part, Term[]> OfLigand = TermCache.PerIonPair(AddLigand);
    private static readonly TermName TotalCharge = TermName.Of("trend", "charge");
    private static readonly TermName TotalChargeSquared = TermName.Of("trend", "charge2");

    public static void AddTo(TermSink terms, Makeup makeup)
    {
        var atoms = makeup.Atoms;
        var atomTotal = makeup.AtomTotal;
        foreach (var atom in atoms)
        {
            var element = Elements.Get(atom.Element);
            terms.AddCached(OfAtom(element), atom.Count);
            if (makeup.Ions.IsEmpty)
            {
                terms.AddCached(OfBareAtom(element), atom.Count);
            }

            foreach (var other in atoms)
            {
                if (other.Element != atom.Element)
                {
                    var share = atom.Count * other.Count / atomTotal;
                    terms.AddCached(OfNeighbours(element, Elements.Get(other.Element)), share);
                }
            }
        }

        if (!makeup.Ions.IsEmpty)
        {
            AddIons(terms, makeup.Ions, atomTotal);
        }
    }

    private static void AddIons(TermSink terms, ReadOnlySpan<PartCount> parts, double atomTotal)
    {
        var positiveCharge = 0.0;
        var ionTotal = 0.0;
        foreach (var (part, count) in parts)
        {
            positiveCharge += Math.Max(0, count * part.Valence);
            ionTotal += part.Valence == 0 ? 0 : count;
        }

        terms.Add(TotalCharge, positiveCharge);
        terms.Add(TotalChargeSquared, positiveCharge * positiveCharge / atomTotal);
        foreach (var (part, count) in parts)
        {
            terms.AddCached(OfIon(part), count);
            foreach (var (other, otherCount) in parts)
            {
                var charges = count * part.Valence * otherCount * other.Valence;
                if (part.Valence > 0 && other.Valence < 0)
                {
                    // Each cation's charge is shared out among the anions in proportion to theirs.
                    terms.AddCached(OfBond(part, other), -charges / positiveCharge);
                }
                else if (part.Valence * other.Valence > 0 && other != part)
                {
                    // Halved, since the pair is met from both sides.
                    terms.AddCached(OfLikeCharges(part, other), charges / positiveCharge / 2);
                }
                else if (part.Valence == 0 && other.Valence != 0)
                {
                    // The first ligands are held more tightly than the last.
                    terms.AddCached(OfLigand(part, other), count * otherCount / (count + ionTotal));
                }
            }
        }
    }

    private static void AddAtom(TermList terms, Element element)
    {
        terms.Add("base", "atoms", 1);
        terms.Add("family", Family(element), 1);
        terms.Add("family", $"period-{element.Period.Text()}", 1);
        terms.Add("element", element.Symbol, 1);
        foreach (var (trait, size) in SmoothTraits(element))
        {
            terms.Add("trend", trait, size);
        }
    }

    /// <summary>Atoms are bare if the compound has no ions, as in an alloy.</summary>
    private static void AddBareAtom(TermList terms, Element element)
    {
        terms.Add("bare", element.Symbol, 1);
        foreach (var (trait, size) in SmoothTraits(element))
        {
            terms.Add("trend", $"bare {trait}", size);
        }
    }

    private static void AddNeighbours(TermList terms, Element element, Element partner)
    {
        var gap = Math.Abs(Polarity(element) - Polarity(partner));
        terms.Add("trend", "gap", gap);
        terms.Add("trend", "gap2", gap * gap);
        terms.Add("trend", "mass-gap", Math.Abs(Heaviness(element.Weight) - Heaviness(partner.Weight)));
        terms.AddPair("elements", element.Symbol, partner.Symbol, 1);
        terms.AddPair("families", Family(element), Family(partner), 1);
        terms.Add("element-family", $"{element.Symbol} {Family(partner)}", 1);
        foreach (var (trait, size) in SmoothTraits(partner))
        {
            terms.Add("element-trait", $"{element.Symbol} {trait}", size);
            terms.Add("family-trait", $"{Family(element)} {trait}", size);
        }
    }

    private static void AddIon(TermList terms, Part ion)
    {
        if (ion.Element is not { } element)
        {
            terms.Add("complex", ion.Symbol, 1);
            terms.Add("state", $"complex{Charge(ion)}", 1);
            terms.Add("family-state", $"atoms-{ion.AtomTotal.Text()}", 1);
            return;
        }

        terms.Add("ion", ion.Symbol, 1);
        terms.Add("state", (element.IsMetal ? "metal" : "nonmetal") + Charge(ion), 1);
        terms.Add("family-state", Family(element) + Charge(ion), 1);
    }

    private static void AddBond(TermList terms, Part cation, Part anion)
    {
        terms.Add("ions", $"{cation.Symbol} {anion.Symbol}", 1);
        terms.Add("cation-class", $"{cation.Symbol} {Class(anion)}", 1);
        terms.Add("class-anion", $"{Class(cation)}{Charge(cation)} {anion.Symbol}", 1);
        terms.Add("classes", $"{Class(cation)}{Charge(cation)} {Class(anion)}", 1);
        foreach (var (trait, size) in SmoothTraits(cation))
        {
            terms.Add("anion-trait", $"{anion.Symbol} {trait}", size);
            terms.Add("class-trait", $"{Class(anion)} {trait}", size);
        }

        foreach (var (trait, size) in SmoothTraits(anion))
        {
            terms.Add("cation-trait", $"{cation.Symbol} {trait}", size);
        }
    }

    private static void AddLikeCharges(TermList terms, Part ion, Part other)
    {
        var gap = Math.Abs(Polarity(ion.Centre) - Polarity(other.Centre));
        terms.AddPair("mixing", Class(ion), Class(other), 1);
        terms.Add("trend", ion.Valence > 0 ? "cation-gap" : "anion-gap", gap);
    }

    private static void AddLigand(TermList terms, Part ligand, Part ion)
    {
        terms.Add("trend", $"held {ligand.Symbol}{Charge(ion)}", 1);
        terms.Add("ligand", $"{ligand.Symbol} {ion.Symbol}", 1);
    }
}

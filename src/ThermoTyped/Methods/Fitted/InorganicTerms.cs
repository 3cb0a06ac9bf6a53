using static ThermoTyped.Traits;

namespace ThermoTyped;

/// <summary>
/// An inorganic compound as nested terms, from smooth trends over the periodic table down to single pairs of ions,
/// so that what is rare borrows from what is like it. Every amount doubles with the formula unit.
/// </summary>
internal static class InorganicTerms
{
    public static Term[] Of(Substance substance, bool withNature)
    {
        var terms = new TermList();
        var atoms = substance.Composition.Counts;
        var atomTotal = substance.Composition.Total;
        foreach (var atom in atoms)
        {
            var element = Elements.Get(atom.Element);
            AddElement(terms, element, atom.Count, bareCount: substance.Salt is null ? atom.Count : 0);
            foreach (var other in atoms.Where(other => other.Element != atom.Element))
            {
                AddNeighbours(terms, element, Elements.Get(other.Element), share: atom.Count * other.Count / atomTotal);
            }
        }

        if (substance.Salt is { } salt)
        {
            AddIons(terms, salt.Parts, atomTotal);
        }

        if (withNature)
        {
            NatureTerms.AddTo(terms, substance);
        }

        return terms.ToArray();
    }

    /// <summary>
    /// Atoms are bare if the compound has no ions, as in an alloy. They then have terms of their own too.
    /// </summary>
    private static void AddElement(TermList terms, Element element, double count, double bareCount)
    {
        terms.Add("base", "atoms", count);
        terms.Add("family", Family(element), count);
        terms.Add("family", $"period-{element.Period.Text()}", count);
        terms.Add("element", element.Symbol, count);
        terms.Add("bare", element.Symbol, bareCount);
        foreach (var (trait, size) in SmoothTraits(element))
        {
            terms.Add("trend", trait, count * size);
            terms.Add("trend", $"bare {trait}", bareCount * size);
        }
    }

    private static void AddNeighbours(TermList terms, Element element, Element partner, double share)
    {
        var gap = Math.Abs(Polarity(element) - Polarity(partner));
        var contrast = Math.Abs(Heaviness(element.Weight) - Heaviness(partner.Weight));
        terms.Add("trend", "gap", share * gap);
        terms.Add("trend", "gap2", share * gap * gap);
        terms.Add("trend", "mass-gap", share * contrast);
        terms.AddPair("elements", element.Symbol, partner.Symbol, share);
        terms.AddPair("families", Family(element), Family(partner), share);
        terms.Add("element-family", $"{element.Symbol} {Family(partner)}", share);
        foreach (var (trait, size) in SmoothTraits(partner))
        {
            terms.Add("element-trait", $"{element.Symbol} {trait}", share * size);
            terms.Add("family-trait", $"{Family(element)} {trait}", share * size);
        }
    }

    private static void AddIons(TermList terms, PartCount[] parts, double atomTotal)
    {
        // The total positive charge.
        var equivalents = parts.Sum(term => Math.Max(0, term.Count * term.Part.Valence));
        var ionTotal = parts.Where(term => term.Part.Valence != 0).Sum(term => term.Count);
        terms.Add("trend", "charge", equivalents);
        terms.Add("trend", "charge2", equivalents * equivalents / atomTotal);
        foreach (var (part, count) in parts)
        {
            AddIon(terms, part, count);
            foreach (var (other, otherCount) in parts.Where(other => other.Part != part))
            {
                if (part.Valence > 0 && other.Valence < 0)
                {
                    // Each cation's charge is shared out among the anions in proportion to theirs.
                    AddBond(terms, part, other, count * part.Valence * otherCount * -other.Valence / equivalents);
                }
                else if (part.Valence * other.Valence > 0)
                {
                    // Halved, since the pair is met from both sides.
                    AddLikeCharges(
                        terms,
                        part,
                        other,
                        count * otherCount * part.Valence * other.Valence / equivalents / 2
                    );
                }
                else if (part.Valence == 0 && other.Valence != 0)
                {
                    // The first ligands are held more tightly than the last.
                    var held = count * otherCount / (count + ionTotal);
                    terms.Add("trend", $"held {part.Symbol}{Charge(other)}", held);
                    terms.Add("ligand", $"{part.Symbol} {other.Symbol}", held);
                }
            }
        }
    }

    private static void AddIon(TermList terms, Part ion, double count)
    {
        if (ion.Element is not { } element)
        {
            terms.Add("complex", ion.Symbol, count);
            terms.Add("state", $"complex{Charge(ion)}", count);
            terms.Add("family-state", $"atoms-{ion.AtomTotal.Text()}", count);
            return;
        }

        terms.Add("ion", ion.Symbol, count);
        terms.Add("state", (element.IsMetal ? "metal" : "nonmetal") + Charge(ion), count);
        terms.Add("family-state", Family(element) + Charge(ion), count);
    }

    private static void AddLikeCharges(TermList terms, Part ion, Part other, double share)
    {
        var gap = Math.Abs(Polarity(ion.Centre) - Polarity(other.Centre));
        terms.AddPair("mixing", Class(ion), Class(other), share);
        terms.Add("trend", ion.Valence > 0 ? "cation-gap" : "anion-gap", share * gap);
    }

    private static void AddBond(TermList terms, Part cation, Part anion, double equivalents)
    {
        terms.Add("ions", $"{cation.Symbol} {anion.Symbol}", equivalents);
        terms.Add("cation-class", $"{cation.Symbol} {Class(anion)}", equivalents);
        terms.Add("class-anion", $"{Class(cation)}{Charge(cation)} {anion.Symbol}", equivalents);
        terms.Add("classes", $"{Class(cation)}{Charge(cation)} {Class(anion)}", equivalents);
        foreach (var (trait, size) in SmoothTraits(cation))
        {
            terms.Add("anion-trait", $"{anion.Symbol} {trait}", equivalents * size);
            terms.Add("class-trait", $"{Class(anion)} {trait}", equivalents * size);
        }

        foreach (var (trait, size) in SmoothTraits(anion))
        {
            terms.Add("cation-trait", $"{cation.Symbol} {trait}", equivalents * size);
        }
    }
}

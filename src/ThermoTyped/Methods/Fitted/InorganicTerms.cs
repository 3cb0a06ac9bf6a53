namespace ThermoTyped;

/// <summary>
/// An inorganic compound as nested terms, from smooth trends over the periodic table down to single pairs of ions,
/// so that what is rare borrows from what is like it. Every amount doubles with the formula unit.
/// </summary>
internal static class InorganicTerms
{
    public static Term[] Of(Substance substance)
    {
        var terms = new TermList();
        var atoms = substance
            .Composition.Counts.Select(atom => (Element: Elements.Get(atom.Element), atom.Count))
            .ToList();
        var (total, bare) = (substance.Composition.Total, substance.Salt is null);
        foreach (var (element, count) in atoms)
        {
            terms.Add("base", "atoms", count);
            terms.Add("family", Family(element), count);
            terms.Add("family", $"period-{element.Period.Text()}", count);
            terms.Add("element", element.Symbol, count);
            terms.Add("bare", element.Symbol, bare ? count : 0);
            foreach (var (trait, size) in Traits(element))
            {
                terms.Add("trend", trait, count * size);
                terms.Add("trend", $"bare {trait}", bare ? count * size : 0);
            }

            foreach (
                var (partner, share) in atoms
                    .Where(other => other.Element != element)
                    .Select(other => (other.Element, count * other.Count / total))
            )
            {
                AddNeighbours(terms, element, partner, share);
            }
        }

        if (substance.Salt is { } salt)
        {
            AddIons(terms, salt.Parts, total);
        }

        return terms.ToArray();
    }

    private static void AddNeighbours(TermList terms, Element element, Element partner, double share)
    {
        var (gap, contrast) = (
            Math.Abs(Polarity(element) - Polarity(partner)),
            Math.Abs(Heaviness(element.Weight) - Heaviness(partner.Weight))
        );
        terms.Add("trend", "gap", share * gap);
        terms.Add("trend", "gap2", share * gap * gap);
        terms.Add("trend", "mass-gap", share * contrast);
        terms.AddPair("elements", element.Symbol, partner.Symbol, share);
        terms.AddPair("families", Family(element), Family(partner), share);
        terms.Add("element-family", $"{element.Symbol} {Family(partner)}", share);
        foreach (var (trait, size) in Traits(partner))
        {
            terms.Add("element-trait", $"{element.Symbol} {trait}", share * size);
            terms.Add("family-trait", $"{Family(element)} {trait}", share * size);
        }
    }

    private static void AddIons(TermList terms, PartCount[] parts, double atoms)
    {
        var equivalents = parts.Sum(term => Math.Max(0, term.Count * term.Part.Valence));
        var ions = parts.Where(term => term.Part.Valence != 0).Sum(term => term.Count);
        terms.Add("trend", "charge", equivalents);
        terms.Add("trend", "charge2", equivalents * equivalents / atoms);
        foreach (var (part, count) in parts)
        {
            var state = part.Element is { } element
                ? $"{(element.IsMetal ? "metal" : "nonmetal")}{Charge(part)}"
                : $"complex{Charge(part)}";
            terms.Add(part.Element is null ? "complex" : "ion", part.Symbol, count);
            terms.Add("state", state, count);
            terms.Add(
                "family-state",
                part.Element is null ? $"atoms-{part.AtomTotal.Text()}" : Family(part.Element) + Charge(part),
                count
            );
            foreach (var (other, otherCount) in parts.Where(other => other.Part != part))
            {
                if (part.Valence > 0 && other.Valence < 0)
                {
                    AddBond(terms, part, other, count * part.Valence * otherCount * -other.Valence / equivalents);
                }
                else if (part.Valence * other.Valence > 0)
                {
                    var share = count * otherCount * part.Valence * other.Valence / equivalents / 2;
                    terms.AddPair("mixing", Class(part), Class(other), share);
                    terms.Add(
                        "trend",
                        part.Valence > 0 ? "cation-gap" : "anion-gap",
                        share * Math.Abs(Polarity(part.Centre) - Polarity(other.Centre))
                    );
                }
                else if (part.Valence == 0 && other.Valence != 0)
                {
                    // The first ligands are held more tightly than the last.
                    var held = count * otherCount / (count + ions);
                    terms.Add("trend", $"held {part.Symbol}{Charge(other)}", held);
                    terms.Add("ligand", $"{part.Symbol} {other.Symbol}", held);
                }
            }
        }
    }

    private static void AddBond(TermList terms, Part cation, Part anion, double equivalents)
    {
        terms.Add("ions", $"{cation.Symbol} {anion.Symbol}", equivalents);
        terms.Add("cation-class", $"{cation.Symbol} {Class(anion)}", equivalents);
        terms.Add("class-anion", $"{Class(cation)}{Charge(cation)} {anion.Symbol}", equivalents);
        terms.Add("classes", $"{Class(cation)}{Charge(cation)} {Class(anion)}", equivalents);
        foreach (var (trait, size) in Traits(cation))
        {
            terms.Add("anion-trait", $"{anion.Symbol} {trait}", equivalents * size);
            terms.Add("class-trait", $"{Class(anion)} {trait}", equivalents * size);
        }

        foreach (var (trait, size) in Traits(anion))
        {
            terms.Add("cation-trait", $"{cation.Symbol} {trait}", equivalents * size);
        }
    }

    // Each is near zero for an ordinary element and about one at the extremes, so that they can share a prior.
    private static (string Name, double Size)[] Traits(Element element) =>
        [
            ("mass", Heaviness(element.Weight)),
            ("mass2", (Math.Pow(Heaviness(element.Weight), 2) / 2) - 0.25),
            ("polarity", Polarity(element)),
            ("polarity2", (Math.Pow(Polarity(element), 2) / 2) - 0.25),
            (
                "metal",
                element.Kind switch
                {
                    ElementKind.Metal => 0.5,
                    ElementKind.Metalloid => 0.1,
                    _ => -0.5,
                }
            ),
        ];

    private static (string Name, double Size)[] Traits(Part ion) =>
        [
            .. Traits(ion.Centre),
            ("softness", (2.0 / Math.Abs(ion.Valence)) - 1),
            ("size", Math.Log(ion.AtomTotal) / 2),
            ("contraction", Family(ion.Centre) == "lanthanide" ? (ion.Centre.Number - 64) / 7.0 : 0),
        ];

    private static double Heaviness(double weight) => Math.Log(weight / 50) / 1.5;

    private static double Polarity(Element element) =>
        double.IsNaN(element.Electronegativity) ? 0 : element.Electronegativity - 2;

    private static string Charge(Part ion) => ((double)ion.Valence).Signed();

    private static string Class(Part ion) =>
        ion.Element is { } element ? (ion.Valence < 0 && element.Period == 2 ? element.Symbol : Family(element))
        : ion.Valence > 0 ? "complex"
        : (ion.Atoms.CountOf(Elements.O) > 0 ? "oxo" : "complex") + Charge(ion);

    private static string Family(Element element) =>
        element.Number switch
        {
            Elements.H => "hydrogen",
            >= 57 and <= 71 => "lanthanide",
            >= 89 and <= 103 => "actinide",
            _ => $"group-{element.Group.Text()}",
        };
}

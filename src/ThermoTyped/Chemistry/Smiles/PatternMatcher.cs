namespace ThermoTyped.Chemistry;

/// <summary>Finds where a group's pattern, which has no rings, fits on the atoms that no group has taken.</summary>
internal sealed class PatternMatcher(HashSet<Atom> free)
{
    /// <summary>Each distinct set of atoms that the pattern covers with its anchor on one of the candidates.</summary>
    public List<Atom[]> FindAll(Atom anchor, IEnumerable<Atom> candidates)
    {
        var matches = candidates.SelectMany(atom => MatchAtom(anchor, atom, patternEntry: null, entry: null));
        return [.. matches.GroupBy(Places).Select(same => same.First())];
    }

    private static string Places(Atom[] atoms) =>
        string.Join(" ", atoms.Select(atom => atom.Position).OrderBy(position => position));

    private static bool AreAlike(Atom pattern, Atom atom) =>
        pattern.Element == atom.Element
        && pattern.Hydrogens == atom.Hydrogens
        && pattern.Charge == atom.Charge
        && pattern.Bonds.Count == atom.Bonds.Count;

    /// <summary>
    /// To an aromatic nitrogen between two rings, as in indolizine, the second ring is what a substituent is to
    /// that of a pyrrole, so it may take the place of one.
    /// </summary>
    private static bool IsRingForSubstituent(Bond wanted, Atom pattern, Atom atom) =>
        wanted.Order == BondOrder.Single
        && atom.Element == Elements.N
        && AromaticBonds(pattern) == 2
        && AromaticBonds(atom) == 3;

    private static int AromaticBonds(Atom atom) => atom.Bonds.Count(bond => bond.Order == BondOrder.Aromatic);

    /// <summary>
    /// The ways to lay a branch of the pattern on a branch of the molecule, each entered by one bond.
    /// </summary>
    private IEnumerable<Atom[]> MatchAtom(Atom pattern, Atom atom, Bond? patternEntry, Bond? entry)
    {
        // A wildcard matches in exactly one way, and covers no atom.
        if (pattern.IsWildcard)
        {
            return
            [
                [],
            ];
        }

        if (!AreAlike(pattern, atom) || !free.Contains(atom))
        {
            return [];
        }

        var wanted = pattern.Bonds.FindAll(bond => bond != patternEntry);
        var offered = atom.Bonds.FindAll(bond => bond != entry);
        return MatchBonds(pattern, atom, wanted, offered);
    }

    /// <summary>The ways to pair each wanted bond with an offered one.</summary>
    private IEnumerable<Atom[]> MatchBonds(Atom pattern, Atom atom, List<Bond> wanted, List<Bond> offered)
    {
        if (wanted.Count == 0)
        {
            yield return [atom];
            yield break;
        }

        var first = wanted[0];
        var stillWanted = wanted.GetRange(1, wanted.Count - 1);
        foreach (
            var bond in offered.Where(bond => bond.Order == first.Order || IsRingForSubstituent(first, pattern, atom))
        )
        {
            var stillOffered = offered.FindAll(other => other != bond);
            foreach (var branch in MatchAtom(first.Other(pattern), bond.Other(atom), first, bond))
            {
                foreach (var rest in MatchBonds(pattern, atom, stillWanted, stillOffered))
                {
                    yield return [.. rest, .. branch];
                }
            }
        }
    }
}

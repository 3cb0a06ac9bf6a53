using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>A group found in a molecule, and the position of its first atom in the SMILES.</summary>
internal readonly record struct GroupMatch(Part Group, int Position);

/// <summary>The catalogue of organic groups, and the assignment of a molecule's atoms to them.</summary>
internal static partial class GroupIndex
{
    public static Part[] All { get; } = Load();

    private static readonly Lazy<(Part Group, Atom Anchor)[]> Patterns = new(() =>
        [.. All.Select(group => (group, ReadPattern(group.Pattern!).Value.Atoms.First(atom => atom.Element > 0)))]
    );

    public static Result<Part> Find(string symbol) =>
        Array.Find(All, group => group.Symbol == symbol) is { } found
            ? found
            : new Refusal(RefusalKind.NotCovered, $"The catalogue has no group {symbol}.");

    /// <summary>A pattern is SMILES taken literally: no hydrogens are implied, and each * marks an open bond.</summary>
    public static Result<MolecularGraph> ReadPattern(string pattern) =>
        Limits.CheckText(pattern, "pattern") ?? new SmilesScanner(pattern, allowWildcards: true).Scan();

    public static List<PartCount> Count(IEnumerable<GroupMatch> matches) =>
        [.. matches.GroupBy(match => match.Group).Select(same => new PartCount(same.Key, same.Count()))];

    /// <summary>Puts every atom in exactly one group, or names those left over.</summary>
    public static Result<List<GroupMatch>> Assign(MolecularGraph graph)
    {
        var free = new HashSet<Atom>(graph.Atoms);
        var assigned = new List<GroupMatch>();
        var byElement = graph.Atoms.ToLookup(atom => atom.Element);
        foreach (var (group, anchor) in Patterns.Value)
        {
            var matches = byElement[anchor.Element]
                .Where(free.Contains)
                .SelectMany(atom => Matches(anchor, atom, null, null, free))
                .GroupBy(
                    atoms => string.Join(" ", atoms.Select(atom => atom.Position).OrderBy(position => position)),
                    (_, same) => same.First()
                )
                .ToList();

            // Rivals for an atom both yield to smaller groups, since picking one would depend on the order of the atoms.
            var claims = matches.SelectMany(atoms => atoms).ToLookup(atom => atom);
            foreach (var atoms in matches.Where(atoms => atoms.All(atom => claims[atom].Count() == 1)))
            {
                free.ExceptWith(atoms);
                assigned.Add(new(group, atoms.Min(atom => atom.Position)));
            }
        }

        var left = graph.Atoms.Where(free.Contains).ToList();
        if (left.Count > 0)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"No group holds the {left.Take(10).Select(atom => $"{atom.Name} atom at position {(atom.Position + 1).Text()}").Listed()}.",
                left[0].Position
            );
        }

        return byElement[Elements.C].Any()
            ? assigned.OrderBy(match => match.Position).ToList()
            : new Refusal(
                RefusalKind.NotCovered,
                "The molecule has no carbon, and the groups are those of organic compounds. Give it as a formula.",
                0
            );
    }

    private static partial Part[] Load();

    /// <summary>Each set of atoms that the branch of a pattern from <paramref name="pattern"/> onward can cover. Patterns have no rings.</summary>
    private static IEnumerable<Atom[]> Matches(
        Atom pattern,
        Atom atom,
        Bond? patternFrom,
        Bond? from,
        HashSet<Atom> free
    ) =>
        pattern.Element == 0
            ?
            [
                [],
            ]
        : pattern.Element == atom.Element
        && pattern.Hydrogens == atom.Hydrogens
        && pattern.Charge == atom.Charge
        && pattern.Bonds.Count == atom.Bonds.Count
        && free.Contains(atom)
            ? MatchBonds(
                pattern,
                atom,
                pattern.Bonds.FindAll(bond => bond != patternFrom),
                atom.Bonds.FindAll(bond => bond != from),
                free
            )
        : [];

    private static IEnumerable<Atom[]> MatchBonds(
        Atom pattern,
        Atom atom,
        List<Bond> wanted,
        List<Bond> offered,
        HashSet<Atom> free
    ) =>
        wanted.Count == 0
            ?
            [
                [atom],
            ]
            : from bond in offered
            where bond.Order == wanted[0].Order
            from branch in Matches(wanted[0].Other(pattern), bond.Other(atom), wanted[0], bond, free)
            from rest in MatchBonds(
                pattern,
                atom,
                wanted.GetRange(1, wanted.Count - 1),
                offered.FindAll(other => other != bond),
                free
            )
            select (Atom[])[.. rest, .. branch];
}

using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>A group found in a molecule, and the position of its first atom in the SMILES.</summary>
internal readonly record struct GroupMatch(Part Group, int Position);

/// <summary>The catalogue of organic groups, and the assignment of a molecule's atoms to them.</summary>
internal static partial class GroupIndex
{
    public static Part[] All { get; } = Load();

    // A search for a group starts from its anchor: the first real atom of its pattern.
    private static readonly Lazy<(Part Group, Atom Anchor)[]> Patterns = new(() =>
        [.. All.Select(group => (group, AnchorOf(group)))]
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

    /// <summary>
    /// Puts every atom in exactly one group, or names those left over. Earlier groups have first pick.
    /// </summary>
    public static Result<List<GroupMatch>> Assign(MolecularGraph graph)
    {
        var free = new HashSet<Atom>(graph.Atoms);
        var matcher = new PatternMatcher(free);
        var assigned = new List<GroupMatch>();
        var byElement = graph.Atoms.ToLookup(atom => atom.Element);
        foreach (var (group, anchor) in Patterns.Value)
        {
            var matches = matcher.FindAll(anchor, byElement[anchor.Element]);

            // Rivals for an atom both yield to smaller groups, since picking one would depend on the atoms' order.
            var claims = matches.SelectMany(atoms => atoms).ToLookup(atom => atom);
            foreach (var atoms in matches.Where(atoms => atoms.All(atom => claims[atom].Count() == 1)))
            {
                free.ExceptWith(atoms);
                assigned.Add(new(group, atoms.Min(atom => atom.Position)));
            }
        }

        if (free.Count > 0)
        {
            return RefuseLeftovers(graph.Atoms.FindAll(free.Contains));
        }

        if (!byElement[Elements.C].Any())
        {
            const string Message =
                "The molecule has no carbon, and the groups are those of organic compounds. Give it as a formula.";
            return new Refusal(RefusalKind.NotCovered, Message, position: 0);
        }

        return assigned.OrderBy(match => match.Position).ToList();
    }

    private static Atom AnchorOf(Part group) => ReadPattern(group.Pattern!).Value.Atoms.First(atom => !atom.IsWildcard);

    private static Refusal RefuseLeftovers(List<Atom> atoms)
    {
        var named = atoms.Take(10).Select(atom => $"{atom.Name} atom at position {(atom.Position + 1).Text()}");
        return new(RefusalKind.NotCovered, $"No group holds the {named.Listed()}.", atoms[0].Position);
    }

    private static partial Part[] Load();
}

namespace ThermoTyped.Chemistry;

/// <summary>
/// Turns lower-case (aromatic) atoms into alternating single and double bonds. <see cref="Aromaticity"/> then finds the
/// aromatic rings afresh, so that both spellings of a ring give one molecule.
/// </summary>
internal static class Kekule
{
    private const int LargestRing = 25;
    private const int MaxWork = 2_000_000;

    public static Refusal? AssignBonds(MolecularGraph graph)
    {
        var aromaticBonds = graph.Bonds.Where(bond => bond.Order == BondOrder.Aromatic).ToList();
        foreach (var bond in aromaticBonds)
        {
            bond.MarkAromatic();
        }

        var ringBonds = new HashSet<Bond>(aromaticBonds.Where(IsInRing));
        if (graph.Atoms.Find(atom => atom.IsAromatic && !atom.Bonds.Any(ringBonds.Contains)) is { } stray)
        {
            return Refusal.At(stray.Position, "an aromatic (lower-case) atom must be in an aromatic ring");
        }

        var unsaturated = graph.Atoms.FindAll(atom => atom.IsAromatic && Valences.Filled(atom) > atom.Valence);
        aromaticBonds.ForEach(bond => bond.Order = BondOrder.Single);
        graph.Atoms.ForEach(atom => atom.IsAromatic = false);
        if (PairUp(unsaturated, ringBonds) is not { } doubleBonds)
        {
            const string Problem =
                "the aromatic atoms cannot all be given a double bond; write a pyrrole-like nitrogen as [nH]";
            return Refusal.At(unsaturated[0].Position, Problem, RefusalKind.Unbalanced);
        }

        foreach (var bond in doubleBonds)
        {
            bond.Order = BondOrder.Double;
        }

        return null;
    }

    private static bool IsInRing(Bond bond) =>
        MolecularGraph.Reach(bond.First, avoiding: bond, depth: LargestRing - 1).ContainsKey(bond.Second);

    /// <summary>Bonds that touch each atom exactly once, found by backtracking. Null if there are none.</summary>
    private static Stack<Bond>? PairUp(List<Atom> atoms, HashSet<Bond> usable)
    {
        var unpaired = new HashSet<Atom>(atoms);
        var taken = new Stack<Bond>();

        // For each bond taken, and for the next, the choices that have not been tried.
        var untried = new Stack<Queue<Bond>>();
        var workPerStep = (1 + (atoms.Count / 100)) * atoms.Count;
        for (var work = 0; unpaired.Count > 0; work += workPerStep)
        {
            if (untried.Count == taken.Count)
            {
                // The atom with the fewest choices goes first, which shows a dead end soonest.
                var choices = atoms.Where(unpaired.Contains).Select(ChoicesOf);
                untried.Push(new(choices.OrderBy(bonds => bonds.Count).First()));
            }

            if (untried.Peek().Count > 0)
            {
                var bond = untried.Peek().Dequeue();
                taken.Push(bond);
                unpaired.ExceptWith([bond.First, bond.Second]);
                continue;
            }

            if (taken.Count == 0 || work > MaxWork)
            {
                return null;
            }

            untried.Pop();
            var undone = taken.Pop();
            unpaired.UnionWith([undone.First, undone.Second]);
        }

        return taken;

        List<Bond> ChoicesOf(Atom atom) =>
            atom.Bonds.FindAll(bond => usable.Contains(bond) && unpaired.Contains(bond.Other(atom)));
    }
}

namespace ThermoTyped.Chemistry;

/// <summary>Finds the structure of a molecular formula that has no isomers, such as C3H8 or CHCl3.</summary>
internal static class OnlyStructure
{
    // With four atoms in its skeleton, even butane has an isomer.
    private const int LargestSkeleton = 3;

    private const int BondOrders = 4;

    /// <summary>The SMILES, or null if the atoms make no molecule or several.</summary>
    public static string? Of(AtomCount[] atoms)
    {
        if (!atoms.All(atom => ValenceOf(SymbolOf(atom)) > 0 && atom.Count is <= 8 && atom.Count % 1 == 0))
        {
            return null;
        }

        var symbols = atoms.SelectMany(atom => Enumerable.Repeat(SymbolOf(atom), (int)atom.Count)).ToList();
        var skeleton = symbols.FindAll(symbol => ValenceOf(symbol) > 1);
        var ends = symbols.FindAll(symbol => ValenceOf(symbol) == 1);
        if (skeleton.Count is 0 or > LargestSkeleton)
        {
            return null;
        }

        var graphs =
            from bonds in Bondings(skeleton.Count)
            let room = skeleton.Select((symbol, atom) => ValenceOf(symbol) - Used(bonds, atom)).ToArray()
            where room.All(free => free >= 0) && room.Sum() == ends.Count
            from bearers in Placements(ends.Count(end => end != "H"), room)
            let smiles = Write(
                skeleton,
                bonds,
                [.. ends.Where(end => end != "H").Zip(bearers, (end, atom) => (end, atom))]
            )
            let read = SmilesReader.Read(smiles)
            where read.Refusal is null
            group smiles by Structures.Fingerprint(read.Value);
        return graphs.ToList() is [var only] ? only.First() : null;
    }

    private static string SymbolOf(AtomCount atom) => Elements.Get(atom.Element).Symbol;

    private static int ValenceOf(string symbol) =>
        symbol switch
        {
            "C" => 4,
            "N" => 3,
            "O" or "S" => 2,
            "H" or "F" or "Cl" or "Br" or "I" => 1,
            _ => 0,
        };

    /// <summary>Every choice of the bonds' orders. Bond n joins the two atoms that are not atom n.</summary>
    private static IEnumerable<int[]> Bondings(int atoms) =>
        from first in Enumerable.Range(0, atoms > 2 ? BondOrders : 1)
        from second in Enumerable.Range(0, atoms > 2 ? BondOrders : 1)
        from third in Enumerable.Range(0, atoms > 1 ? BondOrders : 1)
        select new[] { first, second, third };

    private static int Used(int[] bonds, int atom) => bonds.Sum() - bonds[atom];

    /// <summary>Every way to give each of some atoms a bearer that has room for it.</summary>
    private static IEnumerable<int[]> Placements(int count, int[] room) =>
        count == 0
            ?
            [
                [],
            ]
            : from earlier in Placements(count - 1, room)
            from atom in Enumerable.Range(0, room.Length)
            where earlier.Count(bearer => bearer == atom) < room[atom]
            select (int[])[.. earlier, atom];

    /// <summary>Each bond of the skeleton is written as a ring number, so that the atoms may stand in any order.</summary>
    private static string Write(List<string> skeleton, int[] bonds, (string Symbol, int Bearer)[] halogens)
    {
        var atoms = skeleton.Select(
            (symbol, atom) =>
            {
                var own = Enumerable.Range(0, bonds.Length).Where(bond => bond != atom && bonds[bond] > 0);
                var rings = own.Select(bond => $"{"-=#"[bonds[bond] - 1]}{bond.Text()}");
                var branches = halogens
                    .Where(halogen => halogen.Bearer == atom)
                    .Select(halogen => $"({halogen.Symbol})");
                return symbol + string.Concat(rings.Concat(branches));
            }
        );
        return string.Join(".", atoms);
    }
}

namespace ThermoTyped.Chemistry;

/// <summary>The periodic table. The library compiles its rows in; the generator reads them from the same CSV.</summary>
internal static partial class Elements
{
    public const int H = 1;
    public const int C = 6;
    public const int N = 7;
    public const int O = 8;
    public const int F = 9;
    public const int S = 16;
    public const int Se = 34;

    /// <summary>
    /// Past einsteinium no weighable compound exists, and a symbol such as No is a slip of the shift key.
    /// </summary>
    public const int LastWeighable = 99;

    // Heavy hydrogen has rows of its own after the last element, for its mass.
    public const int Deuterium = 119;
    public const int Tritium = 120;

    /// <summary>The length of an array that is indexed by atomic number.</summary>
    public const int Capacity = 121;

    private static readonly Element[] Rows = Load();

    public static IReadOnlyList<Element> All => Rows;

    public static Element Get(int number) => Rows[number - 1];

    /// <summary>The atomic number of a symbol, or 0.</summary>
    public static int Find(string symbol) =>
        symbol.Length switch
        {
            1 => Find(symbol[0], ' '),
            2 => Find(symbol[0], symbol[1]),
            _ => 0,
        };

    /// <summary>The atomic number of a symbol, or 0. A one-letter symbol has a space as its second.</summary>
    public static partial int Find(char first, char second);

    public static double Mass(IEnumerable<AtomCount> atoms) => atoms.Sum(atom => atom.Count * Get(atom.Element).Weight);

    /// <summary>One entry per element, in order of first appearance.</summary>
    public static AtomCount[] Merge(IEnumerable<AtomCount> atoms)
    {
        var tally = new AtomTally();
        foreach (var (element, count) in atoms)
        {
            tally.Add(element, count);
        }

        return tally.Finish();
    }

    /// <summary>A copy, in the order of the elements that is given.</summary>
    public static AtomCount[] Sorted(AtomCount[] atoms, Comparison<Element> order)
    {
        var elements = Array.ConvertAll(atoms, atom => Get(atom.Element));
        Array.Sort(elements, order);
        return Array.ConvertAll(elements, element => new AtomCount(element.Number, atoms.CountOf(element.Number)));
    }

    public static double CountOf(this AtomCount[] atoms, int element)
    {
        foreach (var atom in atoms)
        {
            if (atom.Element == element)
            {
                return atom.Count;
            }
        }

        return 0;
    }

    private static partial Element[] Load();
}

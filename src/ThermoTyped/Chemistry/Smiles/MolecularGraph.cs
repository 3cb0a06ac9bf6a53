namespace ThermoTyped.Chemistry;

internal enum BondOrder
{
    Aromatic = 0,
    Single = 1,
    Double = 2,
    Triple = 3,
    Quadruple = 4,
}

/// <summary>An atom with its hydrogens folded in. Element 0 is the wildcard of a group's pattern.</summary>
internal sealed class Atom(int element, int position)
{
    public int Element { get; } = element;

    /// <summary>Where the atom stands in the SMILES.</summary>
    public int Position { get; } = position;

    public List<Bond> Bonds { get; } = [];

    public int Hydrogens { get; set; }

    public int Charge { get; set; }

    public bool IsAromatic { get; set; }

    /// <summary>Written in square brackets, so that its hydrogens are given rather than implied.</summary>
    public bool IsBracketed { get; init; }

    public int MassNumber { get; init; }

    /// <summary>Bond orders and hydrogens added up, an aromatic bond counting as one.</summary>
    public int Valence => Hydrogens + Bonds.Sum(bond => Math.Max(1, (int)bond.Order));

    public string Name => Elements.Get(Element).Name;

    public bool IsWildcard => Element == 0;

    /// <summary>The group of the element with as many electrons, whose bonding a charged atom shares.</summary>
    public int EffectiveGroup => Elements.Get(Element).Group - Charge;
}

internal sealed class Bond(Atom first, Atom second, BondOrder order)
{
    public Atom First { get; } = first;

    public Atom Second { get; } = second;

    public BondOrder Order { get; set; } = order;

    public Atom Other(Atom atom) => atom == First ? Second : First;

    public void MarkAromatic()
    {
        Order = BondOrder.Aromatic;
        First.IsAromatic = true;
        Second.IsAromatic = true;
    }
}

/// <summary>Atoms and bonds, with no notion of groups.</summary>
internal sealed class MolecularGraph
{
    public List<Atom> Atoms { get; } = [];

    public HeavyHydrogen Heavy { get; set; }

    public StereoMark[] StereoMarks { get; set; } = [];

    public IEnumerable<Bond> Bonds => Atoms.SelectMany(atom => atom.Bonds.Where(bond => bond.First == atom));

    public AtomCount[] Composition() =>
        Elements.Merge(
            Atoms
                .Where(atom => !atom.IsWildcard)
                .SelectMany(atom => new AtomCount[] { new(atom.Element, 1), new(Elements.H, atom.Hydrogens) })
        );

    /// <summary>
    /// The atoms that a walk from the start reaches, each with the bond by which it was first reached.
    /// </summary>
    /// <param name="start">Where the walk starts.</param>
    /// <param name="avoiding">A bond that it never crosses.</param>
    /// <param name="depth">The most bonds that it goes from the start.</param>
    public static Dictionary<Atom, Bond?> Reach(Atom start, Bond? avoiding = null, int depth = int.MaxValue)
    {
        var reached = new Dictionary<Atom, Bond?> { [start] = null };
        List<Atom> front = [start];
        for (var distance = 0; distance < depth && front.Count > 0; distance++)
        {
            var nextFront = new List<Atom>();
            foreach (var atom in front)
            {
                foreach (var bond in atom.Bonds)
                {
                    var neighbour = bond.Other(atom);
                    if (bond != avoiding && !reached.ContainsKey(neighbour))
                    {
                        reached[neighbour] = bond;
                        nextFront.Add(neighbour);
                    }
                }
            }

            front = nextFront;
        }

        return reached;
    }
}

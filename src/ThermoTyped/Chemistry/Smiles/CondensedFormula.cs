using System.Text;
using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Reads the structure that a condensed formula shows, such as CH3COOH or (CH3)2CO. The text leaves two things open: an
/// oxygen may stand in the chain or beside it, and so may a group in brackets. Every choice is tried, and the valences
/// must allow just one molecule.
/// </summary>
internal sealed class CondensedFormula
{
    private const int MostChoices = 10;
    private const int MostAtoms = 400;
    private const int DeepestBrackets = 4;

    // Longest first. A group that has one bond is taken as if it were one atom.
    private static readonly (string Written, string Smiles, int Valence)[] Pieces =
    [
        ("C6H5", "c1ccccc1", 1),
        ("C2H5", "CC", 1),
        ("NO2", "[N+](=O)[O-]", 1),
        ("Cl", "Cl", 1),
        ("Br", "Br", 1),
        ("C", "C", 4),
        ("N", "N", 3),
        ("O", "O", 2),
        ("S", "S", 2),
        ("H", "[H]", 1),
        ("F", "F", 1),
        ("I", "I", 1),
    ];

    private readonly int _choices;
    private readonly List<Node> _nodes = [];
    private int _choicesMade;

    private CondensedFormula(int choices) => _choices = choices;

    /// <summary>The SMILES, or null if the text shows no one structure.</summary>
    public static string? Read(string text)
    {
        // The bonds that are drawn add nothing to what the valences tell.
        var letters = string.Concat(
            text.Where(c => c is not ('-' or '–' or '=' or '≡' or '#' or ' ')).Select(PlainDigit)
        );
        var forward =
            letters.StartsWith("HO2C", StringComparison.Ordinal) || letters.StartsWith("HOOC", StringComparison.Ordinal)
                ? "HOCO" + letters[4..]
                : letters;

        var structures = new List<(string Smiles, MolecularGraph Graph)>();
        var choicesMet = 0;
        for (var choices = 0; choices < 1 << choicesMet && choicesMet <= MostChoices; choices++)
        {
            var reader = new CondensedFormula(choices);
            if (reader.Build(forward) is { } smiles && SmilesReader.Read(smiles).TryGet(out var graph, out _))
            {
                structures.Add((smiles, graph));
            }

            choicesMet = Math.Max(choicesMet, reader._choicesMade);
        }

        // COO is a carboxyl wherever it can be, though (COOH)2 would do for a peroxide too.
        var plain = structures.FindAll(structure => !IsPeroxide(structure.Graph));
        var likely = plain.Count > 0 ? plain : structures;
        var distinct = likely.GroupBy(structure => Structures.Fingerprint(structure.Graph)).ToList();
        return distinct is [var only] && choicesMet <= MostChoices ? only.First().Smiles : null;
    }

    private static bool IsPeroxide(MolecularGraph graph) =>
        graph.Bonds.Any(bond => bond.First.Element == Elements.O && bond.Second.Element == Elements.O);

    private static char PlainDigit(char c) => c is >= '₀' and <= '₉' ? (char)('0' + c - '₀') : c;

    private static int ReadCount(string text, ref int at)
    {
        var digits = text.Skip(at).TakeWhile(IsDigit).Take(3).ToList();
        at += digits.Count;
        return digits.Count == 0 ? 1 : digits.Aggregate(0, (count, digit) => (10 * count) + digit - '0');
    }

    private static int ClosingBracket(string text, int open)
    {
        var depth = 0;
        for (var at = open; at < text.Length && depth <= DeepestBrackets; at++)
        {
            depth += text[at] is '(' or '[' ? 1 : 0;
            depth -= text[at] is ')' or ']' ? 1 : 0;
            if (depth == 0)
            {
                return at;
            }
        }

        return -1;
    }

    /// <summary>The order of the bond to an atom's parent: whatever its other bonds leave. Null if none fits.</summary>
    private static int? FreeValence(Node node, Node? parent)
    {
        var orders = node.Neighbours.Where(other => other != parent).Select(child => FreeValence(child, node)).ToList();
        return orders.TrueForAll(order => order is >= 1 and <= 3) ? node.Valence - orders.Sum() : null;
    }

    private static void Write(Node node, Node? parent, StringBuilder smiles)
    {
        smiles.Append(node.Smiles);

        // SMILES implies the hydrogens. Its last branch needs no brackets.
        var children = node.Neighbours.FindAll(other => other != parent && other.Smiles != "[H]");
        foreach (var child in children)
        {
            var isLast = child == children[^1];
            smiles.Append(isLast ? "" : "(");
            smiles.Append(
                FreeValence(child, node) switch
                {
                    2 => "=",
                    3 => "#",
                    _ => "",
                }
            );
            Write(child, node, smiles);
            smiles.Append(isLast ? "" : ")");
        }
    }

    private string? Build(string text)
    {
        var chain = new Chain();
        if (!Add(text, chain))
        {
            return null;
        }

        // Two groups may make the whole molecule, as in (COOH)2.
        if (chain is { Atoms: [], Waiting: [var left, var right] })
        {
            left.Join(right);
        }
        else if (chain.Waiting.Count > 0)
        {
            return null;
        }

        if (_nodes.Find(node => node.Valence > 1) is not { } root || FreeValence(root, parent: null) != 0)
        {
            return null;
        }

        var smiles = new StringBuilder();
        Write(root, parent: null, smiles);
        return smiles.ToString();
    }

    private bool Choose() => ((_choices >> _choicesMade++) & 1) == 1;

    private bool Add(string text, Chain chain)
    {
        var at = 0;
        while (at < text.Length)
        {
            var isAdded = text[at] is '(' or '[' ? AddBrackets(text, ref at, chain) : AddAtoms(text, ref at, chain);
            if (!isAdded)
            {
                return false;
            }
        }

        return text.Length > 0;
    }

    private bool AddBrackets(string text, ref int at, Chain chain)
    {
        var close = ClosingBracket(text, at);
        if (close < 0)
        {
            return false;
        }

        var inner = text[(at + 1)..close];
        at = close + 1;
        var count = ReadCount(text, ref at);

        // Only what begins with a carbon repeats along the chain, as (CH2)n and (CHOH)n do.
        var isInChain = count > 1 && inner is ['C', 'H' or 'F', ..] && inner != "CH3" && Choose();
        return Enumerable.Range(0, count).All(_ => isInChain ? Add(inner, chain) : AddBranch(inner, chain));
    }

    private bool AddBranch(string text, Chain chain)
    {
        if (chain.Atoms.Count > 0)
        {
            return chain.Open is { } bearer && Add(text, new() { Atoms = { bearer } });
        }

        // A group in front waits for the atom that bears it.
        var group = new Chain();
        if (!Add(text, group) || (group.Open ?? (group.Waiting is [var only] ? only : null)) is not { } open)
        {
            return false;
        }

        chain.Waiting.Add(open);
        return true;
    }

    private bool AddAtoms(string text, ref int at, Chain chain)
    {
        var rest = text[at..];
        var (written, smiles, valence) = Array.Find(Pieces, piece =>
            rest.StartsWith(piece.Written, StringComparison.Ordinal)
        );
        if (written is null)
        {
            return false;
        }

        at += written.Length;
        var count = ReadCount(text, ref at);

        // C3H7 does not show how its carbons are joined.
        var mayRepeat = (valence == 1 && written.Length <= 2) || written == "O";
        if (count == 0 || (count > 1 && !mayRepeat) || _nodes.Count + count > MostAtoms)
        {
            return false;
        }

        return Enumerable.Range(0, count).All(_ => AddAtom(new(smiles, valence), chain));
    }

    private bool AddAtom(Node atom, Chain chain)
    {
        _nodes.Add(atom);
        if (chain.Atoms.Count == 0)
        {
            return chain.Start(atom);
        }

        // Oxygens behind a sulfur are those of a sulfoxide or a sulfone.
        var last = chain.Atoms[^1];
        if (atom.Smiles == "O" && last is { Smiles: "S", Valence: < 6 })
        {
            last.Valence += atom.Valence;
            last.Join(atom);
            return true;
        }

        if (chain.Open is not { } bearer)
        {
            return false;
        }

        bearer.Join(atom);
        var isBesideChain =
            atom.Valence == 1 || (atom.Valence == 2 && bearer.Smiles == "C" && bearer.MayBeCarbonyl && Choose());
        if (!isBesideChain)
        {
            chain.Atoms.Add(atom);
        }

        return true;
    }

    private sealed class Node(string smiles, int valence)
    {
        public string Smiles => smiles;

        public int Valence { get; set; } = valence;

        public List<Node> Neighbours { get; } = [];

        public bool MayBeCarbonyl => Neighbours.Count < Valence;

        public void Join(Node other)
        {
            Neighbours.Add(other);
            other.Neighbours.Add(this);
        }
    }

    /// <summary>The atoms that later ones may join, and those in front that wait for the first of them.</summary>
    private sealed class Chain
    {
        public List<Node> Atoms { get; } = [];

        public List<Node> Waiting { get; } = [];

        /// <summary>The last atom that has room for another neighbour.</summary>
        public Node? Open => Atoms.FindLast(atom => atom.Neighbours.Count < atom.Valence);

        public bool Start(Node atom)
        {
            if (atom.Valence == 1)
            {
                Waiting.Add(atom);
                return true;
            }

            Waiting.ForEach(atom.Join);
            Waiting.Clear();
            Atoms.Add(atom);
            return true;
        }
    }
}

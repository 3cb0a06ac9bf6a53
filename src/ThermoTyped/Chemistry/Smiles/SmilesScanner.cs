using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>The grammar of OpenSMILES: text to a graph as written, with no chemistry checked.</summary>
internal sealed partial class SmilesScanner(string text, bool allowWildcards)
{
    private const int MaxBonds = 8;

    private readonly MolecularGraph _graph = new();
    private readonly Stack<(Atom Atom, int Position)> _openBranches = new();
    private readonly Dictionary<int, (Atom Atom, BondOrder? Order, bool? Rises, int Position)> _openRings = [];

    // The atom that the next one joins, and the bond between them if one was written.
    private Atom? _previous;
    private BondOrder? _pendingBond;
    private bool? _pendingRises;
    private int _at;

    private char Current => Peek(0);

    public Result<MolecularGraph> Scan()
    {
        _at = text.Length - text.TrimStart().Length;
        var end = text.TrimEnd().Length;
        while (_at < end)
        {
            if (ScanToken() is { } refusal)
            {
                return refusal;
            }
        }

        if (_openBranches.Count > 0)
        {
            return Refusal.At(_openBranches.Peek().Position, "the branch is never closed");
        }

        if (_openRings.Count > 0)
        {
            var ring = _openRings.First();
            return Refusal.At(ring.Value.Position, $"ring {ring.Key.Text()} is never closed");
        }

        if (_pendingBond is not null || _previous is null)
        {
            return Refusal.At(end - 1, "an atom should follow");
        }

        _graph.StereoMarks = StereoMarks();
        return _graph;
    }

    private static BondOrder? BondWritten(char c) =>
        c switch
        {
            '-' or '/' or '\\' => BondOrder.Single,
            '=' => BondOrder.Double,
            '#' => BondOrder.Triple,
            '$' => BondOrder.Quadruple,
            ':' => BondOrder.Aromatic,
            _ => null,
        };

    private static Refusal? Join(Atom first, Atom second, BondOrder? written, int position)
    {
        if (first == second || first.Bonds.Any(bond => bond.Other(first) == second))
        {
            return Refusal.At(position, "a ring needs three atoms or more");
        }

        var implied = first.IsAromatic && second.IsAromatic ? BondOrder.Aromatic : BondOrder.Single;
        var bond = new Bond(first, second, written ?? implied);
        first.Bonds.Add(bond);
        second.Bonds.Add(bond);
        return Math.Max(first.Bonds.Count, second.Bonds.Count) > MaxBonds
            ? Refusal.At(position, "an atom has more than eight neighbours", RefusalKind.Unbalanced)
            : null;
    }

    private Refusal? ScanToken()
    {
        var c = Current;
        var bond = BondWritten(c);
        var isRing = c == '%' || IsDigit(c);
        if (bond is null && !isRing && c is not ('(' or ')' or '.'))
        {
            return ScanAtom().TryGet(out var atom, out var refusal) ? Append(atom) : refusal;
        }

        // Only a ring number may follow a bond, and only a bond or a dot may start a branch.
        var badlyFollowsBond = _pendingBond is not null && !isRing;
        var badlyStartsBranch = _at > 0 && text[_at - 1] == '(' && bond is null && c != '.';
        if (_previous is null || badlyFollowsBond || badlyStartsBranch)
        {
            return Refusal.At(_at, $"an atom should stand before {c}");
        }

        if (isRing)
        {
            return ScanRing(_previous);
        }

        switch (c)
        {
            case '(' when _openBranches.Count == Limits.Depth:
                return Refusal.At(_at, Limits.TooDeep, RefusalKind.TooLarge);
            case '(':
                _openBranches.Push((_previous, _at));
                break;
            case ')' when _openBranches.Count == 0:
                return Refusal.At(_at, "the bracket ) closes nothing");
            case ')':
                _previous = _openBranches.Pop().Atom;
                break;
            case '.':
                _previous = null;
                break;
            default:
                _pendingBond = bond;
                _pendingRises = SlantWritten(c);
                break;
        }

        _at++;
        return null;
    }

    private Refusal? Append(Atom atom)
    {
        _graph.Atoms.Add(atom);
        var refusal = _previous is null ? null : Join(_previous, atom, _pendingBond, atom.Position);
        if (_previous is not null)
        {
            NoteNeighbour(atom, _previous, _previous.Position);
            NoteNeighbour(_previous, atom, atom.Position);
            NoteSlant(_previous, atom, _pendingRises);
        }

        _previous = atom;
        _pendingBond = null;
        _pendingRises = null;
        return refusal;
    }

    /// <summary>A ring number opens a bond where it first stands, and closes it where it stands again.</summary>
    private Refusal? ScanRing(Atom atom)
    {
        var position = _at;
        var digits = Skip('%') ? 2 : 1;
        if (digits == 2 && !(IsDigit(Current) && IsDigit(Peek(1))))
        {
            return Refusal.At(position, "% must be followed by a two-digit ring number");
        }

        var number = ScanNumber(digits) ?? 0;
        var order = _pendingBond;
        var rises = _pendingRises;
        _pendingBond = null;
        _pendingRises = null;
        if (!_openRings.TryGetValue(number, out var open))
        {
            _openRings[number] = (atom, order, rises, position);
            return null;
        }

        _openRings.Remove(number);
        if (order is not null && open.Order is not null && order != open.Order)
        {
            return Refusal.At(position, $"the two ends of ring {number.Text()} give different bonds");
        }

        NoteNeighbour(open.Atom, atom, open.Position);
        NoteNeighbour(atom, open.Atom, position);
        NoteSlant(open.Atom, atom, open.Rises);
        NoteSlant(atom, open.Atom, rises);
        return Join(open.Atom, atom, order ?? open.Order, position);
    }

    private char Peek(int ahead) => _at + ahead < text.Length ? text[_at + ahead] : '\0';

    /// <summary>Moves past the character if it is next, and says whether it was.</summary>
    private bool Skip(char c)
    {
        if (Current != c)
        {
            return false;
        }

        _at++;
        return true;
    }

    private int? ScanNumber(int maxDigits)
    {
        if (!IsDigit(Current))
        {
            return null;
        }

        var value = 0;
        for (var digits = 0; digits < maxDigits && IsDigit(Current); digits++)
        {
            value = (10 * value) + (Current - '0');
            _at++;
        }

        return value;
    }
}

using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

/// <summary>The grammar of OpenSMILES: text to a graph as written, with no chemistry checked.</summary>
internal sealed class SmilesScanner(string text, bool allowWildcards)
{
    private const string BondSymbols = "-=#$:/\\";
    private const int MaxBonds = 8;

    private readonly MolecularGraph _graph = new();
    private readonly Stack<(Atom Atom, int Position)> _branches = new();
    private readonly Dictionary<int, (Atom Atom, BondOrder? Order, int Position)> _rings = [];
    private Atom? _previous;
    private BondOrder? _order;
    private int _at;

    private char Current => Peek(0);

    public Result<MolecularGraph> Scan()
    {
        var end = text.TrimEnd().Length;
        for (_at = text.Length - text.TrimStart().Length; _at < end; )
        {
            if (ScanToken() is { } refusal)
            {
                return refusal;
            }
        }

        return _branches.Count > 0 ? Refusal.At(_branches.Peek().Position, "the branch is never closed")
            : _rings.Count > 0
                ? Refusal.At(_rings.First().Value.Position, $"ring {_rings.First().Key.Text()} is never closed")
            : _order is not null || _previous is null ? Refusal.At(end - 1, "an atom should follow")
            : _graph;
    }

    private char Peek(int ahead) => _at + ahead < text.Length ? text[_at + ahead] : '\0';

    private Refusal? ScanToken()
    {
        var c = Current;
        var isBond = BondSymbols.IndexOf(c) >= 0;
        var isRing = c == '%' || IsDigit(c);
        if (!isBond && !isRing && c is not ('(' or ')' or '.'))
        {
            return ScanAtom().TryGet(out var atom, out var refusal) ? Append(atom) : refusal;
        }

        if (_previous is null || (_order is not null && !isRing) || (text[_at - 1] == '(' && !isBond && c != '.'))
        {
            return Refusal.At(_at, $"an atom should stand before {c}");
        }

        switch (c)
        {
            case '(' when _branches.Count == Limits.Depth:
                return Refusal.At(_at, Limits.TooDeep, RefusalKind.TooLarge);
            case '(':
                _branches.Push((_previous, _at));
                break;
            case ')' when _branches.Count == 0:
                return Refusal.At(_at, "the bracket ) closes nothing");
            case ')':
                _previous = _branches.Pop().Atom;
                break;
            case '.':
                _previous = null;
                break;
            case var _ when isRing:
                return ScanRing(_previous);
            default:
                _order = c switch
                {
                    '=' => BondOrder.Double,
                    '#' => BondOrder.Triple,
                    '$' => BondOrder.Quadruple,
                    ':' => BondOrder.Aromatic,
                    _ => BondOrder.Single,
                };
                break;
        }

        _at++;
        return null;
    }

    private Refusal? Append(Atom atom)
    {
        _graph.Atoms.Add(atom);
        var refusal = _previous is null ? null : Join(_previous, atom, _order, atom.Position);
        (_previous, _order) = (atom, null);
        return refusal;
    }

    private Refusal? ScanRing(Atom atom)
    {
        var position = _at;
        if (Current == '%' && !(IsDigit(Peek(1)) && IsDigit(Peek(2))))
        {
            return Refusal.At(_at, "% must be followed by a two-digit ring number");
        }

        _at += Current == '%' ? 1 : 0;
        var number = ScanNumber(_at > position ? 2 : 1, 0);
        var order = _order;
        _order = null;
        if (!_rings.TryGetValue(number, out var open))
        {
            _rings[number] = (atom, order, position);
            return null;
        }

        _rings.Remove(number);
        return order is not null && open.Order is not null && order != open.Order
            ? Refusal.At(position, $"the two ends of ring {number.Text()} give different bonds")
            : Join(open.Atom, atom, order ?? open.Order, position);
    }

    private static Refusal? Join(Atom first, Atom second, BondOrder? order, int position)
    {
        if (first == second || first.Bonds.Any(bond => bond.Other(first) == second))
        {
            return Refusal.At(position, "a ring needs three atoms or more");
        }

        var bond = new Bond(
            first,
            second,
            order ?? (first.IsAromatic && second.IsAromatic ? BondOrder.Aromatic : BondOrder.Single)
        );
        first.Bonds.Add(bond);
        second.Bonds.Add(bond);
        return Math.Max(first.Bonds.Count, second.Bonds.Count) > MaxBonds
            ? Refusal.At(position, "an atom has more than eight neighbours", RefusalKind.Unbalanced)
            : null;
    }

    private Result<Atom> ScanAtom()
    {
        var (position, c) = (_at, Current);
        if (c == '[')
        {
            return ScanBracketAtom();
        }

        var symbol = (c, Peek(1)) is ('C', 'l') or ('B', 'r') ? text.Substring(_at, 2) : $"{char.ToUpperInvariant(c)}";
        if (c == '*' ? !allowWildcards : "BCNOPSFIbcnops".IndexOf(c) < 0)
        {
            return Refusal.At(
                _at,
                c == '*' ? "a wildcard atom has no properties"
                    : IsUpper(c) || IsLower(c)
                        ? $"{c} starts no atom; only B, C, N, O, P, S, F, Cl, Br and I stand outside square brackets, and hydrogens are implied"
                    : $"{$"{c}".Quoted()} has no meaning in SMILES"
            );
        }

        _at += symbol.Length;
        return new Atom(Elements.Find(symbol), position) { IsAromatic = IsLower(c) };
    }

    private Result<Atom> ScanBracketAtom()
    {
        var position = _at++;
        var mass = ScanNumber(3, 0);
        var aromatic = IsLower(Current);
        var length = IsLower(Peek(1)) ? 2 : 1;
        var element = Elements.Find(char.ToUpperInvariant(Current), length == 2 ? Peek(1) : ' ');
        if (
            element is 0 or > Elements.LastWeighable
            || (
                aromatic && Elements.Get(element).Symbol is not ("B" or "C" or "N" or "O" or "P" or "S" or "Se" or "As")
            )
        )
        {
            return Refusal.At(Math.Min(_at, text.Length - 1), "an element symbol should stand here");
        }

        _at += length;
        if (
            Skip('@')
            && !Skip('@')
            && (Current, Peek(1)) is ('T', 'H' or 'B') or ('A', 'L') or ('S', 'P') or ('O', 'H')
        )
        {
            _at += 2;
            ScanNumber(2, 0);
        }

        var hydrogens = Skip('H') ? ScanNumber(1, 1) : 0;
        var sign = Current;
        var charge = Skip('+') || Skip('-') ? (sign == '+' ? 1 : -1) * (Skip(sign) ? 2 : ScanNumber(2, 1)) : 0;
        if (Skip(':'))
        {
            ScanNumber(9, 0);
        }

        return Skip(']')
                ? new Atom(element, position)
                {
                    IsAromatic = aromatic,
                    IsBracketed = true,
                    Hydrogens = hydrogens,
                    Charge = charge,
                    MassNumber = mass,
                }
            : _at < text.Length ? Refusal.At(_at, "the bracket atom should end here with ]")
            : Refusal.At(position, "the bracket [ is never closed");
    }

    private bool Skip(char c)
    {
        var found = Current == c;
        _at += found ? 1 : 0;
        return found;
    }

    private int ScanNumber(int maxDigits, int otherwise)
    {
        var value = IsDigit(Current) ? 0 : otherwise;
        for (; maxDigits > 0 && IsDigit(Current); maxDigits--)
        {
            value = (10 * value) + (text[_at++] - '0');
        }

        return value;
    }
}

using static ThermoTyped.Chemistry.FormulaText;

namespace ThermoTyped.Chemistry;

// Single atoms: bare, as in C and Cl, or in square brackets, as in [13C@H2+:1].
internal sealed partial class SmilesScanner
{
    private const string BareAtoms = "BCNOPSFIbcnops";

    private static bool MayBeAromatic(int element) =>
        Elements.Get(element).Symbol is "B" or "C" or "N" or "O" or "P" or "S" or "Se" or "As";

    private static string WhyNoAtom(char c)
    {
        if (c == '*')
        {
            return "a wildcard atom has no properties";
        }

        if (!IsUpper(c) && !IsLower(c))
        {
            return $"{c.ToString().Quoted()} has no meaning in SMILES";
        }

        return $"{c} starts no atom; only B, C, N, O, P, S, F, Cl, Br and I stand outside square brackets, "
            + "and hydrogens are implied";
    }

    private Result<Atom> ScanAtom()
    {
        var c = Current;
        if (c == '[')
        {
            return ScanBracketAtom();
        }

        var isAtom = BareAtoms.IndexOf(c) >= 0 || (c == '*' && allowWildcards);
        if (!isAtom)
        {
            return Refusal.At(_at, WhyNoAtom(c));
        }

        var hasTwoLetters = (c, Peek(1)) is ('C', 'l') or ('B', 'r');
        var symbol = hasTwoLetters ? text.Substring(_at, 2) : char.ToUpperInvariant(c).ToString();
        var atom = new Atom(Elements.Find(symbol), _at) { IsAromatic = IsLower(c) };
        _at += symbol.Length;
        return atom;
    }

    private Result<Atom> ScanBracketAtom()
    {
        var position = _at;
        _at++;
        var massNumber = ScanNumber(maxDigits: 3) ?? 0;
        var isAromatic = IsLower(Current);
        var hasTwoLetters = IsLower(Peek(1));
        var element = Elements.Find(char.ToUpperInvariant(Current), hasTwoLetters ? Peek(1) : ' ');
        if (element is 0 or > Elements.LastWeighable || (isAromatic && !MayBeAromatic(element)))
        {
            return Refusal.At(Math.Min(_at, text.Length - 1), "an element symbol should stand here");
        }

        _at += hasTwoLetters ? 2 : 1;
        var isClockwise = ScanIsClockwise();
        var hydrogens = Skip('H') ? ScanNumber(maxDigits: 1) ?? 1 : 0;
        var charge = ScanCharge();
        SkipAtomClass();
        if (!Skip(']'))
        {
            return _at < text.Length
                ? Refusal.At(_at, "the bracket atom should end here with ]")
                : Refusal.At(position, "the bracket [ is never closed");
        }

        var atom = new Atom(element, position)
        {
            IsAromatic = isAromatic,
            IsBracketed = true,
            Hydrogens = hydrogens,
            Charge = charge,
            MassNumber = massNumber,
        };
        if (isClockwise is { } sense)
        {
            _handed[atom] = new(sense, []);
        }

        return atom;
    }

    /// <summary>Reads +, ++ or +2.</summary>
    private int ScanCharge()
    {
        var sign = Current;
        if (sign is not ('+' or '-'))
        {
            return 0;
        }

        _at++;
        var size = Skip(sign) ? 2 : ScanNumber(maxDigits: 2) ?? 1;
        return sign == '+' ? size : -size;
    }

    private void SkipAtomClass()
    {
        if (Skip(':'))
        {
            ScanNumber(maxDigits: 9);
        }
    }
}

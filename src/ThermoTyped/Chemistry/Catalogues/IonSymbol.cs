using System.Globalization;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Reads the symbol of one ion: its atoms, then its charge, as in Na+, SO4-2, Fe(CN)6-3 or H2O.</summary>
internal static class IonSymbol
{
    private const int MaxCharge = 20;

    public static Result<Part> Read(
        string symbol,
        string? name = null,
        int cost = 0,
        SplitRules rules = SplitRules.None
    )
    {
        var sign = symbol.IndexOfAny(['+', '-']);
        var isNeutral = sign < 0;
        if ((isNeutral ? 0 : ReadCharge(symbol[sign..])) is not { } charge)
        {
            return Refusal.At(sign, "write a charge as a sign and then a number from 1 to 20, as in Ca+2 or SO4-2");
        }

        return FormulaReader
            .ReadPlainAtoms(isNeutral ? symbol : symbol[..sign])
            .Select(atoms => new Part(symbol, name ?? symbol, charge, Flatten(atoms), cost, rules));
    }

    /// <summary>Atomic numbers and counts in turn, as a <see cref="Part"/> takes them.</summary>
    public static int[] Flatten(IEnumerable<AtomCount> atoms) =>
        [.. atoms.SelectMany(atom => new[] { atom.Element, (int)atom.Count })];

    /// <summary>Reads a sign and at most two digits. Null if that is no charge.</summary>
    private static int? ReadCharge(string text)
    {
        var digits = text[1..];
        if (digits.Length > 2 || !digits.All(FormulaText.IsDigit))
        {
            return null;
        }

        var size = digits.Length == 0 ? 1 : int.Parse(digits, CultureInfo.InvariantCulture);
        if (size is 0 or > MaxCharge)
        {
            return null;
        }

        return text[0] == '+' ? size : -size;
    }
}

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
        var charge = 0;
        if (sign >= 0)
        {
            var digits = symbol[(sign + 1)..];
            if (
                digits.Length > 2
                || !digits.All(c => c is >= '0' and <= '9')
                || (digits.Length == 0 ? 1 : digits.Aggregate(0, (n, c) => (10 * n) + c - '0'))
                    is not (> 0 and <= MaxCharge and var size)
            )
            {
                return Refusal.At(sign, "write a charge as a sign and then a number from 1 to 20, as in Ca+2 or SO4-2");
            }

            charge = symbol[sign] == '+' ? size : -size;
        }

        return FormulaReader
            .ReadPlainAtoms(sign < 0 ? symbol : symbol[..sign])
            .Select(atoms => new Part(symbol, name ?? symbol, charge, Flatten(atoms), cost, rules));
    }

    public static int[] Flatten(IEnumerable<AtomCount> atoms) =>
        [.. atoms.SelectMany(atom => new[] { atom.Element, (int)atom.Count })];
}

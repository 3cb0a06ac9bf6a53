using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>Reads a catalogue of ions.</summary>
internal static class IonTable
{
    // By default a whole ion wins wherever the atoms make it, and a new oxidation state serves where the usual ones
    // fail.
    private const int DefaultStateCost = 30;

    private static readonly string[] Numerals = ["Zero", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    public static List<NamedPart> Read(CsvTable csv, string className, bool builtIn)
    {
        if (!csv.Require("ion"))
        {
            return [];
        }

        var ions = new List<NamedPart>();
        var keys = new Dictionary<ulong, Cell>();
        var members = new MemberNames(csv, className, "Catalogue");
        foreach (var row in csv.Rows)
        {
            var symbol = csv.Get(row, "ion");
            if (ReadIon(csv, row, symbol, builtIn) is not { } part || !csv.IsFirst(keys, part.Key, symbol))
            {
                continue;
            }

            var member = csv.Get(row, "member");
            var isStateOfElement = builtIn && part.Element is not null;
            var isUsual = isStateOfElement && !csv.Get(row, "usual").IsEmpty;
            var ion = new NamedPart(part, member.IsEmpty ? DefaultMember(part, builtIn) : member.Text, isUsual);
            var isMemberOfClass = ion.HasConstant && !isStateOfElement;
            if (!isMemberOfClass || members.TryTake(ion.Member, member.IsEmpty ? symbol : member))
            {
                ions.Add(ion);
            }
        }

        return ions;
    }

    private static Part? ReadIon(CsvTable csv, Cell[] row, Cell symbol, bool builtIn)
    {
        var cost = ReadCost(csv, row);
        var rules = ReadRules(csv, csv.Get(row, "rules"));
        if (!IonSymbol.Read(symbol.Text).TryGet(out var plain, out var refusal))
        {
            csv.Report(TableFault.BadSymbol, symbol, $"{symbol.Text.Quoted()} is not an ion. {refusal.Message}");
            return null;
        }

        var name = csv.Get(row, "name");
        var defaultCost = plain.Element is null ? 0 : DefaultStateCost;
        return new(
            plain.Symbol,
            name.IsEmpty ? plain.Symbol : name.Text,
            plain.Valence,
            IonSymbol.Flatten(plain.Atoms),
            cost ?? defaultCost,
            rules
        )
        {
            Oxidant = NumberOr("oxidant", plain.Oxidant),
            Reductant = NumberOr("reductant", plain.Reductant),
            IsLateAddition = !BuiltInCell("since").IsEmpty,
            SumOf = BuiltInCell("sum_of").Text,
        };

        // A user's table may have columns of these names for purposes of its own.
        Cell BuiltInCell(string column) => builtIn ? csv.Get(row, column) : symbol with { Text = "" };

        double NumberOr(string column, double absent) => BuiltInCell(column).IsEmpty ? absent : csv.Number(row, column);
    }

    private static string DefaultMember(Part ion, bool builtIn)
    {
        if (ion.Element is not { } element)
        {
            return new([.. ion.Symbol.TakeWhile(c => c is not ('+' or '-')).Where(char.IsLetterOrDigit)]);
        }

        var size = Math.Abs(ion.Valence);
        var numeral = size < Numerals.Length ? Numerals[size] : $"Of{size.Text()}";
        var state = ion.Valence < 0 ? $"Minus{numeral}" : numeral;

        // A built-in state is a member of its element. A user's cannot be, or two static imports would both offer Fe.
        return builtIn ? $"{element.Symbol}.{state}" : element.Symbol + state;
    }

    private static int? ReadCost(CsvTable csv, Cell[] row)
    {
        var cost = csv.Number(row, "cost");
        if (double.IsNaN(cost))
        {
            return null;
        }

        if (cost is >= 0 and <= 100 && Limits.IsWhole(cost))
        {
            return (int)cost;
        }

        csv.Report(TableFault.BadCell, csv.Get(row, "cost"), "A cost is a whole number from 0 to 100");
        return null;
    }

    private static SplitRules ReadRules(CsvTable csv, Cell cell)
    {
        var rules = SplitRules.None;
        foreach (var word in cell.Text.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            // An enum would parse from a number too.
            if (word.All(char.IsLetter) && Enum.TryParse<SplitRules>(word, ignoreCase: true, out var rule))
            {
                rules |= rule;
                continue;
            }

            var known = Enum.GetNames(typeof(SplitRules))
                .Except([nameof(SplitRules.None)])
                .Select(name => name.ToLowerInvariant());
            csv.Report(TableFault.BadCell, cell, $"{word.Quoted()} is no rule; use {known.Listed("or")}");
        }

        return rules;
    }
}

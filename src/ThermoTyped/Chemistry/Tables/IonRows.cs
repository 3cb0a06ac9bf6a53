using ThermoTyped.Infrastructure;

namespace ThermoTyped.Chemistry;

/// <summary>Reads a table of ions, at build time and at run time alike.</summary>
internal static class IonRows
{
    // By default a whole ion wins wherever the atoms make it, and a new oxidation state serves where the usual ones
    // fail.
    private const int DefaultStateCost = 30;

    /// <summary>Each sound ion with its row. The faults are reported to the table.</summary>
    public static IEnumerable<(Part Ion, Cell[] Row)> Read(CsvTable csv, bool builtIn)
    {
        if (!csv.Require("ion"))
        {
            yield break;
        }

        var keys = new Dictionary<ulong, Cell>();
        foreach (var row in csv.Rows)
        {
            var symbol = csv.Get(row, "ion");
            if (ReadIon(csv, row, symbol, builtIn) is { } ion && csv.IsFirst(keys, ion.Key, symbol))
            {
                yield return (ion, row);
            }
        }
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

            var known = typeof(SplitRules)
                .GetEnumNames()
                .Except([nameof(SplitRules.None)])
                .Select(name => name.ToLowerInvariant());
            csv.Report(TableFault.BadCell, cell, $"{word.Quoted()} is no rule; use {known.Listed("or")}");
        }

        return rules;
    }
}

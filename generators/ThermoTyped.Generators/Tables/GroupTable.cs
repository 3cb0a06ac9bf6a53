using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>The catalogue of organic groups.</summary>
internal static class GroupTable
{
    public static List<NamedPart> Read(CsvTable csv)
    {
        var groups = new List<NamedPart>();
        var (symbols, members) = (new Dictionary<string, Cell>(), new Dictionary<string, Cell>());
        foreach (var row in csv.Require("group", "name", "member", "pattern") ? csv.Rows : [])
        {
            var (symbol, member, pattern) = (csv.Get(row, "group"), csv.Get(row, "member"), csv.Get(row, "pattern"));
            if (!GroupIndex.ReadPattern(pattern.Text).TryGet(out var graph, out var refusal))
            {
                csv.Report(TableFault.BadSymbol, pattern, refusal.Message);
            }
            else if (
                csv.IsFirst(symbols, symbol.Text, symbol) && IonTable.IsFreeName(csv, members, member.Text, member)
            )
            {
                var openBonds = graph.Atoms.Count(atom => atom.Element == 0);
                groups.Add(
                    new(
                        new(
                            symbol.Text,
                            csv.Get(row, "name").Text,
                            openBonds,
                            IonSymbol.Flatten(graph.Composition()),
                            pattern.Text
                        ),
                        member.Text
                    )
                );
            }
        }

        return groups;
    }

    public static Output Compile(TableFile file)
    {
        var csv = new CsvTable(file.Text, "group");
        var groups = Read(csv);
        return file.Finish(csv, () => IonEmitter.BuiltInGroups(groups));
    }
}

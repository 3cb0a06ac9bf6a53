using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>Reads the catalogue of organic groups.</summary>
internal static class GroupTable
{
    public static List<NamedPart> Read(CsvTable csv)
    {
        if (!csv.Require("group", "name", "member", "pattern"))
        {
            return [];
        }

        var groups = new List<NamedPart>();
        var symbols = new Dictionary<string, Cell>();
        var members = new MemberNames(csv);
        foreach (var row in csv.Rows)
        {
            var symbol = csv.Get(row, "group");
            var member = csv.Get(row, "member");
            var pattern = csv.Get(row, "pattern");
            if (!GroupIndex.ReadPattern(pattern.Text).TryGet(out var graph, out var refusal))
            {
                csv.Report(TableFault.BadSymbol, pattern, refusal.Message);
            }
            else if (csv.IsFirst(symbols, symbol.Text, symbol) && members.TryTake(member.Text, member))
            {
                var openBonds = graph.Atoms.Count(atom => atom.IsWildcard);
                var atoms = IonSymbol.Flatten(graph.Composition());
                var group = new Part(symbol.Text, csv.Get(row, "name").Text, openBonds, atoms, pattern.Text);
                groups.Add(new(group, member.Text));
            }
        }

        return groups;
    }
}

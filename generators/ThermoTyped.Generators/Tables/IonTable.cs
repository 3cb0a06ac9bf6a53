using Microsoft.CodeAnalysis.CSharp;
using ThermoTyped.Chemistry;
using ThermoTyped.Infrastructure;

namespace ThermoTyped.Generators;

/// <summary>A part and its constant: NO3, or Fe.II for a built-in oxidation state. A usual state also goes by its element alone.</summary>
internal sealed record NamedPart(Part Part, string Member, bool IsUsual = false)
{
    public string Shortest => IsUsual ? Part.Element!.Symbol : Code.Escaped(Member);
}

/// <summary>Reads a catalogue of ions.</summary>
internal static class IonTable
{
    // By default a whole ion wins wherever the atoms make it, and a new oxidation state serves where the usual ones fail.
    private const int DefaultStateCost = 30;

    private static readonly string[] Numerals = ["Zero", "I", "II", "III", "IV", "V", "VI", "VII", "VIII"];

    public static List<NamedPart> Read(CsvTable csv, string className, bool builtIn)
    {
        var ions = new List<NamedPart>();
        var (keys, members) = (new Dictionary<ulong, Cell>(), new Dictionary<string, Cell>());
        foreach (var row in csv.Require("ion") ? csv.Rows : [])
        {
            var (cell, name, named) = (csv.Get(row, "ion"), csv.Get(row, "name"), csv.Get(row, "member"));
            if (
                !IonSymbol
                    .Read(
                        cell.Text,
                        name.IsEmpty ? null : name.Text,
                        ReadCost(
                            csv,
                            row,
                            IonSymbol.Read(cell.Text) is { Refusal: null, Value.Element: null } ? 0 : DefaultStateCost
                        ),
                        ReadRules(csv, csv.Get(row, "rules"))
                    )
                    .TryGet(out var part, out var refusal)
            )
            {
                csv.Report(TableFault.BadSymbol, cell, $"{cell.Text.Quoted()} is not an ion. {refusal.Message}");
                continue;
            }

            var ion = new NamedPart(
                part,
                named.IsEmpty ? DefaultMember(part, builtIn) : named.Text,
                builtIn && part.Element is not null && !csv.Get(row, "usual").IsEmpty
            );
            var place = named.IsEmpty ? cell : named;
            if (
                csv.IsFirst(keys, part.Key, cell)
                && (
                    part.Has(SplitRules.Artefact)
                    || (builtIn && part.Element is not null)
                    || IsFreeName(csv, members, ion.Member, place, className, "Catalogue")
                )
            )
            {
                ions.Add(ion);
            }
        }

        return ions;
    }

    /// <summary>Reports a name that is no identifier or is taken.</summary>
    public static bool IsFreeName(
        CsvTable csv,
        Dictionary<string, Cell> taken,
        string name,
        Cell cell,
        params string[] reserved
    )
    {
        if (
            !SyntaxFacts.IsValidIdentifier(name)
            || reserved.Contains(name)
            || name is "Parts" or "Equals" or "ToString" or "GetHashCode" or "GetType" or "ReferenceEquals"
        )
        {
            csv.Report(
                TableFault.BadCell,
                cell,
                $"{name.Quoted()} cannot name a member of this class; choose another name"
            );
            return false;
        }

        return csv.IsFirst(taken, name, cell);
    }

    // An element's own states are members of it. A user's cannot be, or two static imports would both offer Fe.
    private static string DefaultMember(Part ion, bool builtIn) =>
        ion.Element is null
            ? new([.. ion.Symbol.TakeWhile(c => c is not ('+' or '-')).Where(char.IsLetterOrDigit)])
            : ion.Element.Symbol
                + (builtIn ? "." : "")
                + (ion.Valence < 0 ? "Minus" : "")
                + (Numerals.ElementAtOrDefault(Math.Abs(ion.Valence)) ?? $"Of{Math.Abs(ion.Valence).Text()}");

    private static int ReadCost(CsvTable csv, Cell[] row, int otherwise)
    {
        var cost = csv.Number(row, "cost");
        if (!double.IsNaN(cost) && (cost is < 0 or > 100 || !Limits.IsWhole(cost)))
        {
            csv.Report(TableFault.BadCell, csv.Get(row, "cost"), "A cost is a whole number from 0 to 100");
        }

        return cost is >= 0 and <= 100 ? (int)cost : otherwise;
    }

    private static SplitRules ReadRules(CsvTable csv, Cell cell)
    {
        var rules = SplitRules.None;
        foreach (var word in cell.Text.Split([' '], StringSplitOptions.RemoveEmptyEntries))
        {
            if (!word.All(char.IsLetter) || !Enum.TryParse<SplitRules>(word, ignoreCase: true, out var rule))
            {
                csv.Report(
                    TableFault.BadCell,
                    cell,
                    $"{word.Quoted()} is no rule; use {Enum.GetNames(typeof(SplitRules)).Skip(1).Select(name => name.ToLowerInvariant()).Listed("or")}"
                );
                continue;
            }

            rules |= rule;
        }

        return rules;
    }
}

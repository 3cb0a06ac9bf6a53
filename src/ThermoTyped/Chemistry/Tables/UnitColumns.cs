using System.Text.RegularExpressions;

namespace ThermoTyped.Chemistry;

/// <summary>
/// Finds the columns whose headers state a unit, as in <c>entry_enthalpy (kJ/kg)</c>, and those that only look like one
/// of a table's own.
/// </summary>
internal sealed class UnitColumns
{
    private static readonly Regex NameAndUnit = new(@"^(?<name>[^(\[]+)[(\[](?<unit>.+)[)\]]$");

    private readonly Dictionary<string, Unit> _units = [];

    /// <param name="csv">Each such column is bound to its plain name in this.</param>
    /// <param name="known">The table's own columns, each with its dimension if it can have a unit.</param>
    public UnitColumns(CsvTable csv, IReadOnlyDictionary<string, Dimension?> known)
    {
        var others = csv.Header.Where(cell =>
            !known.Keys.Contains(CsvTable.Underscored(cell.Text), StringComparer.OrdinalIgnoreCase)
        );
        foreach (var header in others)
        {
            var lacking = known.Keys.Where(column => !csv.Has(column)).ToList();
            var written = NameAndUnit.Match(Typography.Plain(header.Text));
            var name = Letters(written.Success ? written.Groups["name"].Value : header.Text);
            var named = lacking.Find(column =>
                name == Letters(column) || (written.Success && name + "k" == Letters(column))
            );
            if (written.Success && named is not null && known[named]?.Find(written.Groups["unit"].Value) is { } unit)
            {
                csv.Bind(named, header);
                _units[named] = unit;
            }
            else if (written.Success && named is not null && known[named] is { } dimension)
            {
                Unread.Add(
                    (
                        header,
                        $"The column {header.Text.Quoted()} is not read, since its unit is none of {dimension.UsualUnits}."
                    )
                );
            }
            else if ((named ?? Nearest(name, lacking)) is { } meant)
            {
                Unread.Add((header, $"The column {header.Text.Quoted()} is not read. Is it meant to be {meant}?"));
            }
        }
    }

    /// <summary>The headers that were probably meant to be read, each with a sentence that says why it is not.</summary>
    public List<(Cell Header, string Text)> Unread { get; } = [];

    /// <summary>The name in a header, without its unit.</summary>
    public static string NameIn(string header) => CsvTable.Underscored(Typography.Plain(header).Split('(', '[')[0]);

    public static bool HasUnit(string header) => NameAndUnit.IsMatch(Typography.Plain(header));

    /// <summary>Null unless the column's header states one.</summary>
    public Unit? UnitOf(string column) => _units.TryGetValue(column, out var unit) ? unit : null;

    private static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    // A short name is near too many other words: "date" is no slip for "state".
    private static string? Nearest(string name, List<string> columns)
    {
        const int Shortest = 6;
        var nearest = name.Length < Shortest ? null : Spelling.Nearest(name, columns.Select(Letters));
        return columns.Find(column => Letters(column) == nearest);
    }
}

using Microsoft.CodeAnalysis.CSharp;
using ThermoTyped.Chemistry;

namespace ThermoTyped.Generators;

/// <summary>The names of one generated class's members.</summary>
internal sealed class MemberNames(CsvTable csv, params string[] reserved)
{
    private static readonly string[] InEveryClass =
    [
        "Parts",
        "Equals",
        "ToString",
        "GetHashCode",
        "GetType",
        "ReferenceEquals",
    ];

    private readonly Dictionary<string, Cell> _taken = [];

    /// <summary>False, with a report at the cell, for a name that is no identifier or is taken.</summary>
    public bool TryTake(string name, Cell cell)
    {
        if (!SyntaxFacts.IsValidIdentifier(name) || reserved.Contains(name) || InEveryClass.Contains(name))
        {
            csv.Report(
                TableFault.BadCell,
                cell,
                $"{name.Quoted()} cannot name a member of this class; choose another name"
            );
            return false;
        }

        return csv.IsFirst(_taken, name, cell);
    }
}

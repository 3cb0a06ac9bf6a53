namespace ThermoTyped.Queries;

/// <summary>The row under a header that gives its columns' units.</summary>
internal static class UnitsRow
{
    private static readonly string[] Fillers = ["", "unit", "units"];

    /// <summary>The names with their units, as in "T (°C)". Null if the row is one of data.</summary>
    public static string[]? Join(string[] names, Row row, IEnumerable<ColumnChoice> choices)
    {
        var units = names.Select((name, column) => UnitIn(row[column], name)).ToArray();
        var columns = Enumerable.Range(0, names.Length).Where(column => units[column].Length > 0).ToList();

        // K and C are formulas too.
        var namesCompound =
            columns.Exists(column => HoldsCompounds(names[column], choices))
            || (columns is [var only] && CompoundHeaders.IsLabel(names[only]));
        var hasNumber = columns.Exists(column =>
            NumberText.Split(units[column]).Digits.Any(char.IsAsciiDigit)
            && !units[column].StartsWith("1/", StringComparison.Ordinal)
        );
        var hasUnit = columns.Exists(column =>
            Units.IsAnyKnown(Field.BareUnit(units[column]))
            || ShareHeader.Read(units[column]) is { Name: "", Basis: not "" }
            || Field.All.Any(field => field.UnitIn(names[column], withSynonyms: true) is not null)
        );
        var hasOnlyDashes = row.Cells.All(cell => cell.Trim() is "" or "-" or "–");
        if (namesCompound || hasNumber || !(hasUnit || hasOnlyDashes) || row.Kinds.Contains(CellKind.Uncalculated))
        {
            return null;
        }

        return [.. names.Select((name, column) => units[column].Length == 0 ? name : $"{name} ({units[column]})")];
    }

    private static bool HoldsCompounds(string name, IEnumerable<ColumnChoice> choices) =>
        CompoundHeaders.IsUsual(name)
        || CompoundHeaders.IsSynonym(name)
        || choices.Any(choice => CompoundHeaders.IsUsual(choice.Field) && choice.Names(name));

    /// <summary>
    /// The unit in a cell. It is empty for a dash, for a name that is merged over both rows, and for a unit that the
    /// name has already.
    /// </summary>
    private static string UnitIn(string cell, string name)
    {
        var unit = cell is ['(', .. var round, ')'] ? round : (cell is ['[', .. var square, ']'] ? square : cell);
        var isSaid =
            cell == name
            || name.EndsWith($"({unit})", StringComparison.Ordinal)
            || name.EndsWith($"[{unit}]", StringComparison.Ordinal);
        var isFiller = Fillers.Contains(Names.Letters(unit)) && !unit.Any(c => c > '~' && char.IsLetter(c));
        return isSaid || isFiller ? "" : unit.Trim();
    }
}

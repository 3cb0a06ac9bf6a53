namespace ThermoTyped.Queries;

/// <summary>The columns of a sheet that has one for each component of its mixtures, as an oxide analysis does.</summary>
internal sealed class ComponentColumns(
    List<(int Index, string Header, ShareHeader Component)> columns,
    DecimalMark mark
)
{
    // Shares that add up to less are fractions, and not percentages.
    private const double LargestSumOfFractions = 1.5;

    // These are formulas too.
    private static readonly string[] Numberings = ["no", "id", "sn"];
    private static readonly string[] WordsForRest = ["bal", "balance", "rest", "rem", "remainder"];

    /// <summary>Null unless at least two columns are headed by a substance, or named for one by the user.</summary>
    public static ComponentColumns? Find(Header header, SheetSettings settings, DecimalMark mark)
    {
        var columns = new List<(int Index, string Header, ShareHeader Component)>();
        foreach (var (index, text) in header.Cells.Index())
        {
            var read = ShareHeader.Read(text);
            if (header.ChosenFor(index) is { } choice)
            {
                columns.AddRange(choice.IsComponent ? [(index, text, read with { Name = choice.Field })] : []);
            }
            else if (!header.IsUsed(index) && IsComponent(read.Name, settings.Catalogue))
            {
                columns.Add((index, text, read));
            }
        }

        if (columns.Count < 2)
        {
            return null;
        }

        columns.ForEach(column => header.Use(column.Index, $"the share of {column.Component.Name}"));
        return new(columns, mark);
    }

    /// <summary>The row as the text of a mixture, and whether its shares make up a whole. Null if it has none.</summary>
    /// <exception cref="RowException">A share is no number.</exception>
    public (string Text, bool IsWhole)? Read(Row row)
    {
        if (columns.TrueForAll(column => row[column.Index].Length == 0))
        {
            return null;
        }

        var stated = columns.ConvertAll(column => ShareIn(row, column.Index, column.Header));
        var sum = stated.Sum() ?? 0;
        var rests = stated.Count(share => share is null);
        if (rests > 1)
        {
            throw new RowException(RowError.Refused(row.Line, "Only one component can be the balance."));
        }

        // Beside a balance, 0.8 is the percent of carbon in a steel.
        var scale = sum < LargestSumOfFractions && rests == 0 ? 100 : 1;
        var percentages = stated.ConvertAll(share => scale * share ?? (100 - sum));
        var parts = columns.Zip(percentages, (column, share) =>
            $"{column.Component.Name}:{share.Text("0.############")}"
        );
        var bases = columns.Select(column => column.Component.Suffix(inPercent: true)).Distinct();
        return ($"{string.Join(" + ", parts)} {string.Join(" ", bases)}", percentages.Sum() is > 90 and < 110);
    }

    private static bool IsComponent(string name, Catalogue? ions) =>
        name.Length > 0
        && !Numberings.Contains(name.TrimEnd('.'), StringComparer.OrdinalIgnoreCase)
        && !Field.All.Any(field => field.UnitIn(name, withSynonyms: true) is not null)
        && Substance.TryParse(name, out var substance, out _, catalogue: ions)
        && substance.InputError is null
        && !substance.ReadingWarnings.Any(warning => warning.Weight > WarningWeight.Note);

    /// <summary>Null for the component that makes up the rest.</summary>
    private double? ShareIn(Row row, int column, string header)
    {
        var text = row[column].TrimEnd('%', ' ');
        if (WordsForRest.Contains(Names.Letters(text)))
        {
            return null;
        }

        return text is "" or "-" or "–" or "—"
            ? 0
            : CellReading.Read(row, column, header, mark, known => Units.None.Read(text, mark: known));
    }
}

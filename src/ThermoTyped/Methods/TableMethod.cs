namespace ThermoTyped;

/// <summary>
/// What the methods over a table in a paper's form share: the check of coverage, the split that is summed, and the
/// rows' warnings.
/// </summary>
/// <param name="tableName">As messages give it.</param>
/// <param name="isBuiltIn">Whether it is the paper's own table, to which the paper's errors apply.</param>
/// <param name="properties">What the table has values for.</param>
internal abstract class TableMethod(string tableName, bool isBuiltIn, params Property[] properties)
    : Method(isBuiltIn ? tableName.ToLowerInvariant() : tableName, properties)
{
    protected bool IsBuiltIn => isBuiltIn;

    internal override ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.Of(Table(property)) ?? (isBuiltIn ? base.Errors(property, substance) : null);

    internal override string Split(Property property, Substance substance) =>
        substance.Parts is { } terms ? Write(RowsSummed(Table(property), terms)) : substance.Split;

    protected abstract ICoefficients Table(Property property);

    /// <summary>The substance's salt, if it is one and the table has all its ions.</summary>
    protected Result<Salt> CoveredSalt(Property property, Substance substance)
    {
        if (substance.IsOrganic)
        {
            return new Refusal(RefusalKind.NotCovered, $"{tableName} is for salts, not for organic molecules.");
        }

        if (substance.Salt is not { } salt)
        {
            return substance.NoSplit!;
        }

        return Lookup.Missing(Table(property), salt.Parts, property.Label) is { } missing ? missing : salt;
    }

    /// <summary>A value with its breakdown and the warnings of the rows behind it.</summary>
    protected Answer Describe(
        Property property,
        PartCount[] terms,
        double value,
        Func<ulong, double> valueOfRow,
        string publishedError
    )
    {
        var table = Table(property);
        var rows = RowsSummed(table, terms);
        var warnings = new List<Warning>();
        foreach (var row in rows)
        {
            if (Lookup.Warning(table, row.Key) is { } fault)
            {
                warnings.Add(new(WarningKind.DoubtfulRow, $"{tableName}'s row for {row.Symbol} {fault}."));
            }
        }

        var breakdown = rows.Select(row => new Contribution(row.Symbol, row.Count, row.Count * valueOfRow(row.Key)));
        if (table.Constant != 0)
        {
            breakdown = breakdown.Append(new("constant", 1, table.Constant));
        }

        return new(value, Write(rows), breakdown)
        {
            Warnings = [.. warnings],
            Risk = new() { Sparseness = warnings.Count > 0 ? 1 : 0 },
            Accuracy = isBuiltIn ? $"published: {publishedError}" : "",
        };
    }

    private static string Write(List<CountedRow> rows) =>
        string.Join(" ", rows.Select(row => $"{row.Symbol}:{row.Count.Exact()}"));

    private static List<CountedRow> RowsSummed(ICoefficients table, PartCount[] terms)
    {
        var rows = terms
            .SelectMany(term => RowsOf(table, term))
            .GroupBy(row => row.Key)
            .Select(same => same.First() with { Count = Limits.Tidy(same.Sum(row => row.Count)) });
        return terms is [{ Part.IsGroup: true }, ..]
            ? [.. rows]
            : [.. rows.OrderBy(row => PartCounts.PlaceInSalt(Keys.Valence(row.Key)))];
    }

    // A row that is a sum of others is shown as those if they keep its charge, as Si+4 and O-2 do a silicate's.
    // Peroxide counted as two oxides is only arithmetic, and is shown as peroxide.
    private static IEnumerable<CountedRow> RowsOf(ICoefficients table, PartCount term)
    {
        var (part, count) = term;
        var sum = table.Info.Find(part.Key)?.SumOf ?? [];
        var keepsCharge = part.IsGroup || sum.Sum(row => row.Count * Keys.Valence(row.Key)) == part.Valence;
        return sum.Length > 0 && keepsCharge
            ? sum.Select(row => new CountedRow(row.Symbol, row.Key, row.Count * count))
            : [new(part.Symbol, part.Key, count)];
    }

    private sealed record CountedRow(string Symbol, ulong Key, double Count);
}

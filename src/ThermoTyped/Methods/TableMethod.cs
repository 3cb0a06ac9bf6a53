namespace ThermoTyped;

/// <summary>What the estimate layer adds to a table in a paper's form: coverage, the split that is summed, and the rows' warnings.</summary>
internal abstract class TableMethod(ICoefficients named, params Property[] properties)
    : Method(NameOf(named), properties)
{
    internal override ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.From(Table(property).Info.Errors) ?? (IsBuiltIn(named) ? base.Errors(property, substance) : null);

    internal override string Split(Property property, Substance substance) =>
        (substance.Salt?.Parts ?? substance.Molecule?.Parts) is { } terms
            ? Write(Summed(Table(property), terms))
            : substance.Split;

    protected virtual ICoefficients Table(Property property) => named;

    protected Result<Salt> Covered(Property property, Substance substance) =>
        substance.Salt is not { } salt
            ? substance.IsOrganic
                ? new Refusal(RefusalKind.NotCovered, $"{named.Info.Name} is for salts, not for organic molecules.")
                : substance.NoSplit!
            : Lookup.Missing(Table(property), salt.Parts, property.Label) is { } missing
                ? missing
                : salt;

    protected Answer Describe(
        Property property,
        PartCount[] terms,
        double value,
        Func<ulong, double> valueOf,
        string published
    )
    {
        var table = Table(property);
        var summed = Summed(table, terms);
        var doubts = summed
            .Select(term =>
                table.Info.Find(term.Key) is { Warning.Length: > 0 } row
                    ? $"{table.Info.Name}'s row for {term.Symbol} {row.Warning}."
                    : null
            )
            .OfType<string>()
            .ToArray();
        var breakdown = summed.Select(term => new Contribution(
            term.Symbol,
            term.Count,
            term.Count * valueOf(term.Key)
        ));
        return new(
            value,
            Write(summed),
            table.Constant == 0 ? breakdown : breakdown.Append(new("constant", 1, table.Constant))
        )
        {
            Warnings = doubts,
            Risk = new(doubts.Length > 0 ? 1 : 0, 0, false),
            Accuracy = IsBuiltIn(table) ? $"published: {published}" : "",
        };
    }

    private static bool IsBuiltIn(ICoefficients table) =>
        table is Mostafa.SolidTable or Williams.FusionTable or Williams.MeltTable or Missenard.LiquidTable;

    private static string NameOf(ICoefficients table) =>
        IsBuiltIn(table) ? table.Info.Name.ToLowerInvariant() : table.Info.Name;

    private static string Write(List<(string Symbol, ulong Key, double Count)> terms) =>
        string.Join(" ", terms.Select(term => $"{term.Symbol}:{term.Count.Exact()}"));

    // A sum that keeps the charge is a true split and is shown as one. Peroxide counted as two oxides is only arithmetic, and is not.
    private static List<(string Symbol, ulong Key, double Count)> Summed(ICoefficients table, PartCount[] terms) =>
        [
            .. from term in terms
            let sum = table.Info.Find(term.Part.Key)?.SumOf
            from part in sum is { Length: > 0 }
            && (
                term.Part.Pattern is not null
                || sum.Sum(part => part.Count * Keys.Valence(part.Key)) == term.Part.Valence
            )
                ? sum
                : [(term.Part.Symbol, term.Part.Key, 1)]
            group (part.Symbol, Count: part.Count * term.Count) by part.Key into same
            orderby terms[0].Part.Pattern is not null
                ? 0
                : Keys.Valence(same.Key) switch
                {
                    > 0 => 0,
                    < 0 => 1,
                    _ => 2,
                }
            select (same.First().Symbol, same.Key, Limits.Tidy(same.Sum(part => part.Count))),
        ];
}

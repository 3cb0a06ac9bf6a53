using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>What the estimate layer adds to a table in a paper's form: coverage, the split that is summed, and the rows' warnings.</summary>
internal abstract class TableMethod(ICoefficients named, params Property[] properties) : Method(NameOf(named), properties)
{
    internal override ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.From(Table(property).Info.Errors) ?? (IsBuiltIn(named) ? base.Errors(property, substance) : null);

    internal override string Split(Property property, Substance substance) =>
        (substance.Salt?.Parts ?? substance.Molecule?.Parts) is { } terms ? Write(Summed(Table(property), terms)) : substance.Split;

    protected virtual ICoefficients Table(Property property) => named;

    protected Result<Salt> Covered(Property property, Substance substance) => substance.Salt is not { } salt
        ? substance.IsOrganic ? new Refusal(RefusalKind.NotCovered, $"{named.Info.Name} is for salts, not for organic molecules.") : substance.NoSplit!
        : Lookup.Missing(Table(property), salt.Parts, property.Label) is { } missing ? missing : salt;

    protected Answer Describe(Property property, PartCount[] terms, double value, Func<ulong, double> valueOf, string published)
    {
        var table = Table(property);
        var summed = Summed(table, terms);
        var doubts = summed.Select(term => table.Info.Find(term.Key) is { Warning.Length: > 0 } row ? $"{table.Info.Name}'s row for {term.Symbol} {row.Warning}." : null).OfType<string>().ToArray();
        var breakdown = summed.Select(term => new Contribution(term.Symbol, term.Count, term.Count * valueOf(term.Key)));
        return new(value, Write(summed), table.Constant == 0 ? breakdown : breakdown.Append(new("constant", 1, table.Constant)))
        {
            Warnings = doubts,
            Risk = new(doubts.Length > 0 ? 1 : 0, 0, false),
            Accuracy = IsBuiltIn(table) ? $"published: {published}" : "",
        };
    }

    private static bool IsBuiltIn(ICoefficients table) => table is Mostafa.SolidTable or Williams.FusionTable or Williams.MeltTable or Missenard.LiquidTable;

    private static string NameOf(ICoefficients table) => IsBuiltIn(table) ? table.Info.Name.ToLowerInvariant() : table.Info.Name;

    private static string Write(List<(string Symbol, ulong Key, double Count)> terms) => string.Join(" ", terms.Select(term => $"{term.Symbol}:{term.Count.Exact()}"));

    // A sum that keeps the charge is a true split and is shown as one. Peroxide counted as two oxides is only arithmetic, and is not.
    private static List<(string Symbol, ulong Key, double Count)> Summed(ICoefficients table, PartCount[] terms) =>
    [
        .. from term in terms
           let sum = table.Info.Find(term.Part.Key)?.SumOf
           from part in sum is { Length: > 0 } && (term.Part.Pattern is not null || sum.Sum(part => part.Count * Keys.Valence(part.Key)) == term.Part.Valence) ? sum : [(term.Part.Symbol, term.Part.Key, 1)]
           group (part.Symbol, Count: part.Count * term.Count) by part.Key into same
           orderby terms[0].Part.Pattern is not null ? 0 : Keys.Valence(same.Key) switch { > 0 => 0, < 0 => 1, _ => 2 }
           select (same.First().Symbol, same.Key, Limits.Tidy(same.Sum(part => part.Count))),
    ];
}

internal sealed class SolidMethod(ICoefficients table) : TableMethod(table, Property.SolidHeatCapacity)
{
    private const double DoubtfulAbove = 1000;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) => Admitted(substance).Then<Answer>(salt =>
    {
        var (rows, kelvin) = (Table(property), conditions.Temperature.Kelvin);
        if (SolidModel.HeatCapacity(rows, salt, conditions.Temperature, conditions.Extrapolate, out var cp) is { } refusal)
        {
            return refusal;
        }

        var terms = salt.Parts.Aggregate(default(Polynomial), (sum, term) => sum + (term.Count * Terms(term.Part.Key)));
        var answer = Describe(property, salt.Parts, cp.JoulesPerMoleKelvin, key => Terms(key).HeatCapacity(kelvin), "3.18 % mean error of fit at 298 K");
        return SolidChecks.Warn(answer with { Risk = answer.Risk with { Kelvin = kelvin } }, terms, kelvin, substance, rows)
            .WarnIf(kelvin > DoubtfulAbove && rows is Mostafa.SolidTable, "Above 1000 K Mostafa's curves often drift far from measurements.");
    });

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Admitted(substance).Then<Segment[]>(salt => SolidModel.Curve(Table(property), salt, extrapolate, out var curve) is { } refusal ? refusal : new[] { curve.Segment });

    private Polynomial Terms(ulong key) => Lookup.Row(Table(Property.SolidHeatCapacity), key) is var row ? SolidModel.InSi(row[0], row[1], row[2], row[3]) : default;

    private Result<Salt> Admitted(Substance substance) =>
        Covered(Property.SolidHeatCapacity, substance).Then<Salt>(salt => SolidModel.CheckClass(Table(Property.SolidHeatCapacity), salt.Parts) is { } excluded ? excluded : salt);
}

internal sealed class MeltingMethod(ICoefficients fusion, ICoefficients melt)
    : TableMethod(melt, [.. new Property?[] { fusion.Keys.IsEmpty ? null : Property.FusionEntropy, melt.Keys.IsEmpty ? null : Property.LiquidHeatCapacity }.OfType<Property>()])
{
    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) => Covered(property, substance).Then<Answer>(salt =>
    {
        var table = Table(property);
        return MeltingModel.Total(table, salt, table == fusion, out var value) is { } refusal ? refusal : Describe(property, salt.Parts, value, key => Lookup.Row(table, key)[0],
            table == fusion ? "6.66 J/(mol K) mean error of fit in the entropy, 15 % on six other compounds" : "6.03 % mean error of fit");
    });

    protected override ICoefficients Table(Property property) => property == Property.LiquidHeatCapacity ? base.Table(property) : fusion;
}

internal sealed class OrganicLiquidMethod(ICoefficients table) : TableMethod(table, Property.LiquidHeatCapacity)
{
    private ICoefficients Rows => Table(Property.LiquidHeatCapacity);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) => Admitted(substance).Then<Answer>(molecule =>
        OrganicLiquidModel.HeatCapacity(Rows, molecule, conditions.Temperature, conditions.CriticalTemperature, out var cp) is { } refusal ? refusal
        : Describe(property, molecule.Parts, cp.JoulesPerMoleKelvin, key => OrganicLiquidModel.Value(Rows, key, conditions.Temperature.Kelvin), "under 5 % mean error on ten compounds"));

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Admitted(substance).Then(molecule => OrganicLiquidModel.Points(Rows, molecule)).Select<Segment[]>(points =>
        [
            .. points.Zip(points.Skip(1), (cold, hot) => (hot.Cp - cold.Cp) / (hot.Kelvin - cold.Kelvin) is var slope
                ? new Segment(new(cold.Cp - (slope * cold.Kelvin), slope, 0, 0), null, cold.Kelvin, hot.Kelvin) : default),
        ]);

    private Result<Molecule> Admitted(Substance substance) => substance.Molecule is not { } molecule
        ? substance.IsOrganic ? substance.NoSplit! : new Refusal(RefusalKind.NotCovered, $"{Rows.Info.Name} is for organic molecules, given as SMILES or groups.")
        : Lookup.Missing(Rows, molecule.Parts, Property.LiquidHeatCapacity.Label, group => group.Describe() + Places(substance, group)) is { } missing ? missing : molecule;

    private static string Places(Substance substance, Part group) =>
        substance.Matches.Where(match => match.Group == group).Take(8).Select(match => (match.Position + 1).Text()).ToList() is { Count: > 0 } places
            ? $" at position{(places.Count > 1 ? "s" : "")} {string.Join(", ", places)}" : "";
}

/// <summary>Signs that an estimated solid's curve has left physics behind.</summary>
internal static class SolidChecks
{
    private const double RunawayPerAtom = 2 * 3 * Physics.GasConstant;

    public static string Extrapolated(ICoefficients table) => $"This is an extrapolation beyond {table.MinKelvin.Text()} to {table.MaxKelvin.Text()} K.";

    public static Answer Warn(Answer answer, Polynomial terms, double kelvin, Substance substance, ICoefficients table) => answer
        .WarnIf(kelvin < table.MinKelvin || kelvin > table.MaxKelvin, Extrapolated(table))
        .WarnIf(answer.Value > RunawayPerAtom * substance.Composition.Total, "The curve runs away: Cp is over twice 3R per atom here.")
        .WarnIf(-terms.At<SlopeFormula<Scalar>>(kelvin) * kelvin > 0.05 * answer.Value, "The curve falls on heating here, which a real solid's does not.");
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Regularised tables in the estimate layer. A term with no row takes its prior mean, zero, and widens the interval.</summary>
internal sealed class FittedMethod(string name, ICoefficients[] tables) : Method(name, [.. tables.Select(table => FormOf(table).Property).Distinct()])
{
    private const int FewCompounds = 2;

    private readonly Dictionary<FittedForm, ICoefficients> _tables = tables.ToDictionary(FormOf);

    public static FittedMethod BuiltIn() => new("fitted",
    [
        default(FittedSolidCp.FittedTable), default(FittedLiquidCp.FittedTable), default(FittedFusionEntropy.FittedTable), default(FittedSolidEntropy.FittedTable),
        default(FittedFormationEnthalpy.FittedTable), default(FittedOrganicSolidCp.FittedTable), default(FittedOrganicLiquidCp.FittedTable),
    ]);

    internal override ErrorModel? Errors(Property property, Substance substance) => ErrorModel.From(_tables.GetValueOrDefault(new(property, substance.IsOrganic))?.Info.Errors);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) => Find(property, substance).Then<Answer>(found =>
    {
        var (form, table, rows, sum) = found;
        var kelvin = conditions.Temperature.Kelvin;
        var outside = form.VariesWithTemperature && !Physics.IsWithin(kelvin, table.MinKelvin - 1e-8, table.MaxKelvin + 1e-8);
        if (outside && !conditions.Extrapolate)
        {
            return Physics.OutOfRange(kelvin, table.MinKelvin, table.MaxKelvin, $"the {Name} table", SolidModel.AskToExtrapolate);
        }

        if (property == Property.LiquidHeatCapacity && form.IsOrganic && OrganicLiquidModel.CheckReduced(conditions.Temperature, conditions.CriticalTemperature) is { } tooHot)
        {
            return tooHot;
        }

        var value = form.Value(sum, kelvin, substance);
        var breakdown = form.IsLogarithmic ? [new(substance.Name, 1, value)]
            : rows.Where(row => row.Compounds > 0).Select(row => new Contribution(row.Term.Name, row.Term.Amount, row.Term.Amount * form.Value(row.Values, kelvin, substance)));
        var answer = new Answer(value, substance.Split, breakdown) { Risk = form.Risk(substance, FittedForm.Sparseness(rows.Select(row => (row.Term, row.Compounds))), kelvin) }
            .Warn(Doubts(rows, substance))
            .WarnIf(property == Property.FormationEnthalpy, "This formation enthalpy is too rough for equilibria; use a measured one for those.");
        return property == Property.SolidHeatCapacity
            ? SolidChecks.Warn(answer, sum, kelvin, substance, table)
            : answer.WarnIf(outside, SolidChecks.Extrapolated(table));
    });

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) => Find(property, substance).Then(found =>
        !found.Form.VariesWithTemperature ? base.Curve(property, substance, extrapolate)
        : HeatCapacityCurve.Estimated(found.Sum, found.Table.MinKelvin, found.Table.MaxKelvin, extrapolate, substance.MolarMass).Select<Segment[]>(curve => [curve.Segment]));

    private static FittedForm FormOf(ICoefficients table) => FittedForm.Named(table.Info.Property!);

    private static IEnumerable<string> Doubts(Row[] rows, Substance substance)
    {
        var thin = rows.Where(row => row.Term.IsPiece && row.Compounds <= FewCompounds).ToList();
        if (Names(thin.Where(row => row.Compounds == 0 && row.Term.Kind is "element" or "group")) is { Length: > 0 } unknown)
        {
            yield return $"This is a guess: no compound in the fit has {unknown}.";
        }
        else if (thin.Count > 0)
        {
            yield return $"At most two compounds in the fit have {Names(thin)}, so the estimate leans on similar ones.";
        }

        if (substance is { IsOrganic: false, Salt: null })
        {
            yield return "There is no ionic split, so this is estimated from the atoms alone.";
        }

        static string Names(IEnumerable<Row> rows) => rows.Select(row => row.Term.Name.Split(' ')[1]).Distinct().Listed("or");
    }

    private Result<(FittedForm Form, ICoefficients Table, Row[] Rows, Polynomial Sum)> Find(Property property, Substance substance)
    {
        var form = new FittedForm(property, substance.IsOrganic);
        if (!_tables.TryGetValue(form, out var table))
        {
            return new Refusal(RefusalKind.NotCovered, $"The method {Name} has no {property.Label} for {(form.IsOrganic ? "organic" : "inorganic")} compounds.");
        }

        return form.Terms(substance).Select(terms =>
        {
            var rows = Array.ConvertAll(terms, term => Lookup.Row(table, term.Key) is [_, _, _, var compounds] row ? new Row(term, FittedForm.Row(row), compounds) : new(term, default, 0));
            return (form, table, rows, rows.Aggregate(default(Polynomial), (sum, row) => sum + (row.Term.Amount * row.Values)));
        });
    }

    private readonly record struct Row(Term Term, Polynomial Values, double Compounds);
}

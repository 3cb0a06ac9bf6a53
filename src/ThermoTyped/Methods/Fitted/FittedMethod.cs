namespace ThermoTyped;

/// <summary>Regularised tables in the estimate layer. A term with no row takes its prior mean, zero, and widens the interval.</summary>
internal sealed class FittedMethod(string name, ICoefficients[] tables)
    : Method(name, [.. tables.Select(table => FormOf(table).Property).Distinct()])
{
    private readonly Dictionary<FittedForm, ICoefficients> _tables = tables.ToDictionary(FormOf);

    // Only of our own tables is it known what they never saw.
    private bool IsBuiltIn { get; } = tables[0] is FittedSolidCp.FittedTable;

    public static FittedMethod BuiltIn() =>
        new(
            "fitted",
            [
                default(FittedSolidCp.FittedTable),
                default(FittedLiquidCp.FittedTable),
                default(FittedFusionEntropy.FittedTable),
                default(FittedSolidEntropy.FittedTable),
                default(FittedFormationEnthalpy.FittedTable),
                default(FittedOrganicSolidCp.FittedTable),
                default(FittedOrganicLiquidCp.FittedTable),
            ]
        );

    internal override ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.From(_tables.GetValueOrDefault(new(property, substance.IsOrganic))?.Info.Errors);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        Find(property, substance)
            .Then<Answer>(found =>
            {
                var (form, table, sum) = found;
                var kelvin = conditions.Temperature.Kelvin;
                var outside =
                    form.VariesWithTemperature
                    && !Physics.IsWithin(kelvin, table.MinKelvin - 1e-8, table.MaxKelvin + 1e-8);
                if (outside && !conditions.Extrapolate)
                {
                    return Physics.OutOfRange(
                        kelvin,
                        table.MinKelvin,
                        table.MaxKelvin,
                        $"the {Name} table",
                        SolidModel.AskToExtrapolate
                    );
                }

                if (
                    property == Property.LiquidHeatCapacity
                    && form.IsOrganic
                    && OrganicLiquidModel.CheckReduced(conditions.Temperature, conditions.CriticalTemperature)
                        is { } tooHot
                )
                {
                    return tooHot;
                }

                var isElement = substance.Composition.Counts.Length == 1;
                if (isElement && property == Property.FormationEnthalpy)
                {
                    return new Answer(0, substance.Split, []) { Interval = (0, 0) }.Warn(
                        "This is zero by definition, for the element in its reference state."
                    );
                }

                var value = form.Value(sum.Total, kelvin, substance);
                var answer = new Answer(
                    value,
                    substance.Split,
                    form.IsLogarithmic ? [new(substance.Name, 1, value)] : Breakdown(form, table, substance, kelvin)
                )
                {
                    Risk = form.Risk(substance, sum.Sparseness, kelvin),
                }
                    .WarnIf(sum.Doubt.Length > 0, sum.Doubt)
                    .WarnIf(isElement && IsBuiltIn, "This is a guess: the fit saw compounds and no pure element.")
                    .WarnIf(
                        substance is { IsOrganic: false, Salt: null },
                        "There is no ionic split, so this is estimated from the atoms alone."
                    )
                    .WarnIf(
                        property == Property.FormationEnthalpy,
                        "This formation enthalpy is too rough for equilibria; use a measured one for those."
                    );
                return property == Property.SolidHeatCapacity
                    ? SolidChecks.Warn(answer, sum.Total, kelvin, substance, table)
                    : answer.WarnIf(outside, SolidChecks.Extrapolated(table));
            });

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Find(property, substance)
            .Then(found =>
                !found.Form.VariesWithTemperature
                    ? base.Curve(property, substance, extrapolate)
                    : HeatCapacityCurve
                        .Estimated(
                            found.Sum.Total,
                            found.Table.MinKelvin,
                            found.Table.MaxKelvin,
                            extrapolate,
                            substance.MolarMass
                        )
                        .Select<Segment[]>(curve => [curve.Segment])
            );

    private static FittedForm FormOf(ICoefficients table) => FittedForm.Named(table.Info.Property!);

    private static FittedRow Row(ICoefficients table, Term term) =>
        Lookup.Row(table, Keys.OfText(term.Name)) is [_, _, _, var compounds] row
            ? new(term, FittedForm.Row(row), compounds)
            : new(term, default, 0);

    private static IEnumerable<Contribution> Breakdown(
        FittedForm form,
        ICoefficients table,
        Substance substance,
        double kelvin
    )
    {
        foreach (
            var (term, values, _) in form.Terms(substance)
                .Value.Select(term => Row(table, term))
                .Where(row => row.Values != default)
        )
        {
            yield return new(term.Name, term.Amount, term.Amount * form.Value(values, kelvin, substance));
        }
    }

    private Result<(FittedForm Form, ICoefficients Table, FittedSum Sum)> Find(Property property, Substance substance)
    {
        var form = new FittedForm(property, substance.IsOrganic);
        return !_tables.TryGetValue(form, out var table)
                ? new Refusal(
                    RefusalKind.NotCovered,
                    $"The method {Name} has no {property.Label} for {(form.IsOrganic ? "organic" : "inorganic")} compounds."
                )
            : IsBuiltIn && substance is { IsOrganic: false, Salt: null, Composition.LooksOrganic: true }
                ? new Refusal(
                    RefusalKind.NotCovered,
                    "This formula looks organic, and a formula does not fix a structure. Give it as SMILES."
                )
            : substance.LastSum is { } last && last.Table == table ? (form, table, last)
            : form.Terms(substance)
                .Select(terms =>
                    (
                        form,
                        table,
                        substance.LastSum = new(Array.ConvertAll(terms, term => Row(table, term))) { Table = table }
                    )
                );
    }
}

namespace ThermoTyped;

/// <summary>A table in Missenard's form, in the estimate layer.</summary>
internal sealed class OrganicLiquidMethod(ICoefficients table) : TableMethod(table, Property.LiquidHeatCapacity)
{
    private ICoefficients Rows => Table(Property.LiquidHeatCapacity);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        Admitted(substance)
            .Then<Answer>(molecule =>
                OrganicLiquidModel.HeatCapacity(
                    Rows,
                    molecule,
                    conditions.Temperature,
                    conditions.CriticalTemperature,
                    out var cp
                )
                    is { } refusal
                    ? refusal
                    : Describe(
                        property,
                        molecule.Parts,
                        cp.JoulesPerMoleKelvin,
                        key => OrganicLiquidModel.Value(Rows, key, conditions.Temperature.Kelvin),
                        "under 5 % mean error on ten compounds"
                    )
            );

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Admitted(substance)
            .Then(molecule => OrganicLiquidModel.Points(Rows, molecule))
            .Select<Segment[]>(points =>
                [
                    .. points.Zip(points.Skip(1), (cold, hot) =>
                        (hot.Cp - cold.Cp) / (hot.Kelvin - cold.Kelvin) is var slope
                            ? new Segment(
                                new(cold.Cp - (slope * cold.Kelvin), slope, 0, 0),
                                null,
                                cold.Kelvin,
                                hot.Kelvin
                            )
                            : default
                    ),
                ]
            );

    private Result<Molecule> Admitted(Substance substance) =>
        substance.Molecule is not { } molecule
            ? substance.IsOrganic
                ? substance.NoSplit!
                : new Refusal(
                    RefusalKind.NotCovered,
                    $"{Rows.Info.Name} is for organic molecules, given as SMILES or groups."
                )
            : Lookup.Missing(Rows, molecule.Parts, Property.LiquidHeatCapacity.Label, group =>
                group.Describe() + Places(substance, group)
            )
                is { } missing
                ? missing
                : molecule;

    private static string Places(Substance substance, Part group) =>
        substance
            .Matches.Where(match => match.Group == group)
            .Take(8)
            .Select(match => (match.Position + 1).Text())
            .ToList()
            is { Count: > 0 } places
            ? $" at position{(places.Count > 1 ? "s" : "")} {string.Join(", ", places)}"
            : "";
}

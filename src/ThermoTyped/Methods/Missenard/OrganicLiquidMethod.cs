namespace ThermoTyped;

/// <summary>A table in Missenard's form, for the estimator.</summary>
internal sealed class OrganicLiquidMethod(ICoefficients table)
    : TableMethod(table.Info.Name, isBuiltIn: table is Missenard.LiquidTable, Property.LiquidHeatCapacity)
{
    private const string PublishedError = "under 5 % mean error on ten compounds";
    private const int MaxPlacesNamed = 8;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        if (!Admit(substance).TryGet(out var molecule, out var notCovered))
        {
            return notCovered;
        }

        var temperature = conditions.Temperature;
        if (
            OrganicLiquidModel.HeatCapacity(table, molecule, temperature, conditions.CriticalTemperature, out var cp) is
            { } refusal
        )
        {
            return refusal;
        }

        return Describe(
            property,
            molecule.Parts,
            cp.JoulesPerMoleKelvin,
            key => OrganicLiquidModel.Value(table, key, temperature.Kelvin),
            PublishedError
        );
    }

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Admit(substance)
            .Then(molecule => OrganicLiquidModel.Points(table, molecule))
            .Select(points => points.Zip(points.Skip(1), LineBetween).ToArray());

    protected override ICoefficients Table(Property property) => table;

    private static Segment LineBetween((double Kelvin, double Cp) cold, (double Kelvin, double Cp) hot)
    {
        var slope = (hot.Cp - cold.Cp) / (hot.Kelvin - cold.Kelvin);
        return new(new(A: cold.Cp - (slope * cold.Kelvin), B: slope, C: 0, D: 0), null, cold.Kelvin, hot.Kelvin);
    }

    /// <summary>A group's name, and where it stands if the molecule was given as SMILES.</summary>
    private static string DescribeIn(Substance substance, Part group)
    {
        var places = substance
            .Matches.Where(match => match.Group == group)
            .Take(MaxPlacesNamed)
            .Select(match => (match.Position + 1).Text())
            .ToList();
        return places.Count switch
        {
            0 => group.Describe(),
            1 => $"{group.Describe()} at position {places[0]}",
            _ => $"{group.Describe()} at positions {string.Join(", ", places)}",
        };
    }

    private Result<Molecule> Admit(Substance substance)
    {
        if (!substance.IsOrganic)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{table.Info.Name} is for organic molecules, given as SMILES or groups."
            );
        }

        if (substance.Molecule is not { } molecule)
        {
            return substance.NoSplit!;
        }

        var missing = Lookup.Missing(table, molecule.Parts, Property.LiquidHeatCapacity.Label, group =>
            DescribeIn(substance, group)
        );
        return missing is null ? molecule : missing;
    }
}

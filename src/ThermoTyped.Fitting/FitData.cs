namespace ThermoTyped.Fitting;

/// <summary>Measurements that have been checked for a fit, as the property that a table holds.</summary>
internal sealed record FitData(Property Property, Measurement[] Rows)
{
    /// <summary>Enthalpies of melting become entropies.</summary>
    public static Result<FitData> Of(Property measured, IEnumerable<Measurement> measurements)
    {
        ArgumentNullException.ThrowIfNull(measured);
        var data = new FitData(measured, [.. measurements]);
        if (data.FirstFault(row => Check(row, measured)) is { } refusal)
        {
            return refusal;
        }

        if (measured.DerivedFromEntropy is not { } entropy)
        {
            return data;
        }

        return new FitData(
            entropy,
            [.. data.Rows.Select(row => row with { Value = row.Value / row.Conditions.MeltingPoint!.Value.Kelvin })]
        );
    }

    /// <summary>The first refusal that the check gives, with the index of its row as its position.</summary>
    public Refusal? FirstFault(Func<Measurement, Refusal?> check)
    {
        foreach (var (index, row) in Rows.Index())
        {
            if (check(row) is { } fault)
            {
                var subject = row.Substance == Substance.Unspecified ? "" : $"{row.Substance}: ";
                return fault.InContext(subject, index);
            }
        }

        return null;
    }

    private static Refusal? Check(Measurement row, Property property)
    {
        var fault = row.Conditions.Check()
            ?? Physics.CheckInput(row.Weight, "weight")
            ?? row.CheckValue(property)
            ?? Suitability.Check(row.Substance, property);
        if (fault is not null)
        {
            return fault;
        }

        if (row.Substance.IsMixture)
        {
            return new(RefusalKind.NotCovered, "Only pure compounds are fitted.");
        }

        var lacksMeltingPoint = property.DerivedFromEntropy is not null && row.Conditions.MeltingPoint is null;
        return lacksMeltingPoint ? Refusal.Needs("the melting point") : null;
    }
}

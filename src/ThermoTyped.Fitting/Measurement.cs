namespace ThermoTyped.Fitting;

/// <summary>One measured value of a property, in the property's SI unit.</summary>
public sealed record Measurement(Substance Substance, double Value)
{
    /// <summary>The temperature, the melting point and whatever else the property needs.</summary>
    public Conditions Conditions { get; init; } = new();

    /// <summary>How much it counts in a fit, in inverse proportion to its variance.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>For Williams's Model 4: electronegativity times size of the anion, over that of the cation.</summary>
    public double? Ratio { get; init; }

    /// <summary>Any label by which to group errors, such as "oxide".</summary>
    public string Class { get; init; } = "";

    /// <summary>Marks a molecule's second entry, as groups alone, which trains the rows for callers who give no SMILES.</summary>
    internal bool IsUnbondedCopy { get; init; }

    internal double Kelvin => Conditions.Temperature.Kelvin;

    /// <summary>The same for every spelling and multiple of a compound, so that none is on both sides of a cross-validation.</summary>
    internal string Compound =>
        Substance.Molecule is { } molecule
            ? string.Join(
                " ",
                molecule.Parts.Select(term => $"{term.Part.Symbol}:{term.Count.Exact()}").Order(StringComparer.Ordinal)
            )
            : string.Join(
                " ",
                Substance
                    .Composition.Counts.OrderBy(atom => atom.Element)
                    .Select(atom => $"{atom.Element.Text()}:{(atom.Count / Substance.Composition.Total).Text("G6")}")
            );

    /// <summary>Checks measurements for a fit. Enthalpies of melting become entropies, which are what the tables hold.</summary>
    internal static Result<(Property Property, Measurement[] Rows)> ForFitting(
        Property property,
        IEnumerable<Measurement> measurements
    )
    {
        ArgumentNullException.ThrowIfNull(property);
        Measurement[] rows = [.. measurements];
        var melting = property == Property.FusionEnthalpy;
        for (var i = 0; i < rows.Length; i++)
        {
            var row = rows[i];
            var fault = row.Conditions.Check()
                ?? Physics.CheckInput(row.Weight, "weight")
                ?? row.CheckValue(property)
                ?? row.Substance.Check(property)
                ?? (
                    row.Substance.IsMixture ? new(RefusalKind.NotCovered, "Only pure compounds are fitted.")
                    : melting && row.Conditions.MeltingPoint is null ? Conditions.Needs("the melting point")
                    : null
                );
            if (fault is not null)
            {
                return row.Blame(fault, i);
            }

            rows[i] = melting ? row with { Value = row.Value / row.Conditions.MeltingPoint!.Value.Kelvin } : row;
        }

        return (melting ? Property.FusionEntropy : property, rows);
    }

    internal Refusal? CheckValue(Property property) =>
        property.Admits(Value) ? null : Physics.BadInput(Value, "measured value");

    /// <summary>The refusal's position is the index of the measurement.</summary>
    internal Refusal Blame(Refusal refusal, int index) => new(refusal.Kind, $"{Substance}: {refusal.Message}", index);
}

namespace ThermoTyped;

/// <summary>A table in Williams's form, for the estimator. Either of its two columns may be empty.</summary>
internal sealed class MeltingMethod(ICoefficients fusion, ICoefficients melt)
    : TableMethod(melt.Info.Name, isBuiltIn: melt is Williams.MeltTable, [.. Offered(fusion, melt)])
{
    private const string EntropyError = "6.66 J/(mol K) mean error of fit in the entropy, 15 % on six other compounds";
    private const string HeatCapacityError = "6.03 % mean error of fit";

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        if (!CoveredSalt(property, substance).TryGet(out var salt, out var notCovered))
        {
            return notCovered;
        }

        var table = Table(property);
        var isEntropy = table == fusion;
        if (MeltingModel.Total(table, salt, isEntropy, out var value) is { } refusal)
        {
            return refusal;
        }

        return Describe(
            property,
            salt.Parts,
            value,
            key => Lookup.Row(table, key)[0],
            isEntropy ? EntropyError : HeatCapacityError
        );
    }

    protected override ICoefficients Table(Property property) => property.State == StateOfMatter.Liquid ? melt : fusion;

    private static IEnumerable<Property> Offered(ICoefficients fusion, ICoefficients melt)
    {
        if (!fusion.Keys.IsEmpty)
        {
            yield return Property.FusionEntropy;
        }

        if (!melt.Keys.IsEmpty)
        {
            yield return Property.LiquidHeatCapacity;
        }
    }
}

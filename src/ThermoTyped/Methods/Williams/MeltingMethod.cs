namespace ThermoTyped;

/// <summary>A table in Williams's form, in the estimate layer.</summary>
internal sealed class MeltingMethod(ICoefficients fusion, ICoefficients melt)
    : TableMethod(
        melt,
        [
            .. new Property?[]
            {
                fusion.Keys.IsEmpty ? null : Property.FusionEntropy,
                melt.Keys.IsEmpty ? null : Property.LiquidHeatCapacity,
            }.OfType<Property>(),
        ]
    )
{
    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        Covered(property, substance)
            .Then<Answer>(salt =>
            {
                var table = Table(property);
                return MeltingModel.Total(table, salt, table == fusion, out var value) is { } refusal
                    ? refusal
                    : Describe(
                        property,
                        salt.Parts,
                        value,
                        key => Lookup.Row(table, key)[0],
                        table == fusion
                            ? "6.66 J/(mol K) mean error of fit in the entropy, 15 % on six other compounds"
                            : "6.03 % mean error of fit"
                    );
            });

    protected override ICoefficients Table(Property property) =>
        property == Property.LiquidHeatCapacity ? base.Table(property) : fusion;
}

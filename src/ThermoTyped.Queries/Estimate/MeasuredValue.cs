namespace ThermoTyped.Queries;

/// <summary>A value that the user gave, as a report shows it among the others.</summary>
internal sealed record MeasuredValue(string Label, PropertyValue Value)
{
    private static readonly (Field Field, Property Property)[] Measurable =
    [
        (Field.SolidHeatCapacity, Property.SolidHeatCapacity),
        (Field.LiquidHeatCapacity, Property.LiquidHeatCapacity),
        (Field.MeltingPoint, Property.MeltingPoint),
        (Field.FusionEnthalpy, Property.FusionEnthalpy),
        (Field.FormationEnthalpy, Property.FormationEnthalpy),
        (Field.Entropy, Property.SolidEntropy),
        (Field.Density, Property.SolidDensity),
    ];

    /// <summary>A warning that names the likely unit, or null if the value is plausible.</summary>
    public string? Doubt =>
        GivenValue.Doubt(Value.Property, Value.Value, Value.Substance, asksEstimate: !Value.Property.IsDensity);

    /// <summary>Those fields that have a number, which must be in SI and per mole.</summary>
    public static List<MeasuredValue> Of(Substance substance, Func<Field, double?> numberOf) =>
        [
            .. from entry in Measurable
            let number = numberOf(entry.Field)
            where number is not null
            select new MeasuredValue(
                LabelOf(entry.Property),
                new(entry.Property, substance, number.Value, ValueSource.Given)
            ),
        ];

    public static List<MeasuredValue> Of(Substance substance, Conditions conditions)
    {
        var numbers = new Dictionary<Field, double?>
        {
            [Field.SolidHeatCapacity] = conditions.SolidHeatCapacity?.JoulesPerMoleKelvin,
            [Field.LiquidHeatCapacity] = conditions.LiquidHeatCapacity?.JoulesPerMoleKelvin,
            [Field.MeltingPoint] = conditions.MeltingPoint?.Kelvin,
            [Field.FusionEnthalpy] = conditions.FusionEnthalpy?.JoulesPerMole,
        };
        return Of(substance, numbers.GetValueOrDefault);
    }

    private static string LabelOf(Property property) =>
        property == Property.SolidHeatCapacity ? Finding.LabelOf(property, Physics.StandardKelvin) : property.Label;
}

namespace ThermoTyped.Queries;

/// <summary>A value that the user gave, as a report shows it among the others.</summary>
/// <param name="Value">In SI.</param>
/// <param name="Kelvin">Where it was measured, if that is part of its label.</param>
internal sealed record GivenRow(Estimate Value, double? Kelvin)
{
    private static readonly Property[] Shown =
    [
        Property.SolidHeatCapacity,
        Property.LiquidHeatCapacity,
        Property.MeltingPoint,
        Property.FusionEnthalpy,
        Property.FormationEnthalpy,
        Property.SolidEntropy,
        Property.SolidDensity,
        Property.LiquidDensity,
    ];

    public string Label => Finding.LabelOf(Value.Property, Kelvin);

    /// <summary>A warning that names the likely unit, or null if the value is plausible.</summary>
    public Warning? Warning => Plausibility.Check(Value.Property, Value.Value, Value.Substance);

    public static List<GivenRow> Of(GivenData given, Substance substance) =>
        [
            .. from property in Shown
            let number = given[property]
            where number is not null
            let kelvin = property == Property.SolidHeatCapacity ? Physics.StandardKelvin : (double?)null
            select new GivenRow(property.GivenEstimate(number.Value, substance), kelvin),
        ];
}

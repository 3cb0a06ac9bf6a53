namespace ThermoTyped;

// ThermoTyped.Fitting 0.2.0 accepts any later core, and calls internal members of it. Those that nothing else needs any
// more stand here, under the names and signatures that its binary has. tests/package/compatibility runs that binary.

internal sealed partial record Answer
{
    [SuppressMessage("Naming", "CA1707", Justification = "It stands in for the getter of a property.")]
    public (double Low, double High)? get_Interval() => Bounds.AsPair();
}

internal sealed partial record ErrorModel
{
    public (double Low, double High) Interval(Property property, Substance substance, double value, Risk risk) =>
        Bounds(property, substance, value, risk).AsPair()!.Value;
}

public sealed partial record Conditions
{
    internal Conditions For(Substance substance) => SubstanceData.WithStatedMelting(this, substance);
}

public abstract partial class Property
{
    internal Property? MeltingPointTimes => DerivedFromEntropy;
}

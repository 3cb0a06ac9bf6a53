using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A table in Mostafa's form, in the estimate layer.</summary>
internal sealed class SolidMethod(ICoefficients table) : TableMethod(table, Property.SolidHeatCapacity)
{
    private const double DoubtfulAbove = 1000;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        Admitted(substance)
            .Then<Answer>(salt =>
            {
                var (rows, kelvin) = (Table(property), conditions.Temperature.Kelvin);
                if (
                    SolidModel.HeatCapacity(rows, salt, conditions.Temperature, conditions.Extrapolate, out var cp) is
                    { } refusal
                )
                {
                    return refusal;
                }

                var terms = salt.Parts.Aggregate(default(Polynomial), (sum, term) =>
                    sum + (term.Count * Terms(term.Part.Key))
                );
                var answer = Describe(
                    property,
                    salt.Parts,
                    cp.JoulesPerMoleKelvin,
                    key => Terms(key).HeatCapacity(kelvin),
                    "3.18 % mean error of fit at 298 K"
                );
                return SolidChecks
                    .Warn(answer with { Risk = answer.Risk with { Kelvin = kelvin } }, terms, kelvin, substance, rows)
                    .WarnIf(
                        kelvin > DoubtfulAbove && rows is Mostafa.SolidTable,
                        "Above 1000 K Mostafa's curves often drift far from measurements."
                    );
            });

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Admitted(substance)
            .Then<Segment[]>(salt =>
                SolidModel.Curve(Table(property), salt, extrapolate, out var curve) is { } refusal
                    ? refusal
                    : new[] { curve.Segment }
            );

    private Polynomial Terms(ulong key) =>
        Lookup.Row(Table(Property.SolidHeatCapacity), key) is [var a, var b, var c, var d, _]
            ? SolidModel.InSi(a, b, c, d)
            : default;

    private Result<Salt> Admitted(Substance substance) =>
        Covered(Property.SolidHeatCapacity, substance)
            .Then<Salt>(salt =>
                SolidModel.CheckClass(Table(Property.SolidHeatCapacity), salt.Parts) is { } excluded ? excluded : salt
            );
}

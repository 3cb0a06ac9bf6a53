using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A table in Mostafa's form, for the estimator.</summary>
internal sealed class SolidMethod(ICoefficients table)
    : TableMethod(table.Info.Name, isBuiltIn: table is Mostafa.SolidTable, Property.SolidHeatCapacity)
{
    private const double DoubtfulAbove = 1000;
    private const string PublishedError = "3.18 % mean error of fit at 298 K";

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        if (!Admit(substance).TryGet(out var salt, out var notCovered))
        {
            return notCovered;
        }

        if (
            SolidModel.HeatCapacity(table, salt, conditions.Temperature, conditions.Extrapolate, out var cp) is
            { } refusal
        )
        {
            return refusal;
        }

        var kelvin = conditions.Temperature.Kelvin;
        var answer = Describe(
            property,
            salt.Parts,
            cp.JoulesPerMoleKelvin,
            key => TermsOf(key).HeatCapacity(kelvin),
            PublishedError
        );
        var sum = new SolidSum<ICoefficients>(table);
        PartSums.Visit(salt.Parts, ref sum, 1);
        var risky = answer with { Risk = answer.Risk.ForSolidAt(kelvin) };
        var ranged = Extrapolation.Check(
            risky,
            kelvin,
            (table.MinKelvin, table.MaxKelvin),
            property,
            sum.Terms.HeatCapacity
        );
        return SolidChecks
            .Warn(ranged, sum.Terms, kelvin, substance)
            .WarnIf(
                IsBuiltIn && kelvin > DoubtfulAbove,
                WarningKind.RoughEstimate,
                "Above 1000 K Mostafa's curves often drift far from measurements."
            );
    }

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate)
    {
        if (!Admit(substance).TryGet(out var salt, out var notCovered))
        {
            return notCovered;
        }

        return SolidModel.Curve(table, salt, extrapolate, out var curve) is { } refusal
            ? refusal
            : new[] { curve.Segment };
    }

    protected override ICoefficients Table(Property property) => table;

    private Polynomial TermsOf(ulong key) =>
        Lookup.Row(table, key) is [var a, var b, var c, var d, _] ? Polynomial.FromScaled(a, b, c, d) : default;

    private Result<Salt> Admit(Substance substance)
    {
        if (!CoveredSalt(Property.SolidHeatCapacity, substance).TryGet(out var salt, out var refusal))
        {
            return refusal;
        }

        return SolidModel.CheckAnions(table, salt.Parts) is { } excluded ? excluded : salt;
    }
}

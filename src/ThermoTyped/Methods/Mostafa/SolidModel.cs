using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>
/// For generated code: Mostafa's equation over any table. Each call returns null, or the reason why it has no result.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SolidModel
{
    /// <summary>Cp at one temperature.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Refusal? HeatCapacity<TTable, TIons>(
        TTable table,
        TIons salt,
        Temperature temperature,
        bool extrapolate,
        out MolarHeatCapacity result
    )
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var sum = new SolidSum<TTable>(table);
        salt.Visit(ref sum, 1);
        var kelvin = temperature.Kelvin;
        var cp = sum.Terms.HeatCapacity(kelvin);
        result = MolarHeatCapacity.FromJoulesPerMoleKelvin(cp);
        if (!sum.Passes)
        {
            result = default;
            return ExplainSalt(table, salt);
        }

        if (extrapolate)
        {
            if (Physics.IsPositive(kelvin) && Physics.IsPositive(cp))
            {
                return null;
            }
        }
        else if (Physics.IsWithin(kelvin, table.MinKelvin, table.MaxKelvin))
        {
            // For an inline expression the floor is a constant, and usually spares the loop its test of the sign.
            if (sum.Terms.Floor(table.MinKelvin, table.MaxKelvin) > 0 || cp > 0)
            {
                return null;
            }
        }

        result = default;
        return Refusal.NeverNull(ExplainTemperature(table, kelvin, extrapolate, cp));
    }

    /// <summary>Cp as a curve.</summary>
    public static Refusal? Curve<TTable, TIons>(
        TTable table,
        TIons salt,
        bool extrapolate,
        out HeatCapacityCurve result
    )
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var sum = new SolidSum<TTable>(table);
        salt.Visit(ref sum, 1);
        if (!sum.Passes)
        {
            result = default;
            return ExplainSalt(table, salt);
        }

        var mass = default(MassSum);
        salt.Visit(ref mass, 1);
        var curve = HeatCapacityCurve.Estimated(sum.Terms, table.MinKelvin, table.MaxKelvin, extrapolate, mass.Total);
        curve.TryGet(out result, out var refusal);
        return refusal;
    }

    /// <summary>The table for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients table) => new SolidMethod(table);

    /// <summary>Refuses a salt whose every anion holds only beside another, as a plain nitride's does.</summary>
    internal static Refusal? CheckAnions(ICoefficients table, IEnumerable<PartCount> terms)
    {
        var anions = terms.Select(term => term.Part).Where(part => part.Valence < 0).ToList();
        if (anions.Count == 0 || anions.Any(anion => Lookup.Row(table, anion.Key)[SolidShape.RestrictionIndex] == 0))
        {
            return null;
        }

        var first = anions[0];
        return new(
            RefusalKind.NotCovered,
            $"{table.Info.Name} excludes a plain {first.Name}: its {first.Symbol} holds only beside another anion."
        );
    }

    [MethodImpl(NoInlining)]
    private static Refusal ExplainSalt<TTable, TIons>(TTable table, TIons salt)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var list = PartList.Of(salt);
        var property = Property.SolidHeatCapacity;
        return Lookup.Explain(table, list, property)
            ?? Estimator.NamingOtherMethods(CheckAnions(table, list.Terms)!, property, Substance.Of(list), new());
    }

    [MethodImpl(NoInlining)]
    private static Refusal ExplainTemperature<TTable>(TTable table, double kelvin, bool extrapolate, double cp)
        where TTable : ICoefficients
    {
        var isServed = extrapolate || Physics.IsWithin(kelvin, table.MinKelvin, table.MaxKelvin);
        return isServed && Physics.IsPositive(kelvin)
            ? Physics.BadResult(cp, $"heat capacity at {kelvin.Text()} K", "J/(mol K)")
            : Physics.OutOfRange(kelvin, table.MinKelvin, table.MaxKelvin, table.Info.Name, Remedy.Extrapolate);
    }
}

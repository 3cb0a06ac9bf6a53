using System.ComponentModel;

namespace ThermoTyped.Infrastructure;

/// <summary>
/// For generated code: Williams's equations over any table. Each call returns null, or the reason why it has no result.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class MeltingModel
{
    /// <summary>The constant plus the ions' values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Refusal? EntropyOfMelting<TTable, TIons>(TTable table, TIons salt, out MolarEntropy result)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var refusal = Total(table, salt, isEntropy: true, out var value);
        result = MolarEntropy.FromJoulesPerMoleKelvin(value);
        return refusal;
    }

    /// <summary>The entropy of melting times the melting point.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Refusal? EnthalpyOfMelting<TTable, TIons>(
        TTable table,
        TIons salt,
        Temperature meltingPoint,
        out MolarEnthalpy result
    )
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var refusal = EntropyOfMelting(table, salt, out var entropy)
            ?? Physics.CheckInput(meltingPoint.Kelvin, "melting point in K");
        result = refusal is null
            ? MolarEnthalpy.FromJoulesPerMole(entropy.JoulesPerMoleKelvin * meltingPoint.Kelvin)
            : default;
        return refusal;
    }

    /// <summary>The constant plus the ions' values.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Refusal? LiquidHeatCapacity<TTable, TIons>(TTable table, TIons salt, out MolarHeatCapacity result)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var refusal = Total(table, salt, isEntropy: false, out var value);
        result = MolarHeatCapacity.FromJoulesPerMoleKelvin(value);
        return refusal;
    }

    /// <summary>The tables for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients fusion, ICoefficients melt) => new MeltingMethod(fusion, melt);

    // A flag picks the property here, since reading a static Property would keep the JIT from folding the call.
    [MethodImpl(AggressiveInlining)]
    internal static Refusal? Total<TTable, TIons>(TTable table, TIons salt, bool isEntropy, out double value)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var sum = new MeltingSum<TTable>(table);
        salt.Visit(ref sum, 1);
        var total = table.Constant + sum.Total;
        var isSound = sum.Check.Passes & total > 0;
        value = isSound ? total : 0;
        return isSound ? null : Explain(table, salt, isEntropy, total);
    }

    [MethodImpl(NoInlining)]
    private static Refusal Explain<TTable, TIons>(TTable table, TIons salt, bool isEntropy, double total)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        Property property = isEntropy ? Property.FusionEntropy : Property.LiquidHeatCapacity;
        return Lookup.Explain(table, PartList.Of(salt), property)
            ?? Physics.BadResult(total, property.Label, property.Unit);
    }
}

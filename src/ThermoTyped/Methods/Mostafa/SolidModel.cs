using System.ComponentModel;
using ThermoTyped.Kernels;

namespace ThermoTyped.Infrastructure;

/// <summary>For generated code: Mostafa's equation over any table. Each call returns null, or the reason why it has no result.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SolidModel
{
    internal const string AskToExtrapolate =
        "Ask for extrapolation (extrapolate: true, --extrapolate) to go beyond it.";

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
        var sum = new Sum<TTable>(table);
        salt.Visit(ref sum, 1);
        var kelvin = temperature.Kelvin;
        var cp = sum.Terms.HeatCapacity(kelvin);
        result = MolarHeatCapacity.FromJoulesPerMoleKelvin(cp);
        if (!sum.Passes)
        {
            result = default;
            return Explain(table, salt);
        }

        // For an inline expression the floor is a constant, and usually spares the loop its test of the sign.
        if (
            extrapolate
                ? Physics.IsPositive(kelvin) && Physics.IsPositive(cp)
                : Physics.IsWithin(kelvin, table.MinKelvin, table.MaxKelvin)
                    && (sum.Terms.Floor(table.MinKelvin, table.MaxKelvin) > 0 || cp > 0)
        )
        {
            return null;
        }

        result = default;
        return Explain(table, kelvin, extrapolate, cp).NeverNull();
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
        var (sum, mass) = (new Sum<TTable>(table), default(MassSum));
        salt.Visit(ref sum, 1);
        salt.Visit(ref mass, 1);
        (
            sum.Passes
                ? HeatCapacityCurve.Estimated(sum.Terms, table.MinKelvin, table.MaxKelvin, extrapolate, mass.Total)
                : Explain(table, salt)
        ).TryGet(out result, out var refusal);
        return refusal;
    }

    /// <summary>The table for the <see cref="Estimator"/>.</summary>
    public static Method Method(ICoefficients table) => new SolidMethod(table);

    /// <summary>A row's a, b, c and d, from the paper's scaled units to SI.</summary>
    [MethodImpl(AggressiveInlining)]
    internal static Polynomial InSi(double a, double b, double c, double d) => new(a, b * 1e-3, c * 1e6, d * 1e-6);

    internal static Refusal? CheckClass(ICoefficients table, IEnumerable<PartCount> terms)
    {
        var anions = terms.Select(term => term.Part).Where(part => part.Valence < 0).ToList();
        return anions.Count == 0 || anions.Any(anion => Lookup.Row(table, anion.Key)[4] == 0)
            ? null
            : new(
                RefusalKind.NotCovered,
                $"{table.Info.Name} excludes a plain {anions[0].Name}: its {anions[0].Symbol} holds only beside another anion."
            );
    }

    [MethodImpl(NoInlining)]
    private static Refusal Explain<TTable, TIons>(TTable table, TIons salt)
        where TTable : ICoefficients
        where TIons : struct, IIonSum
    {
        var list = PartList.Of(salt);
        return Lookup.Explain(table, list, Property.SolidHeatCapacity)
            ?? Estimator.NamingOtherMethods(
                CheckClass(table, list.Terms)!,
                Property.SolidHeatCapacity,
                Substance.Of(list),
                new()
            );
    }

    [MethodImpl(NoInlining)]
    private static Refusal Explain<TTable>(TTable table, double kelvin, bool extrapolate, double cp)
        where TTable : ICoefficients =>
        Physics.IsPositive(kelvin) && (extrapolate || Physics.IsWithin(kelvin, table.MinKelvin, table.MaxKelvin))
            ? Physics.BadResult(cp, $"heat capacity at {kelvin.Text()} K", "J/(mol K)")
            : Physics.OutOfRange(kelvin, table.MinKelvin, table.MaxKelvin, table.Info.Name, AskToExtrapolate);

    [method: MethodImpl(AggressiveInlining)]
    private struct Sum<TTable>(TTable table) : IPartVisitor
        where TTable : ICoefficients
    {
        private const int Width = 5;

        private SumCheck _check;
        private double _a,
            _b,
            _c,
            _d;
        private bool _wantsAnion,
            _hasAnion;

        public readonly Polynomial Terms
        {
            [MethodImpl(AggressiveInlining)]
            get => InSi(_a, _b, _c, _d);
        }

        public readonly bool Passes
        {
            [MethodImpl(AggressiveInlining)]
            get => _check.Passes & (!_wantsAnion | _hasAnion);
        }

        [MethodImpl(AggressiveInlining)]
        public void Add(ulong key, Part? part, double count)
        {
            var slot = Lookup.Slot(table, key);
            _check.Add(Keys.Valence(key), count, slot >= 0);
            var row = slot < 0 ? 0 : slot * Width;
            var values = table.Values;
            _a += count * values[row];
            _b += count * values[row + 1];
            _c += count * values[row + 2];
            _d += count * values[row + 3];
            _wantsAnion |= Keys.Valence(key) < 0;
            _hasAnion |= Keys.Valence(key) < 0 & values[row + 4] == 0;
        }

        [MethodImpl(AggressiveInlining)]
        public void Amend(double allowedCharge, HeavyHydrogen heavy) => _check.Allow(allowedCharge);
    }
}

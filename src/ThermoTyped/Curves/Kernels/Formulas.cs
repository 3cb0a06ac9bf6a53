using static ThermoTyped.Kernels.Lanes;
using static ThermoTyped.Kernels.TermColumns;

namespace ThermoTyped.Kernels;

// A formula is named by a type, so that each loop is compiled with its own alone.
internal readonly struct HeatCapacityFormula;

internal readonly struct SlopeFormula;

internal readonly struct EnthalpyFormula;

internal readonly struct EntropyFormula;

/// <summary>Cp, its slope and its integrals, written once for plain numbers and for vectors of any width.</summary>
internal static class Formulas<T, TTerms>
    where T : struct, ILanes<T>
    where TTerms : struct, IRows<T>
{
    /// <summary>What the four usual terms give. The caller supplies 1/T, since division is slow and can be shared.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Usual<TFormula>(ref TTerms k, T t, T inverse) =>
        Usual<TFormula>(ref k, t, inverse, typeof(TFormula) == typeof(EntropyFormula) ? Logarithm.Of(t) : default);

    /// <summary>What they give together with the <see cref="ExtraTerms"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T All<TFormula>(ref TTerms k, T t)
    {
        var inverse = Of<T>(1) / t;
        var log = typeof(TFormula) == typeof(HeatCapacityFormula) ? default : Logarithm.Of(t);
        return Usual<TFormula>(ref k, t, inverse, log) + Extra<TFormula>(ref k, t, inverse, log, Sqrt(inverse));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Usual<TFormula>(ref TTerms k, T t, T inverse, T log)
    {
        if (typeof(TFormula) == typeof(HeatCapacityFormula))
        {
            // A + B T + C / T² + D T²
            return MulAdd(inverse * inverse, k[C], MulAdd(MulAdd(t, k[D], k[B]), t, k[A]));
        }

        if (typeof(TFormula) == typeof(SlopeFormula))
        {
            // B - 2 C / T³ + 2 D T
            return MulAdd((t * k[D]) - (inverse * inverse * inverse * k[C]), Of<T>(2), k[B]);
        }

        if (typeof(TFormula) == typeof(EnthalpyFormula))
        {
            // H0 + A T + B T² / 2 - C / T + D T³ / 3
            return MulAdd(MulAdd(MulAdd(t, k[ThirdD], k[HalfB]), t, k[A]), t, k[H0]) - (inverse * k[C]);
        }

        // S0 + A ln T + B T - C / (2 T²) + D T² / 2
        var squares = (t * t * k[D]) - (inverse * inverse * k[C]);
        return MulAdd(log, k[A], MulAdd(squares, Of<T>(0.5), MulAdd(t, k[B], k[S0])));
    }

    /// <summary>What the extra terms add, given ln T and 1/√T too.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T Extra<TFormula>(ref TTerms k, T t, T inverse, T log, T root)
    {
        if (typeof(TFormula) == typeof(HeatCapacityFormula))
        {
            var powers = MulAdd(k[Fourth], t, k[Cube]) * (t * t * t);
            var roots = MulAdd(inverse, k[InverseRootCubed], k[InverseRoot]);
            return MulAdd(root, roots, MulAdd(inverse, k[Inverse], powers));
        }

        if (typeof(TFormula) == typeof(SlopeFormula))
        {
            var powers = MulAdd(k[Fourth] * Of<T>(4), t, k[Cube] * Of<T>(3)) * (t * t);
            var roots = MulAdd(inverse, k[InverseRootCubed] * Of<T>(1.5), k[InverseRoot] * Of<T>(0.5));
            return powers - (inverse * MulAdd(root, roots, inverse * k[Inverse]));
        }

        if (typeof(TFormula) == typeof(EnthalpyFormula))
        {
            var powers = MulAdd(k[Fourth] * Of<T>(0.2), t, k[Cube] * Of<T>(0.25)) * (t * t * (t * t));
            var roots = (t * k[InverseRoot]) - k[InverseRootCubed];
            return MulAdd(log, k[Inverse], MulAdd(root, roots + roots, powers));
        }

        var ofPowers = MulAdd(k[Fourth] * Of<T>(0.25), t, k[Cube] * Of<T>(1.0 / 3)) * (t * t * t);
        var ofRoots = MulAdd(inverse, k[InverseRootCubed] * Of<T>(2.0 / 3), k[InverseRoot] * Of<T>(2));
        return ofPowers - MulAdd(root, ofRoots, inverse * k[Inverse]);
    }
}

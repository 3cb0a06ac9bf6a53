using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// One smooth, positive Cp over one range: the arithmetic behind curves and materials, in whatever unit its terms have.
/// Scalar calls give NaN and span calls an index for what they cannot serve, so that nothing here throws or allocates.
/// </summary>
internal readonly record struct Segment(
    Polynomial Terms,
    ExtraTerms? Extra,
    double Min,
    double Max,
    bool HoldsEdges = false
)
{
    public const int Done = -1;

    // H at an edge, computed another way, may differ in its last bits and must still invert.
    private const double EdgeSlack = 1e-10;

    public Inversion Ends =>
        new(
            Min,
            Max,
            Inside(CurveFunction.Enthalpy, Min),
            Inside(CurveFunction.Enthalpy, Max),
            Inside(CurveFunction.HeatCapacity, Min),
            Inside(CurveFunction.HeatCapacity, Max)
        );

    /// <summary>The same Cp, with H and S taking these values at one temperature.</summary>
    public Segment Through(double kelvin, double enthalpy, double entropy) =>
        this with
        {
            Terms = Terms with
            {
                H0 = Terms.H0 + enthalpy - Inside(CurveFunction.Enthalpy, kelvin),
                S0 = Terms.S0 + entropy - Inside(CurveFunction.Entropy, kelvin),
            },
        };

    public Segment Times(double factor) => this with { Terms = factor * Terms, Extra = Extra?.Times(factor) };

    /// <summary>The formula itself, whatever the range.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Inside(CurveFunction function, double kelvin) =>
        (Extra?.At(function, kelvin) ?? 0)
        + function switch
        {
            CurveFunction.HeatCapacity => Terms.At<HeatCapacityFormula<Scalar>>(kelvin),
            CurveFunction.Slope => Terms.At<SlopeFormula<Scalar>>(kelvin),
            CurveFunction.Enthalpy => Terms.At<EnthalpyFormula<Scalar>>(kelvin),
            _ => Terms.At<EntropyFormula<Scalar>>(kelvin),
        };

    [MethodImpl(AggressiveInlining)]
    public double At(CurveFunction function, double kelvin) =>
        kelvin >= Min && kelvin <= Max && Max > 0 ? Inside(function, kelvin) : Outside(function, kelvin);

    public int Map(CurveFunction function, ReadOnlySpan<double> kelvins, Span<double> results)
    {
        for (var i = 0; i < kelvins.Length; )
        {
            i += IsFast ? Loops.Map(function, Terms, Min, Max, kelvins[i..], results[i..]) : 0;
            for (var end = Math.Min(kelvins.Length, i + Loops.Block); i < end; i++)
            {
                if (At(function, kelvins[i]) is var value && double.IsNaN(value))
                {
                    return i;
                }

                results[i] = value;
            }
        }

        return Done;
    }

    public int MapAll(ReadOnlySpan<double> kelvins, Span<double> cp, Span<double> h, Span<double> s)
    {
        for (var i = 0; i < kelvins.Length; )
        {
            i += IsFast ? Loops.MapAll(Terms, Min, Max, kelvins[i..], cp[i..], h[i..], s[i..]) : 0;
            for (var end = Math.Min(kelvins.Length, i + Loops.Block); i < end; i++)
            {
                var kelvin = kelvins[i];
                if (At(CurveFunction.Entropy, kelvin) is var entropy && double.IsNaN(entropy))
                {
                    return i;
                }

                (cp[i], h[i], s[i]) = (
                    At(CurveFunction.HeatCapacity, kelvin),
                    At(CurveFunction.Enthalpy, kelvin),
                    entropy
                );
            }
        }

        return Done;
    }

    public int Invert(in Inversion ends, ReadOnlySpan<double> enthalpies, Span<double> kelvins)
    {
        for (var i = 0; i < enthalpies.Length; )
        {
            i +=
                IsFast && enthalpies.Length - i >= Loops.Block
                    ? Loops.Invert(Terms, ends, enthalpies[i..], kelvins[i..])
                    : 0;
            for (var end = Math.Min(enthalpies.Length, i + Loops.Block); i < end; i++)
            {
                if (Invert(ends, enthalpies[i]) is var kelvin && double.IsNaN(kelvin))
                {
                    return i;
                }

                kelvins[i] = kelvin;
            }
        }

        return Done;
    }

    public double Invert(in Inversion ends, double enthalpy)
    {
        if (enthalpy > ends.MinEnthalpy && enthalpy < ends.MaxEnthalpy)
        {
            var value = new Scalar(enthalpy);
            return IsFast && new InverseSolver<Scalar>(Terms, ends).TrySolve(ref value)
                ? value.Value
                : Bracket(enthalpy);
        }

        var (edge, beyond) =
            enthalpy <= ends.MinEnthalpy
                ? (Min, (enthalpy - ends.MinEnthalpy) / ends.MinHeatCapacity)
                : (Max, (enthalpy - ends.MaxEnthalpy) / ends.MaxHeatCapacity);
        return Math.Abs(beyond) < EdgeSlack ? edge
            : HoldsEdges && double.IsFinite(beyond) ? edge + beyond
            : double.NaN;
    }

    /// <summary>The nearest temperature to <paramref name="from"/>, on the way to <paramref name="to"/>, past which Cp is not positive.</summary>
    public double PositiveUntil(double from, double to)
    {
        // Where Cp fades to nothing the inverse is ill-conditioned, so the range ends a little before the root.
        const int Steps = 128;
        var floor = 0.01 * Inside(CurveFunction.HeatCapacity, from);
        var (low, high) = (Math.Min(from, to), Math.Max(from, to));
        if (Extra is null && Terms.Floor(low, high) > floor)
        {
            return to;
        }

        var good = from;
        for (var step = 1; step <= Steps; step++)
        {
            var next = from + ((to - from) * step / Steps);
            if (!(Inside(CurveFunction.HeatCapacity, next) > floor))
            {
                while (Math.Abs(next - good) > 0.01)
                {
                    var middle = (good + next) / 2;
                    (Inside(CurveFunction.HeatCapacity, middle) > floor ? ref good : ref next) = middle;
                }

                return good;
            }

            good = next;
        }

        return to;
    }

    private bool IsFast => Extra is null && Max > 0;

    private double Outside(CurveFunction function, double kelvin)
    {
        var edge = kelvin < Min ? Min : Max;
        var cp = Inside(CurveFunction.HeatCapacity, edge);
        return !(double.IsFinite(kelvin) && (HoldsEdges || Math.Abs(kelvin - edge) < EdgeSlack))
            ? double.NaN
            : function switch
            {
                CurveFunction.HeatCapacity => cp,
                CurveFunction.Slope => HoldsEdges ? 0 : Inside(function, edge),
                CurveFunction.Enthalpy => Inside(function, edge) + (cp * (kelvin - edge)),
                _ => kelvin > 0 ? Inside(function, edge) + (cp * Math.Log(kelvin / edge)) : double.NaN,
            };
    }

    // Newton's method kept inside a shrinking bracket, for the curves on which the quick solver does not settle.
    private double Bracket(double enthalpy)
    {
        var (low, high, kelvin) = (Min, Max, (Min + Max) / 2);
        for (var step = 0; step < 200; step++)
        {
            var excess = Inside(CurveFunction.Enthalpy, kelvin) - enthalpy;
            (excess > 0 ? ref high : ref low) = kelvin;
            var next = kelvin - (excess / Inside(CurveFunction.HeatCapacity, kelvin));
            if (Math.Abs(next - kelvin) < EdgeSlack)
            {
                return Math.Clamp(next, Min, Max);
            }

            kelvin = next > low && next < high ? next : (low + high) / 2;
        }

        return kelvin;
    }
}

namespace ThermoTyped;

/// <summary>A value in SI, with its 95 % interval.</summary>
internal readonly record struct Bounded(double Value, Interval Bounds)
{
    public static Bounded With(double value, Interval error) => new(value, error.Plus(value));
}

/// <summary>A reaction's values at a temperature in K. All but ΔH are null if a species has no entropy.</summary>
internal sealed record ReactionRow(double Kelvin, Bounded Enthalpy, Bounded? Entropy, Bounded? Gibbs)
{
    public Bounded? Log10K =>
        Gibbs is { } gibbs
            ? new(ReactionPoint.Log10KOf(gibbs.Value, Kelvin), gibbs.Bounds.Times(ReactionPoint.Log10KOf(1, Kelvin)))
            : null;

    public bool IsSignInDoubt => Gibbs is { Bounds: { Low: < 0, High: > 0 } };

    public static ReactionRow At(ReactionCurve curve, double kelvin)
    {
        var spread = curve.SpreadAt(kelvin);
        var enthalpy = Bounded.With(curve.Enthalpy(kelvin), spread.Enthalpy);
        return curve.NoEntropy is null
            ? new(
                kelvin,
                enthalpy,
                Bounded.With(curve.Entropy(kelvin), spread.Entropy),
                Bounded.With(curve.Gibbs(kelvin), spread.Gibbs)
            )
            : new(kelvin, enthalpy, Entropy: null, Gibbs: null);
    }

    /// <summary>One end of each interval, which must all be known.</summary>
    public ReactionPoint End(Func<Interval, double?> endOf)
    {
        return ReactionPoint.Of(Of(Enthalpy), Of(Entropy), Of(Gibbs), Of(Log10K));

        double Of(Bounded? value) => endOf(value!.Value.Bounds)!.Value;
    }
}

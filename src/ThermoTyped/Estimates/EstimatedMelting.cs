namespace ThermoTyped;

/// <summary>What is due when an answer rests on a melting point that nobody measured.</summary>
internal static class EstimatedMelting
{
    /// <summary>The melting point by a method, or by the recommended one if that method has none.</summary>
    public static Result<Estimate> Of(Substance substance, Method method)
    {
        // Every other answer is held against it, so the substance keeps it.
        if (substance.Recall<Kept>(method) is { } kept)
        {
            return kept.MeltingPoint;
        }

        var asked = method.Offers(Property.MeltingPoint) ? method : Method.Recommended;
        var found = Estimator.Run(Property.MeltingPoint, substance, conditions: null, asked);
        return substance.Keep(method, new Kept(found)).MeltingPoint;
    }

    /// <summary>
    /// The conditions with the melting point filled in, if they ask for that and the property needs it.
    /// </summary>
    public static Result<Conditions> FillIn(
        Conditions conditions,
        Property property,
        Substance substance,
        Method method
    )
    {
        if (conditions is not { EstimateMeltingPoint: true, MeltingPoint: null } || !property.NeedsMeltingPoint)
        {
            return conditions;
        }

        return Of(substance, method)
            .Select(melting =>
                conditions with
                {
                    MeltingPoint = Temperature.FromKelvin(melting.Value),
                    MeltingEstimate = melting,
                }
            );
    }

    /// <summary>
    /// The answer with the melting point's doubts, and its error added to its own as an independent one.
    /// </summary>
    /// <param name="answer">Of a positive value.</param>
    /// <param name="melting">The melting point that it rests on.</param>
    /// <param name="valueAt">The value for another melting point in K, if there is one.</param>
    public static Answer Widen(Answer answer, Estimate melting, Func<double, double?> valueAt)
    {
        if (melting.Source != ValueSource.Estimated)
        {
            return answer.Warn(melting.Warnings);
        }

        var warned = answer.Warn(melting.Warnings).Warn(Warning(melting));
        if (answer.Interval is not { } own || melting.Answer.Interval is not { } kelvins)
        {
            return warned with { Source = ValueSource.Estimated, Interval = null };
        }

        double?[] others = [answer.Value, valueAt(kelvins.Low), valueAt(kelvins.High)];
        var below = Together(own.Low, others.Min()!.Value);
        var above = Together(own.High, others.Max()!.Value);
        return warned with { Source = ValueSource.Estimated, Interval = (answer.Value / below, answer.Value * above) };

        double Together(double first, double second) =>
            Math.Exp(double.Hypot(Math.Log(first / answer.Value), Math.Log(second / answer.Value)));
    }

    public static string Warning(Estimate melting) =>
        $"This rests on the estimated melting point, {Describe(melting)}.";

    /// <summary>As in "1200 K (95 %: 800 to 1800 K)".</summary>
    public static string Describe(Estimate melting)
    {
        var interval = melting is { Low: { } low, High: { } high }
            ? $" (95 %: {low.Text("F0")} to {high.Text("F0")} K)"
            : "";
        return $"{melting.Value.Text("F0")} K{interval}";
    }

    private sealed record Kept(Result<Estimate> MeltingPoint);
}

namespace ThermoTyped;

/// <summary>The wider interval and the warning of an answer that rests on an estimated melting point.</summary>
internal static class EstimatedMelting
{
    /// <summary>
    /// The answer with the melting point's warnings, and with its error added to the answer's own as an independent
    /// one.
    /// </summary>
    /// <param name="answer">Its value must be positive.</param>
    /// <param name="melting">The melting point that it rests on. A tabulated one widens nothing.</param>
    /// <param name="valueAt">The value for another melting point in K, if there is one.</param>
    public static Answer Widen(Answer answer, Estimate melting, Func<double, double?> valueAt)
    {
        var warned = answer.Warn(melting.TypedWarnings);
        if (melting.Source != ValueSource.Estimated)
        {
            return warned;
        }

        var byMeltingPoint = Interval.Unknown;
        if (melting.Answer.Bounds.TryGet(out var coldest, out var hottest))
        {
            double?[] values = [answer.Value, valueAt(coldest), valueAt(hottest)];
            byMeltingPoint = Interval.Between(values.Min(), values.Max());
        }

        return warned.Warn(Warning(melting)) with
        {
            Source = ValueSource.Estimated,
            Bounds = answer.Bounds.WithIndependent(byMeltingPoint, answer.Value),
        };
    }

    public static Warning Warning(Estimate melting) =>
        new(WarningKind.EstimatedMeltingPoint, $"This rests on the estimated melting point, {Describe(melting)}.");

    /// <summary>As in "1200 K (95 %: 800 to 1800 K)".</summary>
    public static string Describe(Estimate melting)
    {
        var interval = melting is { Low: { } low, High: { } high }
            ? $" (95 %: {low.Text("F0")} to {high.Text("F0")} K)"
            : "";
        return $"{melting.Value.Text("F0")} K{interval}";
    }
}

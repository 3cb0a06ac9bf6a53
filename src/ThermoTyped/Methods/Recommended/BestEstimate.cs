namespace ThermoTyped;

/// <summary>
/// Tries the methods that estimate, from the most trusted to the least, until one covers the compound.
/// </summary>
internal sealed class BestEstimate()
    : Method(
        "recommended",
        [
            .. Property.All.Where(property =>
                property.DerivedFromEntropy is null && property != Property.SolidConductivity
            ),
        ]
    )
{
    internal override bool IsAutomatic => false;

    /// <summary>Methods of the same standing go in order of their error on unseen compounds.</summary>
    private static IEnumerable<Method> Rank(Property property, Substance substance) =>
        AutomaticFor(property)
            .Where(method => !method.HasTables)
            .OrderBy(method => method.Standing)
            .ThenBy(method => method.Errors(property, substance)?.MeanError ?? double.MaxValue);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        // A measurement that the user gave is moved to 298.15 K, and is not estimated afresh.
        var isMeasured = property.AdjustsMeasurement && property.IsImpliedBy(conditions);
        return isMeasured
            ? Estimator.Ask(Chickos.Method, property, substance, conditions)
            : FirstThatCovers(property, substance, method => Estimator.Ask(method, property, substance, conditions));
    }

    internal override Answer MixedDensity(Answer ideal, List<ComponentAnswer> parts, double kelvin) =>
        Fitted.MixedDensity(ideal, parts, kelvin);

    internal override Result<Answer> Liquidus(SubstanceData mixture) => Fitted.Liquidus(mixture);

    internal override (double Min, double Max) UsualRange(Property property, Substance substance) =>
        Fitted.UsualRange(property, substance);

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        FirstThatCovers(property, substance, method => method.Curve(property, substance, extrapolate));

    private static Result<T> FirstThatCovers<T>(Property property, Substance substance, Func<Method, Result<T>> ask)
    {
        // The rules of thumb would answer, but with the values and intervals of metals and salts.
        var isCondensed = property.State != StateOfMatter.Gas && !property.AdjustsMeasurement;
        if (isCondensed && !property.IsTransport && FittedMethod.CheckKind(substance) is { } otherKind)
        {
            return otherKind;
        }

        var refusals = new List<Refusal>();
        foreach (var method in Rank(property, substance))
        {
            var result = ask(method);
            if (result.Refusal is not { } refusal || !PassesOn(refusal, property))
            {
                return result;
            }

            refusals.Add(refusal);
        }

        var different = refusals.GroupBy(refusal => refusal.Message, (_, same) => same.First().Reason);
        return refusals[0].WithReason(Prose.Join(different));
    }

    // A cruder method must not answer where a better one knows that the question is out of range.
    private static bool PassesOn(Refusal refusal, Property property) =>
        refusal.IsGapInCoverage || (refusal.Kind == RefusalKind.Unphysical && property.SumsMayBeNegative);
}

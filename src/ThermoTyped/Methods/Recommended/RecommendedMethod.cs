namespace ThermoTyped;

/// <summary>Tries the methods in order of their error on unseen compounds.</summary>
internal sealed class RecommendedMethod() : Method("recommended", [.. Property.All.Except([Property.FusionEnthalpy])])
{
    public static IEnumerable<Method> Ranked(Property property, Substance substance) =>
        All.Skip(1)
            .Where(method => method.IsAutomatic && method.Properties.Contains(property))
            .OrderBy(method => method.Errors(property, substance)?.MeanError ?? double.MaxValue);

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions) =>
        First(property, substance, method => Estimator.Ask(method, property, substance, conditions));

    internal override Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        First(property, substance, method => method.Curve(property, substance, extrapolate));

    // Only a gap in coverage, as a negative entropy of melting is, passes the question on. A cruder method must not answer where a better one knows that it is out of range.
    private static Result<T> First<T>(Property property, Substance substance, Func<Method, Result<T>> ask)
    {
        var reasons = new List<Refusal>();
        foreach (var method in Ranked(property, substance))
        {
            var result = ask(method);
            if (
                result.Refusal is not { Kind: RefusalKind.NotCovered or RefusalKind.Unbalanced }
                && !(result.Refusal?.Kind == RefusalKind.Unphysical && property == Property.FusionEntropy)
            )
            {
                return result;
            }

            reasons.Add(result.Refusal);
        }

        return new Refusal(
            reasons[0].Kind,
            string.Join(" ", reasons.Select(reason => reason.Message).Distinct()),
            reasons[0].Position,
            reasons[0].Suggestion
        );
    }
}

namespace ThermoTyped;

/// <summary>
/// A formation enthalpy or an absolute entropy at 298.15 K, and what stands behind it unless it was given.
/// </summary>
internal sealed record StandardValue(double Value, Estimate? Estimate)
{
    public static Result<StandardValue> Of(MaterialPlan plan, Property property, double? given)
    {
        if (given is { } value)
        {
            return property.Errors.Admits(value)
                ? new StandardValue(value, null)
                : Physics.BadInput(value, property.Label);
        }

        if (Candidates(plan, property).FirstOrDefault(estimate => HasState(plan, estimate)) is { } found)
        {
            return new StandardValue(found.Value, found);
        }

        var label = property.Label.Replace("solid ", "");
        return new Refusal(
            RefusalKind.MissingInput,
            $"The {label} of {plan.Substance} cannot be estimated. Give a measured one."
        );
    }

    // A value is of no use for a material that lacks its state, as an estimate is for one with no crystal.
    private static bool HasState(MaterialPlan plan, Estimate estimate) =>
        plan.Segments.Exists(piece => piece.State == estimate.Answer.State);

    /// <summary>The tabulated values first, and the estimate for the crystal last.</summary>
    private static IEnumerable<Estimate> Candidates(MaterialPlan plan, Property property)
    {
        var method = plan.Options.MethodFor(property);
        var isLiquid = plan.Segments[0].IsLiquid || plan.MeltingPoint < Temperature.Standard;
        (Property, Method?)[] questions =
        [
            (isLiquid && property == Property.SolidEntropy ? Property.LiquidEntropy : property, method),
            (property, method),
            (property, method.WithoutTables),
        ];
        foreach (var (asked, of) in questions)
        {
            if (
                of is not null
                && Estimator.Run(asked, plan.Substance, conditions: null, of).TryGet(out var estimate, out _)
            )
            {
                yield return estimate;
            }
        }
    }
}

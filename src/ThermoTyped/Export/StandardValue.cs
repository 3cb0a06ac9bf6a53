namespace ThermoTyped;

/// <summary>A formation enthalpy or an absolute entropy at 298.15 K, and its estimate unless it was given.</summary>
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

        // The estimates are of crystals, and so are no use for a material that has none.
        var hasSolid = !plan.Segments[0].IsLiquid;
        var method = plan.Options.MethodFor(property);
        if (
            hasSolid
            && Estimator.Run(property, plan.Substance, conditions: null, method).TryGet(out var estimate, out _)
        )
        {
            return new StandardValue(estimate.Value, estimate);
        }

        var label = property.Label.Replace("solid ", "", StringComparison.Ordinal);
        return new Refusal(
            RefusalKind.MissingInput,
            $"The {label} of {plan.Substance} cannot be estimated. Give a measured one."
        );
    }
}

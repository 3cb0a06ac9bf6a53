namespace ThermoTyped;

/// <summary>Cp as segments, and the method that gives the same values point by point.</summary>
internal sealed record EstimatedCurve(Segment[] Segments, Method Method);

/// <summary>Asks for a property and gets a value with its 95 % interval, method, split, breakdown and warnings.</summary>
public static class Estimator
{
    /// <summary>Estimates a property, by the recommended method unless one is named.</summary>
    /// <exception cref="RefusalException">The method does not cover the substance or the conditions.</exception>
    public static Estimate<TQuantity> Estimate<TQuantity>(
        Property<TQuantity> property,
        Substance substance,
        Conditions? conditions = null,
        Method? method = null
    )
        where TQuantity : struct => (Estimate<TQuantity>)Run(property, substance, conditions, method).Value;

    /// <summary>Estimates a property, or gives the reason why it cannot.</summary>
    public static bool TryEstimate(
        Property property,
        Substance substance,
        [NotNullWhen(true)] out Estimate? estimate,
        [NotNullWhen(false)] out Refusal? refusal,
        Conditions? conditions = null,
        Method? method = null
    ) => Run(property, substance, conditions, method).TryGet(out estimate, out refusal);

    /// <summary>The split that a method sums for a property, whether or not it has every row.</summary>
    public static string Split(Property property, Substance substance, Method? method = null)
    {
        ArgumentNullException.ThrowIfNull(substance);
        return substance.IsMixture ? substance.Split : (method ?? Method.Recommended).Split(property, substance);
    }

    internal static Result<Estimate> Run(Property property, Substance substance, Conditions? conditions, Method? method)
    {
        ArgumentNullException.ThrowIfNull(property);
        ArgumentNullException.ThrowIfNull(substance);
        (conditions, method) = (conditions ?? new(), method ?? Method.Recommended);
        if (!method.Properties.Contains(property))
        {
            var offering = Method.All.Where(other => other.Properties.Contains(property)).Select(other => other.Name);
            return new Refusal(
                RefusalKind.NotCovered,
                $"The method {method} does not estimate {property}. Use {offering.Listed("or")}."
            );
        }

        var result = conditions.Check()
            ?? (
                substance.IsMixture
                    ? Mix(method, property, substance, conditions)
                    : Ask(method, property, substance, conditions)
            );
        return result.TryGet(out var answer, out var refusal) ? property.NewEstimate(answer, substance)
            : refusal.Kind is RefusalKind.NotCovered or RefusalKind.Unbalanced
            && method != Method.Recommended
            && !substance.IsMixture
            && substance.Slip is null
                ? NamingOtherMethods(refusal, property, substance, conditions)
            : refusal;
    }

    /// <summary>One method's answer for a pure substance, checked and completed.</summary>
    internal static Result<Answer> Ask(Method method, Property property, Substance substance, Conditions conditions)
    {
        if (substance.Check(property) is { } unfit)
        {
            return unfit;
        }

        if (property == Property.FusionEnthalpy)
        {
            return conditions.MeltingPoint is { } melting
                ? Ask(method, Property.FusionEntropy, substance, conditions)
                    .Select(entropy => entropy.Times(melting.Kelvin))
                : Conditions.Needs("the melting point");
        }

        if (
            !method.Answer(property, substance, conditions).TryGet(out var answer, out var refusal)
            || answer.MethodName.Length > 0
        )
        {
            return refusal is null ? answer! : refusal;
        }

        if (!property.Admits(answer.Value))
        {
            return Physics.BadResult(answer.Value, property.Label, property.Unit);
        }

        var errors = answer.Errors ?? method.Errors(property, substance);
        var interval = answer.Interval
            ?? errors?.Interval(property, answer.Value, answer.Risk, substance.Composition.Total);
        string[] accuracy =
        [
            answer.Accuracy,
            errors is null
                ? ""
                : $"{errors.Describe(property)} mean error on {(errors.IsCrossValidated ? "unseen compounds" : "handbook data")}",
        ];
        return (
            answer with
            {
                MethodName = method.Name,
                Interval = interval,
                Accuracy = string.Join("; ", accuracy.Where(text => text.Length > 0)),
            }
        )
            .Warn(substance.WarningsFor(property))
            .WarnIf(
                interval is null,
                $"No measurements calibrate {method} for this kind of compound, so there is no interval."
            )
            .WarnIf(
                property == Property.SolidHeatCapacity && conditions.Temperature > conditions.MeltingPoint,
                "The temperature is above the melting point, so this is the Cp of a superheated solid."
            );
    }

    internal static Result<EstimatedCurve> Curve(
        Property property,
        Substance substance,
        Method method,
        bool extrapolate
    )
    {
        Segment[] total = [new(default, null, 0, double.MaxValue)];
        foreach (var (component, fraction) in substance.Components)
        {
            if (
                !(component.Check(property) ?? method.Curve(property, component, extrapolate)).TryGet(
                    out var segments,
                    out var refusal
                )
            )
            {
                return refusal;
            }

            total =
            [
                .. from sum in total
                from part in segments
                where part.Min < sum.Max && part.Max > sum.Min
                select new Segment(
                    sum.Terms + (fraction * part.Terms),
                    null,
                    Math.Max(sum.Min, part.Min),
                    Math.Min(sum.Max, part.Max)
                ),
            ];
        }

        return total.Length > 0
            ? new EstimatedCurve(total, method)
            : new Refusal(RefusalKind.OutOfRange, "The components' curves share no range of temperature.");
    }

    internal static Refusal NamingOtherMethods(
        Refusal refusal,
        Property property,
        Substance substance,
        Conditions conditions
    )
    {
        var covering = Method
            .All.Skip(1)
            .Where(method =>
                method.IsAutomatic
                && method.Properties.Contains(property)
                && Ask(method, property, substance, conditions).Refusal is null
            )
            .ToList();
        var advice =
            covering.Count == 0
                ? "No other method covers this compound."
                : $"Methods that cover this compound: {string.Join(", ", covering)}.";
        return new(refusal.Kind, $"{refusal.Message} {advice}", refusal.Position, refusal.Suggestion);
    }

    private static Result<Answer> Mix(Method method, Property property, Substance mixture, Conditions conditions)
    {
        if (property.IsOfGas || property.IsAdjustment)
        {
            return new Refusal(RefusalKind.NotCovered, $"The {property.Label} is estimated for pure compounds only.");
        }

        var parts = new List<Answer>();
        foreach (var (component, fraction) in mixture.Components)
        {
            if (!Ask(method, property, component, conditions).TryGet(out var answer, out var refusal))
            {
                return new Refusal(refusal.Kind, $"{component}: {refusal.Message}");
            }

            parts.Add(
                answer.Times(fraction) with
                {
                    Warnings = [.. answer.Warnings.Select(warning => $"{component}: {warning}")],
                }
            );
        }

        // Components often share ions and so err together. Adding the bounds allows for that.
        return new Answer(
            parts.Sum(part => part.Value),
            mixture.Split,
            mixture.Components.Zip(parts, (component, part) =>
                new Contribution(component.Substance.Name, component.MoleFraction, part.Value)
            )
        )
        {
            MethodName = string.Join("+", parts.Select(part => part.MethodName).Distinct()),
            Accuracy = string.Join("; ", parts.Select(part => part.Accuracy).Distinct()),
            Interval = parts.All(part => part.Interval is not null)
                ? (parts.Sum(part => part.Interval!.Value.Low), parts.Sum(part => part.Interval!.Value.High))
                : null,
        }.Warn(
            parts
                .SelectMany(part => part.Warnings)
                .Prepend("The mixture is taken as ideal: no liquidus, and no heat or entropy of mixing, is estimated.")
        );
    }
}

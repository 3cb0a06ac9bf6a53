namespace ThermoTyped;

/// <summary>
/// Asks for a property and gets a value with its 95 % interval, method, split, breakdown and warnings.
/// </summary>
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
        method ??= Method.Recommended;
        return substance.IsMixture ? substance.Split : method.Split(property, substance);
    }

    internal static Result<Estimate> Run(Property property, Substance substance, Conditions? conditions, Method? method)
    {
        ArgumentNullException.ThrowIfNull(property);
        ArgumentNullException.ThrowIfNull(substance);
        var given = SubstanceData.WithStatedMelting(conditions ?? Conditions.Standard, substance, method);
        var asked = method ?? Method.Recommended;
        if (!Find(property, substance, given, asked).TryGet(out var answer, out var refusal))
        {
            return refusal.Kind == RefusalKind.Unphysical
                ? Plausibility.Blame(refusal, property, given.Given, substance)
                : refusal;
        }

        var estimate = property.NewEstimate(answer, substance);
        estimate.Question = (asked, given);
        return estimate;
    }

    /// <summary>The answer for any substance, with no word on whether its phase exists there.</summary>
    internal static Result<Answer> Find(Property property, Substance substance, Conditions given, Method method)
    {
        if (!method.Offers(property))
        {
            return NotOffered(property, method);
        }

        if (given.Check() is { } badInput)
        {
            return badInput;
        }

        if (property.IsTransport && GivenTransport.Find(property, substance, given, method) is { } own)
        {
            return own;
        }

        if (given.HasPointsOf(property))
        {
            return Moved(property, SubstanceData.Of(substance, given, method), given);
        }

        if (!FillInMeltingPoint(given, property, substance, method).TryGet(out var conditions, out var refusal))
        {
            return refusal;
        }

        var result =
            substance.IsMixture && property.Mixing != Mixing.ByMethod
                ? AskOfMixture(method, property, substance, conditions)
                : Ask(method, property, substance, conditions);
        if (result.TryGet(out var answer, out refusal))
        {
            return property.NeedsMeltingPoint && conditions.MeltingEstimate is { } melting
                ? EstimatedMelting.Widen(answer, melting, ByMeltingPoint(method, property, substance, conditions))
                : answer;
        }

        var anotherMayCover =
            refusal.IsGapInCoverage
            && method != Method.Recommended
            && !substance.IsMixture
            && substance.InputError is null;
        return anotherMayCover ? NamingOtherMethods(refusal, property, substance, conditions) : refusal;
    }

    /// <summary>One method's answer for a pure substance, checked and completed.</summary>
    internal static Result<Answer> Ask(Method method, Property property, Substance substance, Conditions conditions)
    {
        if (Suitability.Check(substance, property, method) is { } unsuitable)
        {
            return unsuitable;
        }

        if (property.DerivedFromEntropy is { } entropy)
        {
            return AskAtMeltingPoint(method, entropy, substance, conditions);
        }

        if (!method.Answer(property, substance, conditions).TryGet(out var answer, out var refusal))
        {
            return refusal;
        }

        if (answer.IsComplete)
        {
            return answer;
        }

        return property.Errors.Admits(answer.Value)
            ? Complete(answer, method, property, substance)
            : Physics.BadResult(answer.Value, property.Label, property.Unit);
    }

    /// <summary>The refusal, followed by the methods that would have answered.</summary>
    internal static Refusal NamingOtherMethods(
        Refusal refusal,
        Property property,
        Substance substance,
        Conditions conditions
    )
    {
        var covering = Method
            .AutomaticFor(property)
            .Where(method => Ask(method, property, substance, conditions).Refusal is null)
            .ToList();
        var advice =
            covering.Count == 0
                ? "No other method covers this compound."
                : $"Methods that cover this compound: {string.Join(", ", covering)}.";
        return refusal.WithReason(refusal.Reason + $" {advice}");
    }

    /// <summary>
    /// The conditions with the method's melting point, if they ask for that and the property needs it.
    /// </summary>
    private static Result<Conditions> FillInMeltingPoint(
        Conditions given,
        Property property,
        Substance substance,
        Method method
    )
    {
        if (given is not { EstimateMeltingPoint: true, MeltingPoint: null } || !property.NeedsMeltingPoint)
        {
            return given;
        }

        return SubstanceData.Of(substance, method).MeltingByMethod().TryGet(out var melting, out var refusal)
            ? given with
            {
                MeltingPoint = Temperature.FromKelvin(melting.Value),
                MeltingEstimate = melting,
            }
            : refusal;
    }

    /// <summary>What a user's table has of the mixture as a whole goes before the sum of its components.</summary>
    private static Result<Answer> AskOfMixture(
        Method method,
        Property property,
        Substance mixture,
        Conditions conditions
    )
    {
        var data = SubstanceData.Of(mixture, conditions, method);
        if (data.Tables.IsEmpty)
        {
            return IdealMixture.Answer(method, property, mixture, conditions);
        }

        var tabulated = Ask(method, property, mixture, conditions);
        return tabulated.Refusal is { IsGapInCoverage: true }
            ? IdealMixture.Answer(
                method,
                property,
                mixture,
                conditions with
                {
                    MeltingPoint = data.Melting?.Temperature,
                }
            )
            : tabulated;
    }

    private static Result<Answer> Moved(Property property, SubstanceData data, Conditions given)
    {
        // What does not vary with the temperature has no curve to move.
        if (!property.ReadsTemperature)
        {
            var mean = given.Points.Where(point => point.Property == property).Average(point => point.Value);
            return Answer.Given(mean).Warn(Plausibility.Check(property, mean, data.Substance)) with
            {
                State = property.State,
            };
        }

        return data.ValueByMethod(property, given with { Points = [] })
            .Then(answer =>
                Correction
                    .Of(property, data, given)
                    .Select(correction => correction!.Move(answer, given.Temperature.Kelvin))
            );
    }

    private static Refusal NotOffered(Property property, Method method)
    {
        var others = Method.All.Where(other => other.Offers(property)).Select(other => other.Name).Listed("or");
        return new(RefusalKind.NotCovered, $"The method {method} does not estimate {property}. Use {others}.");
    }

    /// <summary>The value for another melting point in K, if there is one.</summary>
    private static Func<double, double?> ByMeltingPoint(
        Method method,
        Property property,
        Substance substance,
        Conditions conditions
    ) =>
        meltingPoint =>
        {
            var moved = conditions with { MeltingPoint = Temperature.FromKelvin(meltingPoint) };
            return Ask(method, property, substance, moved).TryGet(out var other, out _) ? other.Value : null;
        };

    private static Result<Answer> AskAtMeltingPoint(
        Method method,
        Property entropy,
        Substance substance,
        Conditions conditions
    )
    {
        var data = SubstanceData.Of(substance, conditions, method);
        if (data.Melting is not { Kelvin: var kelvin })
        {
            // A table alone has no use for a melting point if it lacks the substance.
            var lack = method.WithoutTables is null ? Ask(method, entropy, substance, conditions).Refusal : null;
            return lack
                ?? new(RefusalKind.MissingInput, "This needs the melting point. " + Remedy.EstimateMeltingPoint);
        }

        if (!Ask(method, entropy, substance, conditions).TryGet(out var perKelvin, out var refusal))
        {
            return refusal;
        }

        var heat = perKelvin.Times(kelvin);
        if (data.Tables.Fusion?.EntersAt is not { } tabulatedKelvin || !Melting.AreFarApart(kelvin, tabulatedKelvin))
        {
            return heat;
        }

        // Far from the tabulated melting point, either the entropy of melting or its heat may be what stays the same.
        var tabulatedHeat = perKelvin.Times(tabulatedKelvin);
        return heat with { Source = ValueSource.Estimated, Bounds = heat.Bounds.Hull(tabulatedHeat.Bounds) };
    }

    private static Answer Complete(Answer answer, Method method, Property property, Substance substance)
    {
        var errors = answer.Errors ?? method.Errors(property, substance);
        var bounds =
            answer.Bounds.IsKnown || errors is null ? answer.Bounds : errors.Bounds(property, substance, answer);
        var completed = answer with
        {
            MethodName = method.Name,
            State = property.State,
            Bounds = bounds,
            Errors = errors,
            Warnings = answer.Warnings.Concat(Suitability.Warnings(substance, property)),
            IsComplete = true,
        };
        return bounds.IsKnown
            ? completed
            : completed.Warn(
                WarningKind.NoInterval,
                $"No measurements calibrate {method} for this kind of compound, so there is no interval."
            );
    }
}

namespace ThermoTyped;

/// <summary>One component's value, and its moles in a mole of the mixture.</summary>
internal sealed record ComponentAnswer(Substance Substance, double Moles, Answer Answer);

/// <summary>A mixture's properties as the means of its components', weighted by their moles or their volumes.</summary>
internal static class IdealMixture
{
    private const string Caveat = "The mixture is taken as ideal: no heat or entropy of mixing is estimated.";

    private const string VolumeCaveat = "The mixture is taken as ideal: its components' volumes add up.";

    private const string GasCaveat = "The gases are taken to mix ideally.";

    public static Result<Answer> Answer(Method method, Property property, Substance mixture, Conditions conditions)
    {
        if (property == Property.MeltingPoint)
        {
            return Liquidus(SubstanceData.Of(mixture, method));
        }

        if (property.Mixing == Mixing.None)
        {
            return PureOnly(property);
        }

        // A mixture does not melt where its components do.
        if (property.DerivedFromEntropy is not null && conditions.MeltingPoint is null)
        {
            return Refusal.Needs("the mixture's melting point");
        }

        var answers = new List<ComponentAnswer>();
        var data = SubstanceData.Of(mixture, conditions, method);
        foreach (var part in data.Parts.All)
        {
            if (!AnswerOf(part, property, data, conditions).TryGet(out var answer, out var refusal))
            {
                return refusal;
            }

            answers.Add(new(part.Substance, part.Moles, answer));
        }

        var kelvin = conditions.Temperature.Kelvin;
        var total = property.IsDensity
            ? data.DensityOfParts(property, answers, kelvin)
            : Total(property, data, answers);
        var isOfLiquid = property is { State: StateOfMatter.Liquid, ReadsTemperature: true };
        return isOfLiquid && data.StatedMelting is null ? total.Warn(data.Parts.WarningOfFreezing(kelvin)) : total;
    }

    /// <summary>The mixture's value from those of its components, which may be in several states.</summary>
    public static Answer Total(Property property, SubstanceData mixture, List<ComponentAnswer> parts)
    {
        var fractions = Fractions(property, parts);
        var shares = parts.Zip(fractions, (part, fraction) => part.Answer.Times(fraction)).ToList();
        var contributions = shares
            .Select((share, i) => new Contribution(parts[i].Substance.Name, fractions[i], share.Value))
            .ToList();
        var ofMixing = property.Dimension == Dimension.Entropy ? EntropyOfMixedGases(parts) : 0;
        contributions.AddRange(ofMixing > 0 ? [new("mixing", 1, ofMixing)] : []);

        var state = shares.TrueForAll(share => share.State == shares[0].State) ? shares[0].State : StateOfMatter.None;
        var total = new Answer(shares.Sum(share => share.Value) + ofMixing, mixture.Substance.Split, contributions)
        {
            Accuracy = string.Join(
                "; ",
                shares.Select(share => share.DescribeAccuracy(property)).Where(text => text.Length > 0).Distinct()
            ),
            // Components often share ions, and so err together.
            Bounds = shares.Select(share => share.Bounds).Sum().Plus(ofMixing),
            Source = IsTabulated(property, shares) ? ValueSource.Tabulated : ValueSource.Estimated,
            RestsOnTable = shares.Exists(share => share.RestsOnTable),
            State = state,
            IsComplete = true,
        };
        var ofParts = parts.SelectMany(part =>
            part.Answer.Warnings.Select(warning =>
                part.Substance.IsMixture ? warning : warning.OfComponent(part.Substance.Name)
            )
        );
        var credited = total
            .ByMethodsOf(shares.Where(share => share.MethodName.Length > 0))
            .Warn(mixture.Substance.ReadingWarnings);
        var notIdeal = AqueousSolution.Widened(credited, property, mixture.Parts, parts)
            ?? UnlikeLiquids.Widened(credited, property, parts);
        return (notIdeal ?? credited.Warn(CaveatOf(property, state))).Warn(ofParts);
    }

    /// <summary>
    /// Cp as segments, over the range that all components share. A pure substance is its own one component.
    /// </summary>
    public static Result<Segment[]> Curve(Method method, Property property, Substance substance, bool extrapolate)
    {
        if (substance.IsMixture && SubstanceData.Of(substance, method).Tables.Has(property.State))
        {
            return method.Curve(property, substance, extrapolate);
        }

        Segment[] total = [Segment.Constant(0, min: 0, max: double.MaxValue)];
        foreach (var (component, fraction) in Alloy.Components(substance))
        {
            var curve = Suitability.Check(component, property, method)
                ?? method.Curve(property, component, extrapolate);
            if (!curve.TryGet(out var segments, out var refusal))
            {
                return refusal;
            }

            total = Segment.Sum(total, segments, fraction);
        }

        return total.Length > 0
            ? total
            : new Refusal(RefusalKind.OutOfRange, "The components' curves share no range of temperature.");
    }

    /// <summary>The range in K that all components have without extrapolation, and are usually taken over.</summary>
    public static (double Min, double Max)? UsualRange(Method method, Property property, Substance substance)
    {
        if (!Curve(method, property, substance, extrapolate: false).TryGet(out var curve, out _))
        {
            return null;
        }

        var usual = substance.Components.Select(part => method.UsualRange(property, part.Substance)).ToList();
        return (
            Math.Max(curve[0].Min, usual.Max(range => range.Min)),
            Math.Min(curve[^1].Max, usual.Min(range => range.Max))
        );
    }

    private static Result<Answer> AnswerOf(
        MixturePart part,
        Property property,
        SubstanceData data,
        Conditions conditions
    )
    {
        var kelvin = conditions.Temperature.Kelvin;
        var asked = property;
        Warning? ofFiller = null;
        if (part.Role == PartRole.Filler && property.Change is not null)
        {
            var nothing = new Answer(0, Split: null, []) { Bounds = Interval.Exactly(0) };
            return nothing.Warn(part.WarningOfFiller);
        }

        if (part.Role == PartRole.Filler && property is { State: StateOfMatter.Liquid, ReadsTemperature: true })
        {
            var state = part.StateAlone(kelvin);
            asked = property.IsDensity ? Property.DensityOf(state) : Property.HeatCapacityOf(state);
            ofFiller = asked == property ? null : part.WarningOfFiller;
        }

        if (!Estimator.Ask(data.Method, asked, part.Substance, conditions).TryGet(out var answer, out var refusal))
        {
            return refusal.InContext($"{part.Substance}: ");
        }

        // An estimated gas rests on a boiling point, and the components do not share one.
        if (property.NeedsBoilingPoint && !answer.RestsOnTable)
        {
            return PureOnly(property);
        }

        // A solute is always far below the range of its pure melt, which the solution's own warning allows for.
        var own =
            part.Role == PartRole.Solute && property.State == StateOfMatter.Liquid
                ? answer with
                {
                    Warnings = answer.Warnings.Where(warning => warning.Kind != WarningKind.BeyondTable),
                }
                : answer;
        return own.Warn(ofFiller).Warn(new StateWarnings(answer, asked, kelvin).OfComponent(part.Substance, data));
    }

    private static Warning CaveatOf(Property property, StateOfMatter state)
    {
        if (state == StateOfMatter.Gas)
        {
            return new(WarningKind.IdealMixture, GasCaveat);
        }

        return new(WarningKind.IdealMixture, property.Mixing == Mixing.ByVolumeFraction ? VolumeCaveat : Caveat);
    }

    /// <summary>What each component's value is weighted by.</summary>
    private static double[] Fractions(Property property, List<ComponentAnswer> parts)
    {
        if (property.Mixing == Mixing.ByMoleFraction)
        {
            return [.. parts.Select(part => part.Moles)];
        }

        var volumes = parts.ConvertAll(part =>
            part.Moles * part.Substance.MolarMass.KilogramsPerMole / part.Answer.Value
        );
        var total = volumes.Sum();
        return [.. volumes.Select(volume => volume / total)];
    }

    /// <summary>In J/(mol K). Whether solids or liquids mix at all is not known, but gases always do.</summary>
    private static double EntropyOfMixedGases(List<ComponentAnswer> parts)
    {
        var amounts = parts
            .Where(part => part.Answer.State == StateOfMatter.Gas)
            .GroupBy(part => part.Substance.InState(StateOfMatter.None), part => part.Moles)
            .Select(same => same.Sum())
            .ToList();
        var total = amounts.Sum();
        return -Physics.GasConstant * amounts.Sum(moles => moles * Math.Log(moles / total));
    }

    private static Result<Answer> Liquidus(SubstanceData data)
    {
        var mixture = data.Substance;
        if (data.Method.Liquidus(data).TryGet(out var liquidus, out var refusal))
        {
            return liquidus.Warn(mixture.ReadingWarnings);
        }

        var advice = mixture.UsualMeltingPoint is { } usual
            ? $"That of {mixture} is usually quoted as {usual}, which serves wherever you give none."
            : "Give a measured melting point.";
        return new Refusal(
            RefusalKind.NotCovered,
            refusal.Message + $" A mixture may melt far below its components. {advice}"
        );
    }

    private static Refusal PureOnly(Property property) =>
        new(RefusalKind.NotCovered, $"The {property.Label} is estimated for pure compounds only.");

    // The values of one state add up well. But how a mixture melts is an estimate, even if its components are
    // tabulated.
    private static bool IsTabulated(Property property, List<Answer> shares) =>
        property.Change is null && shares.TrueForAll(share => share.Source == ValueSource.Tabulated);
}

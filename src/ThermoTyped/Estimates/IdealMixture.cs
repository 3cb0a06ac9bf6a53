namespace ThermoTyped;

/// <summary>A mixture's properties as the means of its components', weighted by their moles or their volumes.</summary>
internal static class IdealMixture
{
    private const string Caveat =
        "The mixture is taken as ideal: no liquidus, and no heat or entropy of mixing, is estimated.";

    private const string VolumeCaveat = "The mixture is taken as ideal: its components' volumes add up.";

    public static Result<Answer> Answer(Method method, Property property, Substance mixture, Conditions conditions)
    {
        if (property == Property.MeltingPoint)
        {
            return NoMeltingPoint(mixture);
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

        var answers = new List<Answer>();
        var data = SubstanceData.Of(mixture, conditions, method);
        var caveat = property.Mixing == Mixing.ByVolumeFraction ? VolumeCaveat : Caveat;
        IEnumerable<Warning> warnings = [.. mixture.ReadingWarnings, new(WarningKind.IdealMixture, caveat)];
        foreach (var (component, _) in mixture.Components)
        {
            if (!Estimator.Ask(method, property, component, conditions).TryGet(out var answer, out var refusal))
            {
                return refusal.InContext($"{component}: ");
            }

            // An estimated gas rests on a boiling point, and the components do not share one.
            if (answer is { State: StateOfMatter.Gas, RestsOnTable: false })
            {
                return PureOnly(property);
            }

            answers.Add(answer);
            var ofState = new StateWarnings(answer, property, conditions.Temperature.Kelvin).OfComponent(
                component,
                data
            );
            var labelled = answer
                .Warnings.Union(ofState)
                .Select(warning => warning.NamesSubstance ? warning : warning.About(component.Name));
            warnings = warnings.Concat(labelled);
        }

        var fractions = Fractions(property, mixture, answers);
        var shares = answers.Zip(fractions, (answer, fraction) => answer.Times(fraction)).ToList();
        var contributions = shares
            .Select((share, i) => new Contribution(mixture.Components[i].Substance.Name, fractions[i], share.Value))
            .ToList();
        var total = new Answer(shares.Sum(share => share.Value), mixture.Split, contributions)
        {
            Accuracy = string.Join("; ", shares.Select(share => share.DescribeAccuracy(property)).Distinct()),
            // Components often share ions, and so err together.
            Bounds = shares.Select(share => share.Bounds).Sum(),
            Source = IsTabulated(property, shares) ? ValueSource.Tabulated : ValueSource.Estimated,
            RestsOnTable = shares.Exists(share => share.RestsOnTable),
            State = shares.TrueForAll(share => share.State == shares[0].State) ? shares[0].State : StateOfMatter.None,
            IsComplete = true,
        };
        return total.ByMethodsOf(shares).Warn(warnings);
    }

    /// <summary>
    /// Cp as segments, over the range that all components share. A pure substance is its own one component.
    /// </summary>
    public static Result<Segment[]> Curve(Method method, Property property, Substance substance, bool extrapolate)
    {
        Segment[] total = [Segment.Constant(0, min: 0, max: double.MaxValue)];
        foreach (var (component, fraction) in substance.Components)
        {
            var curve = Suitability.Check(component, property, method)
                ?? method.Curve(property, component, extrapolate);
            if (!curve.TryGet(out var segments, out var refusal))
            {
                return refusal;
            }

            total =
            [
                .. from sum in total
                from part in segments
                where part.Overlaps(sum.Min, sum.Max)
                select sum.Plus(part.Times(fraction)),
            ];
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

    /// <summary>What each component's value is weighted by.</summary>
    private static double[] Fractions(Property property, Substance mixture, List<Answer> answers)
    {
        if (property.Mixing == Mixing.ByMoleFraction)
        {
            return [.. mixture.Components.Select(part => part.MoleFraction)];
        }

        var volumes = mixture
            .Components.Zip(answers, (part, density) =>
                part.MoleFraction * part.Substance.MolarMass.KilogramsPerMole / density.Value
            )
            .ToArray();
        var total = volumes.Sum();
        return Array.ConvertAll(volumes, volume => volume / total);
    }

    private static Refusal NoMeltingPoint(Substance mixture)
    {
        var advice = mixture.UsualMeltingPoint is { } usual
            ? $"That of {mixture} is usually quoted as {usual}, which serves wherever you give none."
            : "Give a measured one.";
        return new(
            RefusalKind.NotCovered,
            $"A mixture's melting point is not estimated, since it may lie far below those of its components. {advice}"
        );
    }

    private static Refusal PureOnly(Property property) =>
        new(RefusalKind.NotCovered, $"The {property.Label} is estimated for pure compounds only.");

    // The values of one state add up well. But how a mixture melts is an estimate, even if its components are
    // tabulated.
    private static bool IsTabulated(Property property, List<Answer> shares) =>
        property.Change is null && shares.TrueForAll(share => share.Source == ValueSource.Tabulated);
}

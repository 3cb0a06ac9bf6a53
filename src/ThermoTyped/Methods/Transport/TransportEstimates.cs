namespace ThermoTyped;

/// <summary>Estimates a liquid's viscosity or conductivity by the model that suits its kind.</summary>
internal static class TransportEstimates
{
    public static Property[] Properties => [Property.LiquidViscosity, Property.LiquidConductivity];

    public static Result<Answer> Of(Property property, Substance substance, Conditions conditions)
    {
        if (substance.Components.All(part => IsOrganic(part.Substance)))
        {
            return substance.IsMixture
                ? OfOrganicMixture(property, substance, conditions)
                : new OrganicTransport(property).Answer(substance, conditions);
        }

        var parts = substance.IsMixture ? SubstanceData.Of(substance, conditions, Method.Recommended).Parts.All : [];
        if (parts.Find(part => part.Role == PartRole.Filler) is { } filler)
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{filler.Substance} stays solid in the melt, and the {property.Label} of a slurry is not estimated. "
                    + property.HowToGive!
            );
        }

        var melts = new MeltTransport(property, MeasuredCurves.BuiltIn);
        return melts
            .DesignOf(substance, conditions)
            .Select(design =>
                melts
                    .Model.Answer(design, substance)
                    .WarnIf(
                        design.FormsGlass,
                        WarningKind.FormsGlass,
                        "This melt can form a glass. Its viscosity changes steeply with its composition, and may be off tenfold."
                    )
            );
    }

    private static bool IsOrganic(Substance substance) =>
        (substance.Shown.IsOrganic || substance.IsOrganicFormula)
        && substance.Composition.Counts.CountOf(Elements.C) > 0;

    /// <summary>The mean of the logarithms: by moles for a viscosity, as Arrhenius had it, and by mass for a conductivity.</summary>
    private static Result<Answer> OfOrganicMixture(Property property, Substance mixture, Conditions conditions)
    {
        var isViscosity = property == Property.LiquidViscosity;
        var parts = new List<(Answer Answer, double Share)>();
        foreach (var (component, moles) in mixture.Components)
        {
            var alone = conditions with { MeltingPoint = null };
            if (!Estimator.Ask(Method.Recommended, property, component, alone).TryGet(out var answer, out var refusal))
            {
                return refusal.InContext($"{component}: ");
            }

            var ofComponent = answer with
            {
                Warnings = answer.Warnings.Select(warning => warning.OfComponent(component.Name)),
            };
            parts.Add((ofComponent, isViscosity ? moles : moles * (component.MolarMass / mixture.MolarMass)));
        }

        var value = Math.Exp(parts.Sum(part => part.Share * Math.Log(part.Answer.Value)));
        var contrast = Math.Log(parts.Max(part => part.Answer.Value) / parts.Min(part => part.Answer.Value));
        var mixedness = 2 * (1 - parts.Sum(part => part.Share * part.Share));
        var excess =
            mixedness
            * (
                Rule(isViscosity ? "organic-viscosity-excess" : "organic-conductivity-excess")
                + (Rule("excess-by-contrast") * contrast)
            );
        var ofParts = parts.Sum(part => part.Share * Correction.HalfWidthOf(part.Answer) ?? 0);
        var mean = new Answer(value, mixture.Split, [new(mixture.Name, 1, value)])
        {
            Bounds = property.Errors.Bounds(value, Interval.Together(excess, ofParts), atoms: 0),
            RestsOnTable = parts.Exists(part => part.Answer.RestsOnTable),
            Accuracy = "the mean of its components' logarithms; no measurements calibrate its interval",
            Warnings = parts.SelectMany(part => part.Answer.Warnings),
        };
        return mean.Warn(
            WarningKind.NotIdeal,
            $"The {property.Label} of the mixture is a mean of its components'. Unlike liquids, such as an acid and a base, can be far from that."
        );

        static double Rule(string name) => TransportRuleRow.Find(name)!.Value;
    }
}

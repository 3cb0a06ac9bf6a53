namespace ThermoTyped;

/// <summary>Stølevik's method, for the estimator.</summary>
internal sealed class GasMethod() : Method("stolevik", Property.GasHeatCapacity, Property.GasEntropy)
{
    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var gas = substance.Composition;
        if (conditions.BoilingPoint is not { } boiling)
        {
            // Nobody should go looking for the boiling point of a gas that would then be refused.
            return GasShape.Families(gas, conditions.GasFamily).Refusal ?? Refusal.Needs("the boiling point");
        }

        if (
            !GasCorrelation
                .For(gas, boiling.Kelvin, conditions.GasFamily, conditions.Extrapolate)
                .TryGet(out var correlation, out var refusal)
        )
        {
            return refusal;
        }

        var families = correlation.Families;
        var isEntropy = property.Dimension == Dimension.Entropy;
        Func<StolevikRow, double> valueOf = isEntropy ? correlation.EntropyOf : correlation.HeatCapacityOf;
        var terms = families
            .Select(family => new Contribution(family.Family, 1.0 / families.Length, valueOf(family) / families.Length))
            .ToList();
        var percent = families.Max(family => family.UncertaintyPercent);
        var accuracy = $"published: {percent.Text()} % for {families.Select(family => family.Family).Listed()}";
        if (isEntropy)
        {
            var reference = conditions.Pressure == StandardPressure.OneBar ? "at 1 bar" : "at 1 atm";
            terms.Add(new(reference, 1, GasCorrelation.EntropyShift(conditions.Pressure)));
            accuracy = $"{reference}; {accuracy}";
        }

        // The interval widens with the family's published error, and most for a liquid that associates.
        var associates = GasShape.Associates(gas);
        var shareOfWorst = percent / StolevikRow.All.Max(family => family.UncertaintyPercent);
        var answer = new Answer(terms.Sum(term => term.Value), substance.AtomSplit, terms)
        {
            Risk = new() { Sparseness = associates ? 1 : Math.Pow(shareOfWorst, 2) },
            Accuracy = accuracy,
        };
        return answer
            .WarnIf(
                !isEntropy && conditions.Temperature != Temperature.Standard,
                WarningKind.Extrapolated,
                "This is the Cp at 298.15 K, the only temperature at which a gas is estimated."
            )
            .WarnIf(
                associates,
                WarningKind.UnfamiliarSubstance,
                "This liquid associates and so boils high: expect an overestimate."
            )
            .WarnIf(
                boiling.Kelvin > GasCorrelation.MaxBoilingKelvin,
                WarningKind.Extrapolated,
                "This is an extrapolation beyond a boiling point of 873 K."
            )
            .WarnIf(
                boiling.Kelvin < LowestBoilingKelvin(gas),
                WarningKind.ImplausibleValue,
                "The boiling point that was given is too low for such a molecule. Is it in °C?"
            );
    }

    /// <summary>Below that of any real one: CH4 boils at 112 K, CF3Cl at 192 K and BCl3 at 286 K.</summary>
    private static double LowestBoilingKelvin(Composition gas)
    {
        var heavyHalogens = gas.Counts.Where(atom => Elements.Get(atom.Element).Symbol is "Cl" or "Br" or "I");
        return 100 + (45 * heavyHalogens.Sum(atom => atom.Count));
    }

    internal override ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.Calibrated(Name, property, organic: false);

    internal override string Split(Property property, Substance substance) => substance.AtomSplit;
}

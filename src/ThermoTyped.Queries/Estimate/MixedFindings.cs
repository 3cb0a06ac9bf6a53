namespace ThermoTyped.Queries;

/// <summary>The Cp and the density of a mixture whose components are in several states, as its material has them.</summary>
internal static class MixedFindings
{
    public static Finding[] At(double kelvin, Substance mixture, MaterialOptions options)
    {
        // A change of state at exactly this temperature has still to happen.
        var narrowest = new Journey(Math.BitDecrement(kelvin), kelvin);
        if (!Planning.Between(mixture, options, narrowest).TryGet(out var plan, out var refusal))
        {
            return [new(Property.MixedHeatCapacity, kelvin, Estimate: null, refusal)];
        }

        var piece = plan.Segments[0];
        var ofStates = plan.AllWarnings.Where(warning => warning.Kind != WarningKind.ChangeAtEnd);
        var heatCapacity = (piece.Sensible ?? piece).EstimateAt(kelvin)?.Answer.Warn(ofStates);
        new PhaseDensity(plan).At(piece, kelvin).TryGet(out var density, out _);
        Finding?[] findings =
        [
            Of(Property.MixedHeatCapacity, heatCapacity),
            Of(Property.MixedDensity, density?.Answer),
        ];
        return [.. findings.OfType<Finding>()];

        Finding? Of(Property property, Answer? answer) =>
            answer is null
                ? null
                : new(property, kelvin, property.NewEstimate(answer, mixture), Refusal: null) { States = piece.Name };
    }
}

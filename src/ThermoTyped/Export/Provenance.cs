namespace ThermoTyped;

/// <summary>
/// Says where each number of a species came from. A format with no formation enthalpy passes null for it.
/// </summary>
internal sealed class Provenance(MaterialPlan plan, StandardValue? formation, StandardValue entropy)
{
    /// <summary>The notes for the phase that is made of these segments of the plan.</summary>
    public (List<string> Sources, List<string> Warnings) Of(List<PhaseSegment> phase)
    {
        var first = phase[0];
        var end = phase[^1].Segment.Max;
        List<string> sources = [$"{plan.Substance}, {(first.IsLiquid ? "liquid" : "solid")}."];
        var estimates = new List<Estimate?>();

        // Cp is quoted near room temperature and at the hot end, or once if it is constant.
        double[] kelvins = [Math.Clamp(Physics.StandardKelvin, first.Segment.Min, first.Segment.Max), end];
        foreach (
            var (kelvin, cp) in kelvins
                .Select(kelvin => (kelvin, Cp: first.EstimateAt(kelvin)))
                .DistinctBy(point => point.Cp?.Value)
        )
        {
            sources.Add(
                cp is null
                    ? $"Cp: {first.CurveSource ?? KnownPieces.Given}."
                    : Estimated($"Cp at {kelvin.Text()} K", cp)
            );
            estimates.Add(cp);
        }

        if (ReferenceEquals(first, plan.Segments[0]))
        {
            // All phases rest on the standard values, whose warnings need saying only once.
            estimates.AddRange(formation?.Estimate, entropy.Estimate);
        }
        else
        {
            var heat = first.IsLiquid ? plan.MeltingEstimate : null;
            var what = first.IsLiquid ? "Enthalpy of melting" : "Enthalpy of transition";
            sources.Add(
                heat is null
                    ? $"{what}: {first.EntryHeat.Text()} J/mol, {first.EntryHeatSource}."
                    : Estimated(what, heat)
            );
            estimates.Add(heat);
        }

        if (formation is not null)
        {
            sources.Add(Describe("Formation enthalpy at 298.15 K", formation, "J/mol"));
        }

        sources.Add(Describe("Entropy at 298.15 K", entropy, "J/(mol K)"));
        var warnings = estimates.SelectMany(estimate => estimate?.Warnings ?? []).Distinct().ToList();
        if (EndsOnlyWithItsMethod(phase))
        {
            warnings.Add($"No melting point was given, so the solid goes on to {end.Text()} K.");
        }

        return (sources, warnings);
    }

    private static string Estimated(string what, Estimate estimate) => $"{what}: estimated as {estimate}.";

    private static string Describe(string what, StandardValue standard, string unit) =>
        standard.Estimate is { } estimate
            ? Estimated(what, estimate)
            : $"{what}: {standard.Value.Text()} {unit}, {KnownPieces.Given}.";

    private bool EndsOnlyWithItsMethod(List<PhaseSegment> phase) =>
        phase[0] is { IsLiquid: false, CurveSource: null }
        && ReferenceEquals(phase[^1], plan.Segments[^1])
        && plan.Options.MaxTemperature is null;
}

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
        List<string> sources = [$"{plan.Substance}, {first.State.Word()}."];
        var estimates = new List<Estimate?>();

        // Cp is quoted near room temperature and at the hot end, or once if it is constant.
        (double Kelvin, Estimate? Cp)[] quoted =
        [
            PhaseSegment.NearRoom(phase)!.Value,
            (end, phase[^1].EstimateAt(end)),
        ];
        foreach (var (kelvin, cp) in quoted.DistinctBy(point => point.Cp?.Value))
        {
            sources.Add(cp is null ? "Cp: given." : Found($"Cp at {kelvin.Text()} K", cp));
            estimates.Add(cp);
        }

        if (!first.IsSpare)
        {
            estimates.Add(first.EstimateAt(first.Segment.Min));
        }
        else
        {
            sources.Add($"Cp below {plan.UsualRange.Min.Text()} K: estimated, and joined to the table.");
        }

        if (ReferenceEquals(first, plan.Segments[0]))
        {
            // All phases rest on the standard values, whose warnings need saying only once.
            estimates.AddRange([formation?.Estimate, entropy.Estimate]);
        }
        else if (first.Entry.Value == 0)
        {
            sources.Add("Its Cp steps where it begins, and no heat is taken up.");
        }
        else
        {
            var what = first.IsLiquid ? "Enthalpy of melting" : "Enthalpy of transition";
            sources.Add(Describe(what, first.Entry.Value, "J/mol", first.Entry.Estimate));
            estimates.Add(first.Entry.Estimate);
        }

        if (plan.MeltingEstimate is { } melting)
        {
            sources.Add(Found("Melting point", melting));
            estimates.Add(melting);
        }

        if (formation is not null)
        {
            sources.Add(
                Describe(
                    $"Formation enthalpy{OfState(formation)} at 298.15 K",
                    formation.Value,
                    "J/mol",
                    formation.Estimate
                )
            );
        }

        sources.Add(Describe($"Entropy{OfState(entropy)} at 298.15 K", entropy.Value, "J/(mol K)", entropy.Estimate));
        var warnings = estimates.SelectMany(estimate => estimate?.Warnings ?? []).Concat(plan.DoubtsOfGiven).ToList();
        if (!first.IsLiquid)
        {
            warnings.AddRange(plan.Doubts);
        }

        if (EndsOnlyWithItsMethod(phase))
        {
            warnings.Add($"No melting point was given, so the solid goes on to {end.Text()} K.");
        }

        return (sources, [.. warnings.Distinct()]);
    }

    private static string Found(string what, Estimate estimate) => $"{what}: {estimate.Source.Word()} as {estimate}.";

    private static string Describe(string what, double value, string unit, Estimate? estimate) =>
        estimate is null ? $"{what}: {value.Text()} {unit}, given." : Found(what, estimate);

    private static string OfState(StandardValue standard) =>
        standard.Estimate is { Answer.State: StateOfMatter.Liquid } ? " of the liquid" : "";

    private bool EndsOnlyWithItsMethod(List<PhaseSegment> phase) =>
        phase[^1] is { IsLiquid: false, EstimateAtMiddle: not null }
        && phase[^1].Segment.Max == plan.UsualRange.Max
        && plan.Options.MaxTemperature is null;
}

namespace ThermoTyped;

/// <summary>
/// Says where each number of a species came from. A format with no formation enthalpy passes null for it.
/// </summary>
internal sealed class Provenance(MaterialPlan plan, Estimate? formation, Estimate entropy)
{
    /// <summary>The notes for one of the material's phases.</summary>
    public (List<string> Sources, List<Warning> Warnings) Of(MaterialPhase phase, bool isFirst)
    {
        List<string> sources = [$"{plan.Substance}, {phase.Name}."];
        var estimates = new List<Estimate?>();
        foreach (var (kelvin, cp) in QuotedHeatCapacities(phase))
        {
            sources.Add(cp.IsGiven ? "Cp: given." : Describe($"Cp at {kelvin.Text()} K", cp));
            estimates.Add(cp);
        }

        if (phase.Pieces[0].IsBeyondUsualRange)
        {
            sources.Add($"Cp below {plan.UsualRange.Min.Text()} K: estimated, and joined to the table.");
        }
        else
        {
            estimates.Add(phase.Pieces[0].EstimateAt(phase.Min));
        }

        if (isFirst)
        {
            // All phases rest on the standard values, whose warnings need saying only once.
            estimates.AddRange([formation, entropy]);
        }
        else
        {
            sources.Add(DescribeEntry(phase));
            estimates.Add(phase.EntryHeat);
        }

        if (plan.Melting?.Estimate is { } melting)
        {
            sources.Add(Describe("Melting point", melting));
            estimates.Add(melting);
        }

        if (formation is not null)
        {
            sources.Add(Describe($"Formation enthalpy{OfState(formation)} at 298.15 K", formation));
        }

        sources.Add(Describe($"Entropy{OfState(entropy)} at 298.15 K", entropy));
        var warnings = estimates
            .SelectMany(estimate => estimate?.TypedWarnings ?? [])
            .Concat(plan.WarningsOfGiven)
            .Concat(plan.Measured.Warnings)
            .Concat(plan.Warnings.Where(warning => warning.Kind == WarningKind.ChangesTogether));
        var isLast = phase.Max >= plan.UsualRange.Max;
        warnings = warnings.Concat(isLast ? RangeWarnings.OfDecomposing(plan) : []);
        return (sources, [.. warnings.Union(phase.State == StateOfMatter.Solid ? WarningsOfSolid(phase) : [])]);
    }

    /// <summary>Cp near room temperature and at the hot end, or once if it is constant or was given.</summary>
    private static IEnumerable<(double Kelvin, Estimate Cp)> QuotedHeatCapacities(MaterialPhase phase)
    {
        (PhaseSegment Piece, double Kelvin)[] places =
        [
            PhaseSegment.NearestToRoom(phase.Pieces),
            (phase.Pieces[^1], phase.Max),
        ];
        var quoted =
            from place in places
            let cp = place.Piece.EstimateAt(place.Kelvin)
            where cp is not null
            select (place.Kelvin, Cp: cp);
        return quoted.DistinctBy(point => point.Cp.IsGiven ? (double?)null : point.Cp.Value);
    }

    private static string DescribeEntry(MaterialPhase phase) =>
        phase.EntryHeat is { } heat
            ? Describe($"Enthalpy of {NameOf(phase.Change!)}", heat)
            : "Its Cp steps where it begins, and no heat is taken up.";

    public static string NameOf(StateChange change)
    {
        var name = change switch
        {
            { Hotter: StateOfMatter.Solid } => "transition",
            { Hotter: StateOfMatter.Liquid } => "melting",
            { Colder: StateOfMatter.Solid } => "subliming",
            _ => "boiling",
        };
        return change.Component.Length > 0 ? $"{name} of {change.Component}" : name;
    }

    private static string Describe(string what, Estimate estimate) =>
        estimate.IsGiven
            ? $"{what}: {estimate.Value.Text()} {estimate.Property.Unit}, given."
            : $"{what}: {estimate.Source.Word()} as {estimate}.";

    private static string OfState(Estimate standard) =>
        standard.Answer.State is StateOfMatter.Liquid or StateOfMatter.Gas ? $" of the {standard.Phase}" : "";

    private List<Warning> WarningsOfSolid(MaterialPhase solid)
    {
        var warnings = plan.WarningsOfSolid.ToList();
        var endsOnlyWithItsMethod = solid.Max == plan.UsualRange.Max && plan.Options.MaxTemperature is null;
        if (endsOnlyWithItsMethod && solid.Pieces[^1].Source != ValueSource.Given)
        {
            warnings.Add(
                new(
                    WarningKind.NoMeltingPoint,
                    $"No melting point was given, so the solid goes on to {solid.Max.Text()} K."
                )
            );
        }

        return warnings;
    }
}

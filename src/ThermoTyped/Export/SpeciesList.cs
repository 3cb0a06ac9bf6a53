using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Cuts a material into species, and gives them absolute H and S.</summary>
internal static class SpeciesList
{
    // The share by which Cp must jump to count as a step.
    private const double Step = 0.03;

    /// <summary>For a format that has no formation enthalpy, H stays zero at 298.15 K.</summary>
    public static Result<List<Species>> Of(ExportItem item, ExportFormat format)
    {
        var plan = item.Material.Plan;
        var needsFormation = format != ExportFormat.Janaf;
        var givenFormation = needsFormation ? plan.Options.FormationEnthalpy?.JoulesPerMole : 0;
        var givenEntropy = plan.Options.StandardEntropy?.JoulesPerMoleKelvin;
        if (
            !StandardValue
                .Of(plan, Property.FormationEnthalpy, givenFormation)
                .TryGet(out var formation, out var refusal)
            || !StandardValue.Of(plan, Property.SolidEntropy, givenEntropy).TryGet(out var entropy, out refusal)
        )
        {
            return refusal;
        }

        if (item.Options.CheckDensities() is { } badDensity)
        {
            return badDensity;
        }

        var segments = plan.WithoutMushyZone();
        var enthalpyShift = Shift(plan, segments, formation, CurveFunction.Enthalpy);
        var entropyShift = Shift(plan, segments, entropy, CurveFunction.Entropy);
        var provenance = new Provenance(plan, needsFormation ? formation : null, entropy);
        var name = WithoutSpaces(item.Name ?? plan.Substance.Name);
        var species = new List<Species>();
        foreach (
            var phase in PhasesOf(plan, cutsAtSteps: format is ExportFormat.Chemkin or ExportFormat.CanteraShomate)
        )
        {
            var (sources, warnings) = provenance.Of(plan.Segments[phase]);
            var absolute = Array.ConvertAll(segments[phase], segment => segment.Shifted(enthalpyShift, entropyShift));
            species.Add(
                new(item, absolute, plan.Segments[phase.Start].IsLiquid)
                {
                    Index = species.Count,
                    Name = name,
                    Enthalpy298 = enthalpyShift,
                    Sources = sources,
                    Warnings = warnings,
                }
            );
        }

        return species;
    }

    /// <summary>
    /// The ranges of the plan's segments. A new phase starts wherever heat is taken up, and the last ends with its
    /// table unless more was asked for. A fitted polynomial cannot follow a step in Cp, so its formats cut there too.
    /// </summary>
    private static IEnumerable<Range> PhasesOf(MaterialPlan plan, bool cutsAtSteps)
    {
        var start = 0;
        var end = plan.Segments.FindLastIndex(piece => piece.Segment.Max <= plan.UsualRange.Max) + 1;
        for (var i = 1; i < end; i++)
        {
            if (
                plan.Segments[i].Entry.Value > 0
                || (cutsAtSteps && IsTabulatedStep(plan.Segments[i - 1], plan.Segments[i]))
            )
            {
                yield return start..i;
                start = i;
            }
        }

        yield return start..end;
    }

    private static bool IsTabulatedStep(PhaseSegment colder, PhaseSegment hotter)
    {
        var jump = (hotter.Segment.Ends.MinHeatCapacity / colder.Segment.Ends.MaxHeatCapacity) - 1;
        return Math.Abs(jump) > Step && hotter.EstimateAtMiddle is not null;
    }

    /// <summary>What to add to H or S so that it has its standard value at 298.15 K.</summary>
    private static double Shift(MaterialPlan plan, Segment[] segments, StandardValue standard, CurveFunction function)
    {
        // A given value is of the phase that is stable there. Any other is of its own state, even if that is not.
        var stable = new Piecewise(segments).IndexOf(Physics.StandardKelvin);
        var state = standard.Estimate?.Answer.State ?? plan.Segments[stable].State;
        var first = plan.Segments.FindIndex(piece => piece.State == state);
        var last = plan.Segments.FindLastIndex(piece => piece.State == state);
        var index = Math.Clamp(stable, first, last);
        return standard.Value - segments[index].EvaluateUnchecked(function, Physics.StandardKelvin);
    }

    private static string WithoutSpaces(string name) =>
        new([.. name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? '_' : c)]);
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Cuts a material into species, and gives them absolute H and S.</summary>
internal static class SpeciesList
{
    /// <summary>For a format that has no formation enthalpy, H stays zero at 298.15 K.</summary>
    public static Result<List<Species>> Of(ExportItem item, bool needsFormation)
    {
        var plan = item.Material.Plan;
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

        if (
            (
                Physics.CheckIfGiven(item.Density, "density")
                ?? Physics.CheckIfGiven(item.LiquidDensity, "liquid's density")
            ) is
            { } badDensity
        )
        {
            return badDensity;
        }

        var segments = plan.WithoutMushyZone();
        var enthalpyShift = Shift(plan, segments, formation, CurveFunction.Enthalpy);
        var entropyShift = Shift(plan, segments, entropy, CurveFunction.Entropy);
        var provenance = new Provenance(plan, needsFormation ? formation : null, entropy);
        var name = WithoutSpaces(item.Name ?? plan.Substance.Name);
        var species = new List<Species>();
        foreach (var phase in PhasesOf(plan))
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

    /// <summary>The ranges of the plan's segments. A new phase starts wherever heat is taken up.</summary>
    private static IEnumerable<Range> PhasesOf(MaterialPlan plan)
    {
        var start = 0;
        for (var i = 1; i < plan.Segments.Count; i++)
        {
            if (plan.Segments[i].EntryHeat > 0)
            {
                yield return start..i;
                start = i;
            }
        }

        yield return start..;
    }

    /// <summary>What to add to H or S so that it has its standard value at 298.15 K.</summary>
    private static double Shift(MaterialPlan plan, Segment[] segments, StandardValue standard, CurveFunction function)
    {
        // A given value is of the phase that is stable there. An estimate is of the crystal, even if that has melted.
        var stable = new Piecewise(segments).IndexOf(Physics.StandardKelvin);
        var lastSolid = plan.Segments.FindLastIndex(piece => !piece.IsLiquid);
        var index = standard.Estimate is null ? stable : Math.Min(stable, lastSolid);
        return standard.Value - segments[index].EvaluateUnchecked(function, Physics.StandardKelvin);
    }

    private static string WithoutSpaces(string name) =>
        new([.. name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? '_' : c)]);
}

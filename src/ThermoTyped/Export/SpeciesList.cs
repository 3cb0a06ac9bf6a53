using System.Text.RegularExpressions;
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
        if (CheckOrigin(plan, givenFormation, givenEntropy) is { } noOrigin)
        {
            return noOrigin;
        }

        // The standard values are of the phases at 298.15 K, which the material itself may leave out.
        var atRoom = plan.Origin?.Bridge ?? plan;
        if (
            !StandardValue
                .Of(atRoom, Property.FormationEnthalpy, givenFormation)
                .TryGet(out var formation, out var refusal)
            || !StandardValue.Of(atRoom, Property.SolidEntropy, givenEntropy).TryGet(out var entropy, out refusal)
        )
        {
            return refusal;
        }

        if (item.Options.CheckDensities() is { } badDensity)
        {
            return badDensity;
        }

        var segments = plan.WithoutMushyZone();
        var enthalpyShift = Shift(atRoom, formation, CurveFunction.Enthalpy);
        var entropyShift = Shift(atRoom, entropy, CurveFunction.Entropy);
        var provenance = new Provenance(plan, needsFormation ? formation : null, entropy);
        var name = WithoutSpaces(WithoutPhase(item.Name ?? plan.Substance.Name));
        var species = new List<Species>();
        foreach (
            var phase in PhasesOf(plan, cutsAtSteps: format is ExportFormat.Chemkin or ExportFormat.CanteraShomate)
        )
        {
            var (sources, warnings) = provenance.Of(plan.Segments.GetRange(phase.Start, phase.Count));
            var absolute = segments
                .Skip(phase.Start)
                .Take(phase.Count)
                .Select(segment => segment.Shifted(enthalpyShift, entropyShift))
                .ToArray();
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

    /// <summary>A file's H and S are absolute, so it must be clear which state they are counted from.</summary>
    private static Refusal? CheckOrigin(MaterialPlan plan, double? formation, double? entropy)
    {
        if (plan.Origin is not { } origin)
        {
            return null;
        }

        if (origin.IsGiven)
        {
            return formation is null || entropy is null
                ? Refusal.Needs("the formation enthalpy and the entropy of the state that the anchor is counted from")
                : null;
        }

        // With a melt's curve alone, they might be the crystal's or the supercooled liquid's.
        var hasGivenValues = plan.Options.FormationEnthalpy is not null || entropy is not null;
        var isInDoubt =
            hasGivenValues && plan.MeltingPoint is null && origin.Bridge?.Segments[0].State != plan.Segments[0].State;
        return origin.Bridge is null || isInDoubt
            ? new(
                RefusalKind.MissingInput,
                $"The range does not hold 298.15 K, and it is not clear how H and S get from there to {origin.Kelvin.Text()} K. "
                    + "Give the phases in between, or a curve with an anchor."
            )
            : null;
    }

    /// <summary>
    /// The ranges of the plan's segments. A new phase starts wherever heat is taken up, and the last ends with its
    /// table unless more was asked for. A fitted polynomial cannot follow a step in Cp, so its formats cut there too.
    /// </summary>
    private static IEnumerable<(int Start, int Count)> PhasesOf(MaterialPlan plan, bool cutsAtSteps)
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
                yield return (start, i - start);
                start = i;
            }
        }

        yield return (start, end - start);
    }

    private static bool IsTabulatedStep(PhaseSegment colder, PhaseSegment hotter)
    {
        var jump = (hotter.Segment.Ends.MinHeatCapacity / colder.Segment.Ends.MaxHeatCapacity) - 1;
        return Math.Abs(jump) > Step && hotter.EstimateAtMiddle is not null;
    }

    /// <summary>What to add to H or S so that it has its standard value at 298.15 K.</summary>
    private static double Shift(MaterialPlan plan, StandardValue standard, CurveFunction function)
    {
        if (plan.Origin is { IsGiven: true })
        {
            return standard.Value;
        }

        var segments = plan.WithoutMushyZone();

        // A given value is of the phase that is stable there. Any other is of its own state, even if that is not.
        var stable = new Piecewise(segments).IndexOf(Physics.StandardKelvin);
        var state = standard.Estimate?.Answer.State ?? plan.Segments[stable].State;
        var first = plan.Segments.FindIndex(piece => piece.State == state);
        var last = plan.Segments.FindLastIndex(piece => piece.State == state);
        var index = Math.Clamp(stable, first, last);
        return standard.Value - segments[index].EvaluateUnchecked(function, Physics.StandardKelvin);
    }

    /// <summary>Each species gets the suffix of its own phase, so the one that the user wrote must go.</summary>
    private static string WithoutPhase(string name)
    {
        var bare = Regex.Replace(name, @"\s*\((s\d?|l|c|cr|liq|solid|liquid|L)(,[^()]*)?\)\s*$", "");
        return bare.Length > 0 ? bare : name;
    }

    private static string WithoutSpaces(string name) =>
        new([.. name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? '_' : c)]);
}

using System.Text.RegularExpressions;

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
        if (plan.Substance.IsPerKilogram || plan.IsComposite)
        {
            return plan.Substance.InputError
                ?? new(RefusalKind.NotCovered, "A composite is no species. Export each of its materials.");
        }

        var needsFormation = format != ExportFormat.Janaf;
        if (!StandardState.Of(plan, needsFormation).TryGet(out var standard, out var refusal))
        {
            return refusal;
        }

        if (item.Options.CheckDensities() is { } badDensity)
        {
            return badDensity;
        }

        var enthalpyShift = standard.EnthalpyShift;
        var entropyShift = standard.EntropyShift;
        var absolute = Array.ConvertAll(plan.WithoutMushyZone(), segment =>
            segment.Shifted(enthalpyShift, entropyShift)
        );
        var provenance = new Provenance(plan, needsFormation ? standard.Formation : null, standard.Entropy);
        var name = WithoutSpaces(WithoutPhase(item.Name ?? plan.Substance.Name));
        var phases = PhasesOf(plan, cutsAtSteps: format is ExportFormat.Chemkin or ExportFormat.CanteraShomate)
            .ToList();

        // A table holds any mixture, but no species is a gas and a condensed phase at once.
        var partlyGas = format == ExportFormat.Janaf ? null : phases.Find(phase => IsPartlyGas(plan, phase));
        if (partlyGas == phases[0])
        {
            return new Refusal(
                RefusalKind.NotCovered,
                $"{PartlyGas(plan, partlyGas)} Export the components one by one."
            );
        }

        var species = new List<Species>();
        foreach (var phase in phases.TakeWhile(phase => phase != partlyGas))
        {
            var (sources, warnings) = provenance.Of(phase, isFirst: species.Count == 0);
            var segments = Array.FindAll(absolute, segment => segment.Overlaps(phase.Min, phase.Max));
            species.Add(
                new(item, segments, phase.State)
                {
                    Typical = PhaseSegment.NearestToRoom(phase.Pieces).Piece,
                    Index = species.Count(colder => colder.State == phase.State),
                    Name = name,
                    Enthalpy298 = enthalpyShift,
                    Sources = sources,
                    Warnings = warnings,
                }
            );
        }

        if (partlyGas is not null)
        {
            species[^1]
                .Warnings.Add(new(WarningKind.PastBoiling, $"{PartlyGas(plan, partlyGas)} The file ends there."));
        }

        return species;
    }

    private static bool IsPartlyGas(MaterialPlan plan, MaterialPhase phase) =>
        phase.State == StateOfMatter.None
        && plan.PortionsOf(phase.Pieces[^1], phase.Max).Exists(portion => portion.State == StateOfMatter.Gas);

    private static string PartlyGas(MaterialPlan plan, MaterialPhase phase) =>
        $"From {phase.Min.Text()} K {plan.Substance} is {phase.Name}, which no one species can be.";

    /// <summary>
    /// The phases to write, of which the last ends with its table unless more was asked for. A fitted polynomial cannot
    /// follow a step in Cp, so its formats cut a phase there.
    /// </summary>
    private static IEnumerable<MaterialPhase> PhasesOf(MaterialPlan plan, bool cutsAtSteps)
    {
        var phases = plan.Phases.Select(phase => phase.Within(0, plan.UsualRange.Max)).OfType<MaterialPhase>();
        return cutsAtSteps ? phases.SelectMany(CutAtSteps) : phases;
    }

    private static IEnumerable<MaterialPhase> CutAtSteps(MaterialPhase phase)
    {
        var rest = phase;
        foreach (var (colder, hotter) in phase.Pieces.Zip(phase.Pieces.Skip(1)))
        {
            if (IsTabulatedStep(colder, hotter))
            {
                yield return rest.Within(0, hotter.Segment.Min)!;
                rest = rest.Within(hotter.Segment.Min, double.MaxValue)!;
            }
        }

        yield return rest;
    }

    private static bool IsTabulatedStep(PhaseSegment colder, PhaseSegment hotter)
    {
        var jump = (hotter.Segment.Ends.MinHeatCapacity / colder.Segment.Ends.MaxHeatCapacity) - 1;
        return Math.Abs(jump) > Step && hotter.Source != ValueSource.Given;
    }

    /// <summary>Each species gets the suffix of its own phase, so the one that the user wrote must go.</summary>
    private static string WithoutPhase(string name)
    {
        var bare = Regex.Replace(name, @"\s*\((s\d?|l|g|c|cr|liq|solid|liquid|gas|L|G)(,[^()]*)?\)\s*$", "");
        return bare.Length > 0 ? bare : name;
    }

    private static string WithoutSpaces(string name) =>
        new([.. name.Select(c => char.IsControl(c) || char.IsWhiteSpace(c) ? '_' : c)]);
}

using ThermoTyped.Kernels;

namespace ThermoTyped.Refit;

/// <summary>Holds a reference table against everything that the compilation tabulates.</summary>
internal static class ReferenceCheck
{
    /// <summary>Empty if the table holds.</summary>
    public static IEnumerable<string> Faults(ReferenceTable table, List<CommonPhase> phases)
    {
        foreach (var same in phases.GroupBy(phase => phase.Formula))
        {
            var ours = table.PhasesOf(Substance.FromFormula(same.Key));
            var faults =
                ours.Length == same.Count() ? same.Zip(ours, Faults).SelectMany(found => found) : ["the phases differ"];
            foreach (var fault in faults)
            {
                yield return $"{same.Key}: {fault}.";
            }
        }
    }

    private static IEnumerable<string> Faults(CommonPhase theirs, ScaledPhase ours)
    {
        var points = theirs.Points;
        for (var index = 0; index < points.Count; index++)
        {
            var (kelvin, cp) = points[index];
            var segment = Array.Find(ours.Segments, segment => kelvin >= segment.Min && kelvin <= segment.Max);
            if (!IsWithin(segment.At(CurveFunction.HeatCapacity, kelvin), cp, points.ToleranceAt(index)))
            {
                yield return $"Cp is off at {kelvin.Text()} K";
            }
        }

        var rise = ours.Segments.Sum(segment => segment.Ends.MaxEnthalpy - segment.Ends.MinEnthalpy);
        if (!IsWithin(rise, points.Rise(0, points.Count - 1), PieceFit.RiseTolerance))
        {
            yield return $"the enthalpy rise of the phase {theirs.Label} is off";
        }

        var hasSameFacts =
            ours.State == theirs.State
            && ours.Entropy == theirs.Entropy
            && Math.Abs((ours.FormationEnthalpy ?? 0) - (theirs.FormationEnthalpy ?? 0)) <= 1
            && (ours.EntryHeat == theirs.EntryEnthalpy || ours.State == StateOfMatter.Gas);
        if (!hasSameFacts)
        {
            yield return $"the heat or a standard value of the phase {theirs.Label} is off";
        }
    }

    private static bool IsWithin(double value, double truth, double share) => Math.Abs((value / truth) - 1) <= share;
}

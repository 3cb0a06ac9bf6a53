using ThermoTyped.Kernels;

namespace ThermoTyped.Refit;

/// <summary>Holds a reference table against every curve that the compilations tabulate.</summary>
internal static class ReferenceCheck
{
    /// <summary>Empty if the table holds.</summary>
    public static IEnumerable<string> Faults(ReferenceTable table, List<CommonSubstance> substances) =>
        substances.SelectMany(common =>
            Faults(table.Find(common.Substance, mayEstimate: false), common)
                .Select(fault => $"{common.Substance}: {fault}.")
        );

    private static IEnumerable<string> Faults(Tabulation ours, CommonSubstance theirs)
    {
        if (ours.IsEmpty || ours.Doubts.Length > 0)
        {
            return ["it is not found beyond doubt"];
        }

        var curves = ours.All.Where(phase => phase is { HasCurve: true, Multiple: 1 }).ToList();
        return curves.Count == theirs.Phases.Count
            ? theirs.Phases.Zip(curves, Faults).SelectMany(found => found)
            : ["the phases differ"];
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

        var ends = ours.Segments.Select(segment => segment.Within(points.Min, points.Max).Ends);
        var rise = ends.Sum(end => end.MaxEnthalpy - end.MinEnthalpy);
        if (!IsWithin(rise, points.Rise(0, points.Count - 1), PieceFit.RiseTolerance))
        {
            yield return $"the enthalpy rise from {points.Min.Text()} K is off";
        }

        if (ours.State != theirs.State || (theirs.EntryEnthalpy is { } heat && ours.EntryHeat != heat))
        {
            yield return $"the phase that starts at {points.Min.Text()} K has another state or heat";
        }
    }

    private static bool IsWithin(double value, double truth, double share) => Math.Abs((value / truth) - 1) <= share;
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// H and S at one temperature of a material whose range does not hold 298.15 K, from which they are counted.
/// </summary>
internal sealed record Origin(double Kelvin, double Enthalpy, double Entropy)
{
    // Over this many kelvins any curve may be followed, as the many that start at 300 K must be.
    private const double SmallGap = 5;

    /// <summary>The phases that lead from 298.15 K to that temperature, if the values come from those.</summary>
    public MaterialPlan? Bridge { get; private init; }

    /// <summary>Whether the values are the user's anchor.</summary>
    public bool IsGiven { get; private init; }

    public Warning? Warning { get; private init; }

    /// <summary>
    /// Finds the origin: from the user's anchor, else through the phases in between, else by a guess. Null if the range
    /// holds 298.15 K.
    /// </summary>
    public static Origin? Of(MaterialPlan plan)
    {
        var (nearest, edge) = PhaseSegment.NearestToRoom(plan.Segments);
        if (edge == Physics.StandardKelvin)
        {
            return null;
        }

        if (nearest.IsAnchored)
        {
            return At(edge, nearest.Segment) with { IsGiven = true };
        }

        if (Math.Abs(edge - Physics.StandardKelvin) <= SmallGap)
        {
            return null;
        }

        return Bridged(plan, nearest, edge)
            ?? At(edge, nearest.Segment.CountedFromStandard()) with
            {
                Warning = new(
                    WarningKind.IndirectOrigin,
                    $"Nothing joins {edge.Text()} K to 298.15 K, so H and S are right only as differences."
                ),
            };
    }

    private static Origin At(double kelvin, Segment segment) =>
        new(
            kelvin,
            segment.EvaluateUnchecked(CurveFunction.Enthalpy, kelvin),
            segment.EvaluateUnchecked(CurveFunction.Entropy, kelvin)
        );

    private static Origin? Bridged(MaterialPlan plan, PhaseSegment nearest, double edge)
    {
        // The user's own pieces serve if they reach, and otherwise tabulated or estimated ones.
        var own = plan.Options with { MinTemperature = null, MaxTemperature = null };
        var withoutCurves = own with
        {
            Solid = null,
            Liquid = null,
            Transitions = [.. own.Transitions.Select(transition => transition with { Above = null })],
        };
        var kelvin = WhereToJoin(plan, nearest, edge);
        if (Through(own) is { } same)
        {
            return same;
        }

        if (
            (Through(withoutCurves) ?? Through(withoutCurves with { Methods = [] })) is not { Bridge: { } bridge } other
        )
        {
            return null;
        }

        var atRoom = bridge.Segments[kelvin > Physics.StandardKelvin ? 0 : ^1].Name;
        return other with
        {
            Warning = new(
                WarningKind.IndirectOrigin,
                $"The curve does not reach 298.15 K. H and S are counted from the {atRoom} there, "
                    + $"through tabulated or estimated values as far as {kelvin.Text()} K."
            ),
        };

        Origin? Through(MaterialOptions options)
        {
            var cold = Math.Min(kelvin, Physics.StandardKelvin);
            var hot = Math.Max(kelvin, Physics.StandardKelvin);
            if (!Planning.Between(plan.Substance, options, new(cold, hot)).TryGet(out var between, out _))
            {
                return null;
            }

            var end = kelvin == hot ? ^1 : 0;
            return between.Segments[end].Name == nearest.Name
                ? At(kelvin, between.WithoutMushyZone()[end]) with
                {
                    Bridge = between,
                }
                : null;
        }
    }

    /// <summary>A melt that starts at or below its melting point is joined to the solid just above that.</summary>
    private static double WhereToJoin(MaterialPlan plan, PhaseSegment nearest, double edge)
    {
        var melting = (plan.Melting ?? plan.Data.ForWarnings.TabulatedMelting)?.Kelvin;
        var startsFrozen = nearest.State == StateOfMatter.Liquid && melting >= edge && melting < nearest.Segment.Max;
        var startsAtBoiling = nearest.State == StateOfMatter.Gas && edge == plan.Data.BoilingPoint;
        return startsFrozen || startsAtBoiling ? Math.BitIncrement(startsFrozen ? melting!.Value : edge) : edge;
    }
}

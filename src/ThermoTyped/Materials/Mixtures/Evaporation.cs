namespace ThermoTyped;

/// <summary>
/// The heat that a component takes up as it evaporates into a gas below its dew point, as pieces of a Cp per mole of the
/// mixture. It comes on top of the heat that warms all of that component as a solid or a liquid.
/// </summary>
internal static class Evaporation
{
    // Over each of this many steps a straight Cp follows the true one closely, and H is exact at their ends.
    private const int Steps = 30;

    /// <summary>Null if none of it evaporates within the range.</summary>
    public static GradualChange? Of(GasPhase gas, Vapour vapour, Journey journey)
    {
        // The steps do not depend on the range, so that the heats of two ranges add up to that of both.
        var first = gas.WhereShareIs(vapour, GasPhase.Trace);
        var dew = gas.WhereShareIs(vapour, 1);
        var even = Enumerable.Range(0, Steps).Select(step => double.Lerp(first, dew, Math.Sqrt((double)step / Steps)));
        double[] ends = [.. even.Append(dew).Append(Math.Clamp(vapour.MeltingPoint, first, dew)).Distinct().Order()];
        PhaseSegment[] pieces =
        [
            .. ends.Zip(ends.Skip(1))
                .Where(step => journey.Within(step.First, step.Second) is not null)
                .Select(step => Step(gas, vapour, step.First, step.Second).Within(journey.Cold, journey.Hot))
                .Select(segment => Piece(segment, vapour)),
        ];
        if (pieces.Length == 0)
        {
            return null;
        }

        var condensed = vapour.Part.Data.States.WithoutMeltingPoint(pieces[^1].Segment.Max);
        return new(new(condensed, StateOfMatter.Gas, vapour.Part.Substance.Name), pieces);
    }

    private static Segment Step(GasPhase gas, Vapour vapour, double cold, double hot)
    {
        var middle = (cold + hot) / 2;
        var width = hot - cold;

        // The melting point itself belongs to the solid, whose heat of evaporating is larger.
        var atCold = HeatAt(Math.BitIncrement(cold));
        var atMiddle = HeatAt(middle);
        var atHot = HeatAt(hot);
        var mean = (atHot - atCold) / width;
        var steepest = Math.Abs(2 * mean / width);
        var slope = Math.Clamp(4 * (atHot + atCold - (2 * atMiddle)) / (width * width), -steepest, steepest);
        return new(new(mean - (slope * middle), slope, 0, 0), Extra: null, cold, hot);

        double HeatAt(double kelvin) => vapour.Part.Moles * gas.ShareOf(vapour, kelvin) * vapour.Heat(kelvin);
    }

    private static PhaseSegment Piece(Segment segment, Vapour vapour)
    {
        return new(segment, StateOfMatter.None, EstimateAt);

        Estimate EstimateAt(double kelvin)
        {
            var value = segment.Terms.HeatCapacity(kelvin);
            var answer = new Answer(value, Split: null, [])
            {
                MethodName = "vapour-pressure",
                Bounds = Interval.Between(1 - vapour.Error, 1 + vapour.Error).Times(value),
            };
            return Property.MixedHeatCapacity.NewEstimate(answer, vapour.Part.Substance);
        }
    }
}

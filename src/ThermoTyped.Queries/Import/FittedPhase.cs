using ThermoTyped.Kernels;

namespace ThermoTyped.Queries;

/// <summary>One phase's points of Cp against the temperature in K, and the heat in J/mol that is taken up on entering it.</summary>
internal sealed record FittedPhase(StateOfMatter State, List<(double Kelvin, double Cp)> Points, double EntryHeat = 0)
{
    public const double UsualTolerance = 0.003;

    /// <summary>The phases as pieces within a share of every point, with H and S running on from zero at the cold end.</summary>
    public static List<StatePiece> Fit(List<FittedPhase> phases, double tolerance)
    {
        var pieces = new List<StatePiece>();
        foreach (var phase in phases)
        {
            var heat = phase.EntryHeat;
            foreach (var segment in phase.Segments(tolerance))
            {
                var kelvin = segment.Min;
                var (enthalpy, entropy) = pieces is [.., var last]
                    ? (last.Enthalpy(kelvin), last.Entropy(kelvin))
                    : default;
                pieces.Add(new(phase.State, segment.Through(kelvin, enthalpy + heat, entropy + (heat / kelvin))));
                heat = 0;
            }
        }

        return pieces;
    }

    /// <summary>A sentence on the largest share by which the pieces miss a point.</summary>
    public static string Deviation(List<FittedPhase> phases, List<StatePiece> pieces)
    {
        var misses =
            from phase in phases
            from point in phase.Points
            let near = pieces.Where(piece =>
                piece.State == phase.State && point.Kelvin >= piece.Curve.Min && point.Kelvin <= piece.Curve.Max
            )
            let miss = near.Min(piece =>
                (double?)
                    Math.Abs((piece.Curve.EvaluateUnchecked(CurveFunction.HeatCapacity, point.Kelvin) / point.Cp) - 1)
            )
            select (point.Kelvin, Share: miss ?? 0);
        var worst = misses.MaxBy(miss => miss.Share);
        var count = pieces.Count == 1 ? "one piece" : $"{pieces.Count} pieces";
        return $"The points were fitted in {count}. The worst deviation is {(100 * worst.Share).Fixed(2)} %, at {worst.Kelvin.Text("G6")} K.";
    }

    private IEnumerable<Segment> Segments(double tolerance)
    {
        try
        {
            return new PieceFit(new([.. Points]) { Tolerance = tolerance }).Run().Select(piece => piece.Segment);
        }
        catch (InvalidOperationException)
        {
            // Straight lines between the points hold them all, however rough they are.
            return Points.Zip(Points.Skip(1), Segment.Line);
        }
    }
}

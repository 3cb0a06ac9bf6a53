using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A material's density in kg/m³ over its range. It is held as segments, so the loops that evaluate Cp evaluate it too.
/// </summary>
internal sealed class DensityCurve(Segment[] segments, Estimate[] estimates)
{
    // A parabola follows a liquid over this many kelvins to one part in ten thousand, and what holds a gas over a tenth.
    private const double WidestPiece = 200;
    private const double WidestWithGas = WidestPiece / 10;
    private const int MostPieces = 50;

    private readonly SegmentTables? _tables = SegmentTables.Of(segments);

    public Estimate[] Estimates => estimates;

    public Segment[] Segments => segments;

    public Piecewise Pieces => new(segments, _tables);

    public static Result<DensityCurve> Of(MaterialPlan plan)
    {
        var density = new PhaseDensity(plan);
        var segments = new List<Segment>();
        var estimates = new List<(string Phase, Estimate Density)>();
        foreach (var (piece, min, max) in Runs(plan))
        {
            var nearRoom = Math.Clamp(Physics.StandardKelvin, min, max);
            if (
                !density.At(piece, nearRoom).TryGet(out var typical, out var refusal)
                || !density.At(piece, max).TryGet(out _, out refusal)
            )
            {
                return refusal;
            }

            estimates.Add((piece.Name, typical));
            var holdsGas = plan.PortionsOf(piece, max).Exists(portion => portion.State == StateOfMatter.Gas);
            segments.AddRange(
                piece.State switch
                {
                    StateOfMatter.Solid => [Segment.Constant(typical.Value, min, max)],
                    StateOfMatter.Gas =>
                    [
                        new(default, ExtraTerms.None with { Inverse = typical.Value * nearRoom }, min, max),
                    ],
                    _ => InEvenPieces(min, max, holdsGas ? WidestWithGas : WidestPiece, kelvin =>
                        density.At(piece, kelvin).Value.Value
                    ),
                }
            );
        }

        var holdsEdges = plan.Options.OutOfRange == OutOfRange.HoldEdge;
        var joined = plan.HasMushyZone ? Parabolas.WithMushyZone([.. segments], plan.MushyZone) : segments;
        return new DensityCurve(
            [.. joined.Select(segment => segment with { HoldsEdges = holdsEdges })],
            [.. estimates.DistinctBy(estimate => estimate.Phase).Select(estimate => estimate.Density)]
        );
    }

    /// <summary>
    /// The ranges over which the density is smooth, each with a piece that it may be asked of. That is all of one state,
    /// or one piece of a mixture of states.
    /// </summary>
    private static List<(PhaseSegment Piece, double Min, double Max)> Runs(MaterialPlan plan)
    {
        var runs = new List<(PhaseSegment Piece, double Min, double Max)>();
        foreach (var piece in plan.Segments)
        {
            if (runs is [.., var last] && last.Piece.State == piece.State && piece.State != StateOfMatter.None)
            {
                runs[^1] = last with { Max = piece.Segment.Max };
            }
            else
            {
                runs.Add((piece, piece.Segment.Min, piece.Segment.Max));
            }
        }

        return runs;
    }

    private static IEnumerable<Segment> InEvenPieces(
        double min,
        double max,
        double widest,
        Func<double, double> density
    )
    {
        var count = (int)Math.Min(MostPieces, Math.Ceiling((max - min) / widest));
        double[] ends = [.. Enumerable.Range(0, count).Select(i => min + ((max - min) * i / count)), max];
        return ends.Zip(ends.Skip(1), (cold, hot) => Parabolas.Through(cold, hot, density));
    }
}

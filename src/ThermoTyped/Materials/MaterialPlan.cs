using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A stretch of one phase, the heat taken up on entering it, and the estimate of Cp behind it at any temperature.</summary>
internal sealed record Stretch(Segment Segment, bool IsLiquid, double Latent, Func<double, Estimate?>? Source);

/// <summary>A material's pieces, checked, with where each came from.</summary>
internal sealed record MaterialPlan(
    Substance Substance,
    MaterialOptions Options,
    List<Stretch> Stretches,
    List<Estimate> Estimates,
    List<string> Warnings
)
{
    /// <summary>The stretches with H and S running on from one to the next, and zero at 298.15 K.</summary>
    public Segment[] Sharp() => Chain([.. Stretches.Select(stretch => (stretch.Segment, stretch.Latent))]);

    public Phases Join()
    {
        var segments = Sharp();
        var melt = Stretches.FindIndex(stretch => stretch.IsLiquid);
        if (melt <= 0)
        {
            var never = melt < 0 ? double.PositiveInfinity : double.NegativeInfinity;
            return new(segments, never, never);
        }

        if (Options.MushyWidth == 0)
        {
            return new(segments, segments[melt - 1].Ends.MaxEnthalpy, segments[melt].Ends.MinEnthalpy);
        }

        // The mush is a stretch of constant Cp that takes H from the solid's value to the liquid's.
        var solid = segments[melt - 1] with { Max = segments[melt].Min - (Options.MushyWidth / 2) };
        var liquid = segments[melt] with { Min = solid.Max + Options.MushyWidth };
        var mush = new Segment(
            new((liquid.Ends.MinEnthalpy - solid.Ends.MaxEnthalpy) / Options.MushyWidth, 0, 0, 0),
            null,
            solid.Max,
            liquid.Min
        );
        var latents = Stretches.Select(stretch => stretch.Latent);
        segments = Chain([
            .. segments[..(melt - 1)].Append(solid).Zip(latents),
            (mush, 0),
            (liquid, 0),
            .. segments.Zip(latents).Skip(melt + 1),
        ]);
        return new(segments, segments[melt].Ends.MinEnthalpy, segments[melt].Ends.MaxEnthalpy);
    }

    public (double Low, double High) HeatCapacityInterval(double kelvin, double value)
    {
        var stretch = Stretches.Find(stretch => kelvin <= stretch.Segment.Max) ?? Stretches[^1];
        var (below, above) = Margins(
            stretch.Source?.Invoke(Math.Clamp(kelvin, stretch.Segment.Min, stretch.Segment.Max))
        );
        return (value - below, value + above);
    }

    public (double Low, double High) EnthalpyInterval(double kelvin, double value)
    {
        var (from, to) = (Math.Min(kelvin, Physics.StandardKelvin), Math.Max(kelvin, Physics.StandardKelvin));
        var (below, above) =
            Options.MeltingPoint?.Kelvin is { } melting && melting >= from && melting < to
                ? Margins(Estimates.Find(estimate => estimate.Property == Property.FusionEnthalpy))
                : (0, 0);
        foreach (var stretch in Stretches)
        {
            // The margin is smooth within a stretch, so Simpson's rule needs only three points.
            var (start, end) = (Math.Max(from, stretch.Segment.Min), Math.Min(to, stretch.Segment.Max));
            foreach (var (share, weight) in end > start ? new[] { (0.0, 1.0), (0.5, 4.0), (1.0, 1.0) } : [])
            {
                var margins = Margins(stretch.Source?.Invoke(start + (share * (end - start))));
                (below, above) = (
                    below + (margins.Below * weight * (end - start) / 6),
                    above + (margins.Above * weight * (end - start) / 6)
                );
            }
        }

        return kelvin >= Physics.StandardKelvin ? (value - below, value + above) : (value - above, value + below);
    }

    private static (double Below, double Above) Margins(Estimate? estimate) =>
        (estimate?.Value - estimate?.Low ?? 0, estimate?.High - estimate?.Value ?? 0);

    private Segment[] Chain((Segment Segment, double Latent)[] pieces)
    {
        var segments = new Segment[pieces.Length];
        for (var i = 0; i < pieces.Length; i++)
        {
            var (segment, latent) = pieces[i];
            segments[i] = (
                i == 0
                    ? segment
                    : segment.Through(
                        segment.Min,
                        segments[i - 1].Inside(CurveFunction.Enthalpy, segment.Min) + latent,
                        segments[i - 1].Inside(CurveFunction.Entropy, segment.Min) + (latent / segment.Min)
                    )
            ) with
            {
                HoldsEdges = Options.OutOfRange == OutOfRange.HoldEdge,
            };
        }

        var standard = segments[new Piecewise(segments).IndexOf(Physics.StandardKelvin)];
        var origin = new Polynomial(
            0,
            0,
            0,
            0,
            -standard.Inside(CurveFunction.Enthalpy, Physics.StandardKelvin),
            -standard.Inside(CurveFunction.Entropy, Physics.StandardKelvin)
        );
        return [.. segments.Select(segment => segment with { Terms = segment.Terms + origin })];
    }
}

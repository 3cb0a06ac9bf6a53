using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A share from 0 to 1 that changes in straight ramps or in steps. Most materials have one ramp, from none to all,
/// which runs in the vector loop.
/// </summary>
internal readonly struct FractionCurve
{
    private readonly Ramp _only;

    // Null if there is only that one ramp.
    private readonly Ramp[]? _ramps;

    private FractionCurve(Ramp[] ramps)
    {
        var isPlain = ramps is [{ Before: 0, After: 1 }];
        _only = ramps[0];
        _ramps = isPlain ? null : ramps;
    }

    /// <summary>Through points in rising order. Two at one place make a step.</summary>
    public static FractionCurve Through(List<(double Place, double Share)> points)
    {
        Ramp[] ramps =
        [
            .. points
                .Zip(points.Skip(1), (from, to) =>
                    new Ramp(from.Place, Math.Max(from.Place, to.Place), from.Share, to.Share)
                )
                .Where(ramp => ramp.Before != ramp.After),
        ];

        // A share that never changes has made its one step infinitely far back, or has yet to.
        var constant = points[0].Share;
        var never = constant == 0 ? double.PositiveInfinity : double.NegativeInfinity;
        return new(ramps.Length > 0 ? ramps : [new(never, never, 0, constant == 0 ? 1 : constant)]);
    }

    /// <summary>The same curve, with each place multiplied by a factor.</summary>
    public FractionCurve Stretched(double factor) =>
        new(
            Array.ConvertAll(_ramps ?? [_only], ramp => ramp with { From = ramp.From * factor, To = ramp.To * factor })
        );

    [MethodImpl(AggressiveInlining)]
    public double At(double place) => _ramps is null ? _only.WayAt(place) : Among(_ramps, place);

    public void Map(ReadOnlySpan<double> places, Span<double> shares)
    {
        if (_ramps is null)
        {
            Loops.Widest.Shares(_only.From, _only.To, places, shares);
            return;
        }

        for (var i = 0; i < places.Length; i++)
        {
            shares[i] = Among(_ramps, places[i]);
        }
    }

    private static double Among(Ramp[] ramps, double place)
    {
        var index = 0;
        while (index < ramps.Length - 1 && place > ramps[index].To)
        {
            index++;
        }

        var ramp = ramps[index];
        return double.Lerp(ramp.Before, ramp.After, ramp.WayAt(place));
    }

    private readonly record struct Ramp(double From, double To, double Before, double After)
    {
        [MethodImpl(AggressiveInlining)]
        public double WayAt(double place) => Share.Of(new Scalar(place), From, To).Value;
    }
}

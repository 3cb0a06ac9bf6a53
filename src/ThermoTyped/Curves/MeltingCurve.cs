using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A temperature, and the share of the material that is molten there, from 0 to 1.</summary>
public readonly record struct PhaseState(Temperature Temperature, double LiquidFraction);

/// <summary>Joined segments, and how much of the material is liquid along them.</summary>
/// <param name="segments">From cold to hot.</param>
/// <param name="byKelvin">The liquid fraction against the temperature in K.</param>
/// <param name="byEnthalpy">The same against the enthalpy.</param>
internal sealed class MeltingCurve(Segment[] segments, FractionCurve byKelvin, FractionCurve byEnthalpy)
{
    private readonly SegmentTables? _tables = SegmentTables.Of(segments);

    public SegmentEnds[] Ends { get; } = [.. segments.Select(segment => segment.Ends)];

    public Piecewise Pieces => new(segments, _tables);

    public Segment[] Segments => segments;

    /// <param name="segments">From cold to hot.</param>
    /// <param name="liquidShareAt">At a temperature in K. It is taken to run straight along each segment.</param>
    public static MeltingCurve Of(Segment[] segments, Func<double, double> liquidShareAt)
    {
        var points = segments
            .Select(segment => segment.Ends)
            .SelectMany(ends =>
                new[]
                {
                    (
                        Kelvin: ends.MinKelvin,
                        Enthalpy: ends.MinEnthalpy,
                        Share: liquidShareAt(Math.BitIncrement(ends.MinKelvin))
                    ),
                    (Kelvin: ends.MaxKelvin, Enthalpy: ends.MaxEnthalpy, Share: liquidShareAt(ends.MaxKelvin)),
                }
            )
            .ToList();
        return new(
            segments,
            FractionCurve.Through(points.ConvertAll(point => (point.Kelvin, point.Share))),
            FractionCurve.Through(points.ConvertAll(point => (point.Enthalpy, point.Share)))
        );
    }

    public MeltingCurve Times(double factor) =>
        new([.. segments.Select(segment => segment.Times(factor))], byKelvin, byEnthalpy.Stretched(factor));

    public Result<PhaseState> State(double enthalpy)
    {
        if (!Pieces.Invert(Ends, enthalpy).TryGet(out var kelvin, out var refusal))
        {
            return refusal;
        }

        return new PhaseState(Temperature.FromKelvin(kelvin), byEnthalpy.At(enthalpy));
    }

    public Refusal? State(ReadOnlySpan<double> enthalpies, Span<double> kelvins, Span<double> liquidFractions)
    {
        SpanChecks.CheckDestination(enthalpies, kelvins);
        SpanChecks.CheckDestination(enthalpies, liquidFractions);
        SpanChecks.CheckApart(kelvins, liquidFractions, enthalpies.Length);

        // Either destination may be the input, and must then be written last.
        if (enthalpies.Overlaps(liquidFractions[..enthalpies.Length]))
        {
            var refusal = Pieces.Invert(Ends, enthalpies, kelvins);
            byEnthalpy.Map(enthalpies, liquidFractions);
            return refusal;
        }

        byEnthalpy.Map(enthalpies, liquidFractions);
        return Pieces.Invert(Ends, enthalpies, kelvins);
    }

    public double LiquidFractionAt(double kelvin)
    {
        // Only so that a temperature outside the range is refused, as by every other function.
        Refusal.ThrowIfAny(Pieces.At(CurveFunction.HeatCapacity, kelvin).Refusal);
        return byKelvin.At(kelvin);
    }

    public void LiquidFractionsAt(ReadOnlySpan<double> kelvins, Span<double> fractions)
    {
        SpanChecks.CheckDestination(kelvins, fractions);
        Refusal.ThrowIfAny(Pieces.Check(kelvins));
        byKelvin.Map(kelvins, fractions);
    }
}

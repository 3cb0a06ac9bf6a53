using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A temperature, and the share of the material that is molten there, from 0 to 1.</summary>
public readonly record struct PhaseState(Temperature Temperature, double LiquidFraction);

/// <summary>Joined segments, and where they melt.</summary>
/// <param name="segments">From cold to hot.</param>
/// <param name="zone">The temperatures in K at which melting starts and ends. They are the same if it is sharp.</param>
/// <param name="solidus">The enthalpy at which melting starts.</param>
/// <param name="liquidus">The enthalpy at which it ends.</param>
internal sealed class MeltingCurve(
    Segment[] segments,
    (double Solidus, double Liquidus) zone,
    double solidus,
    double liquidus
)
{
    public SegmentEnds[] Ends { get; } = [.. segments.Select(segment => segment.Ends)];

    public Piecewise Pieces => new(segments);

    public static MeltingCurve AllSolid(Segment[] segments) => MeltingAt(double.PositiveInfinity, segments);

    public static MeltingCurve AllLiquid(Segment[] segments) => MeltingAt(double.NegativeInfinity, segments);

    public MeltingCurve Times(double factor) =>
        new([.. segments.Select(segment => segment.Times(factor))], zone, solidus * factor, liquidus * factor);

    public Result<PhaseState> State(double enthalpy)
    {
        if (!Pieces.Invert(Ends, enthalpy).TryGet(out var kelvin, out var refusal))
        {
            return refusal;
        }

        return new PhaseState(Temperature.FromKelvin(kelvin), LiquidFraction(enthalpy));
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
            LiquidFractions(enthalpies, liquidFractions);
            return refusal;
        }

        LiquidFractions(enthalpies, liquidFractions);
        return Pieces.Invert(Ends, enthalpies, kelvins);
    }

    public double LiquidFractionAt(double kelvin)
    {
        // Only so that a temperature outside the range is refused, as by every other function.
        Refusal.ThrowIfAny(Pieces.At(CurveFunction.HeatCapacity, kelvin).Refusal);
        return Share.Of(new Scalar(kelvin), zone.Solidus, zone.Liquidus).Value;
    }

    public void LiquidFractionsAt(ReadOnlySpan<double> kelvins, Span<double> fractions)
    {
        SpanChecks.CheckDestination(kelvins, fractions);
        Refusal.ThrowIfAny(Pieces.Check(kelvins));
        Loops.Widest.Shares(zone.Solidus, zone.Liquidus, kelvins, fractions);
    }

    private static MeltingCurve MeltingAt(double infinity, Segment[] segments) =>
        new(segments, (infinity, infinity), infinity, infinity);

    private void LiquidFractions(ReadOnlySpan<double> enthalpies, Span<double> fractions) =>
        Loops.Widest.Shares(solidus, liquidus, enthalpies, fractions);

    [MethodImpl(AggressiveInlining)]
    private double LiquidFraction(double enthalpy) => Share.Of(new Scalar(enthalpy), solidus, liquidus).Value;
}

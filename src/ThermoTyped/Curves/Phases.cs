using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A temperature, and the share of the material that is molten there, from 0 to 1.</summary>
public readonly record struct PhaseState(Temperature Temperature, double LiquidFraction);

/// <summary>Joined segments, and the enthalpies at which melting starts (solidus) and ends (liquidus).</summary>
internal sealed class Phases(Segment[] segments, double solidus, double liquidus)
{
    public SegmentEnds[] Ends { get; } = [.. segments.Select(segment => segment.Ends)];

    public Piecewise Pieces => new(segments);

    public static Phases AllSolid(Segment[] segments) =>
        new(segments, double.PositiveInfinity, double.PositiveInfinity);

    public static Phases AllLiquid(Segment[] segments) =>
        new(segments, double.NegativeInfinity, double.NegativeInfinity);

    public Phases Times(double factor) =>
        new([.. segments.Select(segment => segment.Times(factor))], solidus * factor, liquidus * factor);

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

    private void LiquidFractions(ReadOnlySpan<double> enthalpies, Span<double> fractions)
    {
        for (var i = 0; i < enthalpies.Length; i++)
        {
            fractions[i] = LiquidFraction(enthalpies[i]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private double LiquidFraction(double enthalpy)
    {
        if (solidus == liquidus)
        {
            return enthalpy > solidus ? 1 : 0;
        }

        var fraction = (enthalpy - solidus) / (liquidus - solidus);
        return double.MinNative(double.MaxNative(fraction, 0), 1);
    }
}

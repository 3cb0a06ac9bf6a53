using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A temperature, and the share of the material that is molten there, from 0 to 1.</summary>
public readonly record struct PhaseState(Temperature Temperature, double LiquidFraction);

/// <summary>Joined segments, and the enthalpies between which they melt.</summary>
internal sealed class Phases(Segment[] segments, double solidus, double liquidus)
{
    public Inversion[] Ends { get; } = [.. segments.Select(segment => segment.Ends)];

    public Piecewise Pieces => new(segments);

    public Phases Times(double factor) =>
        new([.. segments.Select(segment => segment.Times(factor))], solidus * factor, liquidus * factor);

    public Result<PhaseState> State(double enthalpy) =>
        Pieces.Invert(Ends, enthalpy).TryGet(out var kelvin, out var refusal)
            ? new PhaseState(Temperature.FromKelvin(kelvin), LiquidFraction(enthalpy))
            : refusal;

    public Refusal? State(ReadOnlySpan<double> enthalpies, Span<double> kelvins, Span<double> liquidFractions)
    {
        Loops.CheckDestination(enthalpies, kelvins);
        Loops.CheckDestination(enthalpies, liquidFractions);
        Loops.CheckApart(kelvins, liquidFractions, enthalpies.Length);

        // Either destination may be the input, and must then be written last.
        var fractionsLast = enthalpies.Overlaps(liquidFractions[..enthalpies.Length]);
        var refusal = fractionsLast ? Pieces.Invert(Ends, enthalpies, kelvins) : null;
        for (var i = 0; i < enthalpies.Length; i++)
        {
            liquidFractions[i] = LiquidFraction(enthalpies[i]);
        }

        return fractionsLast ? refusal : Pieces.Invert(Ends, enthalpies, kelvins);
    }

    private double LiquidFraction(double enthalpy) =>
        solidus == liquidus
            ? enthalpy > solidus
                ? 1
                : 0
            : double.MinNative(double.MaxNative((enthalpy - solidus) / (liquidus - solidus), 0), 1);
}

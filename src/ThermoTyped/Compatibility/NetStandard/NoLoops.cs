namespace ThermoTyped.Kernels;

internal abstract partial class Loops
{
    private static partial Loops ChooseWidest() => new NoLoops();
}

/// <summary>.NET Standard has no vector loops, so every value is left to the scalar code.</summary>
internal sealed class NoLoops : Loops
{
    public override int Block => 256;

    public override int CountWithin(ReadOnlySpan<double> values, double min, double max)
    {
        var count = 0;
        while (count < values.Length && Scalar.AllWithin(new(values[count]), new(min), new(max)))
        {
            count++;
        }

        return count;
    }

    public override int Map(
        CurveFunction function,
        in Segment segment,
        ReadOnlySpan<double> kelvins,
        Results results
    ) => 0;

    public override int Map(
        CurveFunction function,
        SegmentTables tables,
        ReadOnlySpan<double> kelvins,
        Results results
    ) => 0;

    public override int Invert(
        in Segment segment,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    ) => 0;

    public override int Invert(InverseTable table, ReadOnlySpan<double> enthalpies, Span<double> kelvins) => 0;

    public override void Shares(double from, double to, ReadOnlySpan<double> values, Span<double> shares)
    {
        for (var i = 0; i < values.Length; i++)
        {
            shares[i] = Share.Of(new Scalar(values[i]), from, to).Value;
        }
    }
}

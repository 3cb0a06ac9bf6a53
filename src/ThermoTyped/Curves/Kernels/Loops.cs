namespace ThermoTyped.Kernels;

/// <summary>
/// The vector loops. Each leaves out whatever it cannot serve, and the scalar code takes that over, so errors and edges
/// are handled in one place. Those that return a count work in whole blocks, stop before the first block with such a
/// value, and say how far they got.
/// </summary>
internal abstract partial class Loops
{
    /// <summary>At the widest vectors that the processor has.</summary>
    public static Loops Widest { get; } = ChooseWidest();

    /// <summary>The most elements that a loop may leave untouched though all are in range.</summary>
    public abstract int Block { get; }

    /// <summary>How many segments a loop can serve at once.</summary>
    public abstract int WindowSize { get; }

    /// <summary>How many values from the start lie between the bounds, to the very one.</summary>
    public abstract int CountWithin(ReadOnlySpan<double> values, double min, double max);

    /// <summary>Whether any value lies within the bounds. It may overlook the last few, which fill no vector.</summary>
    public abstract bool IsAnyWithin(ReadOnlySpan<double> values, double min, double max);

    public abstract int Map(
        CurveFunction function,
        in Stretch stretch,
        ReadOnlySpan<double> kelvins,
        Span<double> results
    );

    /// <summary>For a segment with no extra terms.</summary>
    public abstract int MapAll(
        in Segment segment,
        ReadOnlySpan<double> kelvins,
        Span<double> cp,
        Span<double> h,
        Span<double> s
    );

    /// <summary>For a segment with no extra terms.</summary>
    public abstract int Invert(
        in Polynomial terms,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    );

    /// <summary>
    /// Writes the results of the values that are within the stretch, and leaves the other results as they are.
    /// </summary>
    public abstract void Blend(
        CurveFunction function,
        in Stretch stretch,
        ReadOnlySpan<double> values,
        Span<double> results
    );

    /// <summary>How far each value is on the way from one bound to the other, from 0 to 1.</summary>
    public abstract void Shares(double from, double to, ReadOnlySpan<double> values, Span<double> shares);

    private static partial Loops ChooseWidest();
}

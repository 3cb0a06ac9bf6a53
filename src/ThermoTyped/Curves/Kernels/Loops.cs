namespace ThermoTyped.Kernels;

/// <summary>
/// The vector loops. Each leaves out whatever it cannot serve, and the scalar code takes that over, so errors and edges
/// are handled in one place. They work in whole blocks, stop before the first block with such a value, and say how far
/// they got.
/// </summary>
internal abstract partial class Loops
{
    /// <summary>At the widest vectors that the processor has.</summary>
    public static Loops Widest { get; } = ChooseWidest();

    /// <summary>The most elements that a loop may leave untouched though all are in range.</summary>
    public abstract int Block { get; }

    /// <summary>How many values from the start lie between the bounds, to the very one.</summary>
    public abstract int CountWithin(ReadOnlySpan<double> values, double min, double max);

    /// <summary>For temperatures within one segment.</summary>
    public abstract int Map(CurveFunction function, in Segment segment, ReadOnlySpan<double> kelvins, Results results);

    /// <summary>For temperatures that keep changing segment, as a solver's cells do where phases mingle.</summary>
    public abstract int Map(
        CurveFunction function,
        SegmentTables tables,
        ReadOnlySpan<double> kelvins,
        Results results
    );

    public abstract int Invert(
        in Segment segment,
        in SegmentEnds ends,
        ReadOnlySpan<double> enthalpies,
        Span<double> kelvins
    );

    public abstract int Invert(InverseTable table, ReadOnlySpan<double> enthalpies, Span<double> kelvins);

    /// <summary>How far each value is on the way from one bound to the other, from 0 to 1.</summary>
    public abstract void Shares(double from, double to, ReadOnlySpan<double> values, Span<double> shares);

    private static partial Loops ChooseWidest();
}

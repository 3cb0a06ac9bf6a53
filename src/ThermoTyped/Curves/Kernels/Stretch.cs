namespace ThermoTyped.Kernels;

/// <summary>Neighbouring segments, and the values that they serve.</summary>
/// <param name="segments">At most <see cref="Loops.WindowSize"/>.</param>
/// <param name="min">The lowest value of the first.</param>
/// <param name="ends">The highest value of each.</param>
internal readonly ref struct Stretch(ReadOnlySpan<Segment> segments, double min, ReadOnlySpan<double> ends)
{
    public ReadOnlySpan<Segment> Segments { get; } = segments;

    public ReadOnlySpan<double> Ends { get; } = ends;

    public double Min => min;

    public double Max => Ends[^1];

    public bool HasExtra
    {
        get
        {
            foreach (ref readonly var segment in Segments)
            {
                if (segment.Extra is not null)
                {
                    return true;
                }
            }

            return false;
        }
    }
}

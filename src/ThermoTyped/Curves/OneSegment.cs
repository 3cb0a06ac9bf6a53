namespace ThermoTyped;

/// <summary>Lets a lone segment stand where a span of them is wanted, with no allocation.</summary>
internal static class OneSegment
{
#if NET
    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<Segment> AsSpan(in Segment segment) => new(in segment);
#else
    [ThreadStatic]
    private static Segment[]? t_copy;

    /// <summary>A span cannot point into a field here, so it holds a copy until this thread asks again.</summary>
    public static ReadOnlySpan<Segment> AsSpan(in Segment segment)
    {
        var copy = t_copy ??= new Segment[1];
        copy[0] = segment;
        return copy;
    }
#endif
}

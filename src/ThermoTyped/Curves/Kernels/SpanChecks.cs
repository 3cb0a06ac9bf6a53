namespace ThermoTyped.Kernels;

/// <summary>What a caller's spans must be for the vector loops to be safe.</summary>
internal static class SpanChecks
{
    /// <summary>The loops read and write unchecked, so every span passes here first.</summary>
    public static void CheckDestination(
        ReadOnlySpan<double> source,
        Span<double> destination,
        [CallerArgumentExpression(nameof(destination))] string? name = null
    )
    {
        if (destination.Length < source.Length)
        {
            throw new ArgumentException("The destination is shorter than the input.", name);
        }

        if (source.Overlaps(destination[..source.Length], out var offset) && offset != 0)
        {
            throw new ArgumentException(
                "The destination may be the input itself, but may not overlap it in part.",
                name
            );
        }
    }

    public static void CheckApart(
        Span<double> first,
        Span<double> second,
        int length,
        [CallerArgumentExpression(nameof(second))] string? name = null
    )
    {
        if (first[..length].Overlaps(second[..length]))
        {
            throw new ArgumentException("The destinations may not overlap each other.", name);
        }
    }
}

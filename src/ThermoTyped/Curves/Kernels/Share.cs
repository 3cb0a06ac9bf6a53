namespace ThermoTyped.Kernels;

internal static class Share
{
    /// <summary>
    /// How far a value is on the way from one bound to the other, from 0 to 1. Equal bounds make a step.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static T Of<T>(T value, double from, double to)
        where T : struct, ILanes<T> =>
        from == to
            ? T.Where(value, T.Of(double.NegativeInfinity), T.Of(from), T.Of(0), T.Of(1))
            : T.Clamp((value - T.Of(from)) / T.Of(to - from), T.Of(0), T.Of(1));
}

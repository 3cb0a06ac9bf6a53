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
            ? Lanes.Where(
                value,
                Lanes.Of<T>(double.NegativeInfinity),
                Lanes.Of<T>(from),
                Lanes.Of<T>(0),
                Lanes.Of<T>(1)
            )
            : Lanes.Clamp((value - Lanes.Of<T>(from)) / Lanes.Of<T>(to - from), Lanes.Of<T>(0), Lanes.Of<T>(1));
}

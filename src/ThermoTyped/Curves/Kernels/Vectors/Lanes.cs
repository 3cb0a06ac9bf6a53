namespace ThermoTyped.Kernels;

/// <summary>
/// What formulas ask of their lanes. They ask through this class, since .NET Standard has no static members in
/// interfaces and puts its own class in its place.
/// </summary>
internal static class Lanes
{
    [MethodImpl(AggressiveInlining)]
    public static T Of<T>(double value)
        where T : struct, ILanes<T> => T.Of(value);

    [MethodImpl(AggressiveInlining)]
    public static T MulAdd<T>(T left, T right, T addend)
        where T : struct, ILanes<T> => T.MulAdd(left, right, addend);

    [MethodImpl(AggressiveInlining)]
    public static T Clamp<T>(T value, T min, T max)
        where T : struct, ILanes<T> => T.Clamp(value, min, max);

    [MethodImpl(AggressiveInlining)]
    public static T Sqrt<T>(T value)
        where T : struct, ILanes<T> => T.Sqrt(value);

    [MethodImpl(AggressiveInlining)]
    public static T Where<T>(T value, T min, T max, T within, T otherwise)
        where T : struct, ILanes<T> => T.Where(value, min, max, within, otherwise);

    [MethodImpl(AggressiveInlining)]
    public static T AtMost<T>(T value, T max)
        where T : struct, ILanes<T> => T.AtMost(value, max);

    [MethodImpl(AggressiveInlining)]
    public static T Mantissa<T>(T value, out T exponent)
        where T : struct, ILanes<T> => T.Mantissa(value, out exponent);
}

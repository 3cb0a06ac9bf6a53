namespace ThermoTyped.Kernels;

/// <summary>Here only <see cref="Scalar"/> has lanes.</summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>;

/// <summary>Runs the formulas, which are written for lanes of any width, on plain numbers.</summary>
internal static class Lanes
{
    extension<T>(T)
        where T : struct, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public static T operator +(T left, T right) => Back<T>(One(left) + One(right));

        [MethodImpl(AggressiveInlining)]
        public static T operator -(T left, T right) => Back<T>(One(left) - One(right));

        [MethodImpl(AggressiveInlining)]
        public static T operator *(T left, T right) => Back<T>(One(left) * One(right));

        [MethodImpl(AggressiveInlining)]
        public static T operator /(T left, T right) => Back<T>(One(left) / One(right));
    }

    [MethodImpl(AggressiveInlining)]
    public static T Of<T>(double value)
        where T : struct, ILanes<T> => Back<T>(new(value));

    [MethodImpl(AggressiveInlining)]
    public static T MulAdd<T>(T left, T right, T addend)
        where T : struct, ILanes<T> => Back<T>(Scalar.MulAdd(One(left), One(right), One(addend)));

    [MethodImpl(AggressiveInlining)]
    public static T Clamp<T>(T value, T min, T max)
        where T : struct, ILanes<T> => Back<T>(Scalar.Clamp(One(value), One(min), One(max)));

    [MethodImpl(AggressiveInlining)]
    public static T Sqrt<T>(T value)
        where T : struct, ILanes<T> => Back<T>(Scalar.Sqrt(One(value)));

    [MethodImpl(AggressiveInlining)]
    public static T Where<T>(T value, T min, T max, T within, T otherwise)
        where T : struct, ILanes<T> =>
        Back<T>(Scalar.Where(One(value), One(min), One(max), One(within), One(otherwise)));

    [MethodImpl(AggressiveInlining)]
    public static T AtMost<T>(T value, T max)
        where T : struct, ILanes<T> => Back<T>(Scalar.AtMost(One(value), One(max)));

    [MethodImpl(AggressiveInlining)]
    public static T Mantissa<T>(T value, out T exponent)
        where T : struct, ILanes<T>
    {
        var mantissa = Scalar.Mantissa(One(value), out var power);
        exponent = Back<T>(power);
        return Back<T>(mantissa);
    }

    // A cast would box on some runtimes.
    [MethodImpl(AggressiveInlining)]
    private static Scalar One<T>(T value) => Unsafe.As<T, Scalar>(ref value);

    [MethodImpl(AggressiveInlining)]
    private static T Back<T>(Scalar value) => Unsafe.As<Scalar, T>(ref value);
}

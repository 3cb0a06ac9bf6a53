namespace ThermoTyped.Kernels;

/// <summary>
/// One number or a vector of them, each in a lane, so that a formula is written once for every width.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T Of(double value);

    static abstract T Load(ref double source, nuint index);

    static abstract void Store(T value, ref double destination, nuint index);

    /// <summary>left * right + addend, fused where the hardware does that.</summary>
    static abstract T MulAdd(T left, T right, T addend);

    static abstract T Clamp(T value, T min, T max);

    /// <summary>NaN stays NaN.</summary>
    static abstract T AtMost(T value, T max);

    static abstract T Sqrt(T value);

    /// <summary>In each lane, the first choice where the value lies between the bounds, and else the second.</summary>
    static abstract T Where(T value, T min, T max, T within, T otherwise);

    /// <summary>False for NaN.</summary>
    static abstract bool AllWithin(T value, T min, T max);

    /// <summary>Whether all lanes of two values lie within positive bounds, in one test.</summary>
    static abstract bool BothWithin(T first, T second, T min, T max);

    /// <summary>Writes a positive value as mantissa * 2^exponent, with the mantissa between √½ and √2.</summary>
    static abstract T Mantissa(T value, out T exponent);
}

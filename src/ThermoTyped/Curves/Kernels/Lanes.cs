using System.Numerics;
using System.Runtime.Intrinsics;

namespace ThermoTyped.Kernels;

/// <summary>One number or a vector of them, so that each formula is written once for every width.</summary>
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

    /// <summary>False for NaN.</summary>
    static abstract bool AllWithin(T value, T min, T max);

    /// <summary>The same for two values and positive bounds, in one test.</summary>
    static abstract bool BothWithin(T first, T second, T min, T max);

    /// <summary>Writes a positive value as mantissa * 2^exponent, with the mantissa between √½ and √2.</summary>
    static abstract T Mantissa(T value, out T exponent);
}

internal static class Bits
{
    public const long RootHalf = 0x3FE6A09E667F3BCD;
    public const long Fraction = 0x000FFFFFFFFFFFFF;
    public const long One = 0x3FF0000000000000;

    // An integer placed in the low bits of 2^52 is converted to a double by subtracting 2^52.
    public const long TwoTo52 = 0x4330000000000000;
    public const double ExponentOffset = 4503599627370496.0 + 1023;
}

[method: MethodImpl(AggressiveInlining)]
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public readonly double Value = value;

    public static int Count => 1;

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator +(Scalar left, Scalar right) => new(left.Value + right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator -(Scalar left, Scalar right) => new(left.Value - right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator *(Scalar left, Scalar right) => new(left.Value * right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator /(Scalar left, Scalar right) => new(left.Value / right.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Of(double value) => new(value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Load(ref double source, nuint index) => new(Unsafe.Add(ref source, index));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Scalar value, ref double destination, nuint index) =>
        Unsafe.Add(ref destination, index) = value.Value;

    [MethodImpl(AggressiveInlining)]
    public static Scalar MulAdd(Scalar left, Scalar right, Scalar addend) =>
        new((left.Value * right.Value) + addend.Value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Clamp(Scalar value, Scalar min, Scalar max) =>
        new(double.MinNative(double.MaxNative(value.Value, min.Value), max.Value));

    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Scalar value, Scalar min, Scalar max) =>
        value.Value >= min.Value && value.Value <= max.Value;

    [MethodImpl(AggressiveInlining)]
    public static bool BothWithin(Scalar first, Scalar second, Scalar min, Scalar max) =>
        AllWithin(first, min, max) && AllWithin(second, min, max);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Mantissa(Scalar value, out Scalar exponent)
    {
        var shifted = BitConverter.DoubleToInt64Bits(value.Value) + (Bits.One - Bits.RootHalf);
        exponent = new((shifted >>> 52) - 1023);
        return new(BitConverter.Int64BitsToDouble((shifted & Bits.Fraction) + Bits.RootHalf));
    }
}

/// <summary>The platform's default vector: 128 or 256 bits.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Narrow(Vector<double> value) : ILanes<Narrow>
{
    private readonly Vector<double> _value = value;

    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator +(Narrow left, Narrow right) => new(left._value + right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator -(Narrow left, Narrow right) => new(left._value - right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator *(Narrow left, Narrow right) => new(left._value * right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator /(Narrow left, Narrow right) => new(left._value / right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow Of(double value) => new(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Load(ref double source, nuint index) => new(Vector.LoadUnsafe(ref source, index));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Narrow value, ref double destination, nuint index) =>
        value._value.StoreUnsafe(ref destination, index);

    [MethodImpl(AggressiveInlining)]
    public static Narrow MulAdd(Narrow left, Narrow right, Narrow addend) =>
        new(Vector.MultiplyAddEstimate(left._value, right._value, addend._value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Clamp(Narrow value, Narrow min, Narrow max) =>
        new(Vector.MinNative(Vector.MaxNative(value._value, min._value), max._value));

    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Narrow value, Narrow min, Narrow max) =>
        Vector.GreaterThanOrEqualAll(value._value, min._value) && Vector.LessThanOrEqualAll(value._value, max._value);

    [MethodImpl(AggressiveInlining)]
    public static bool BothWithin(Narrow first, Narrow second, Narrow min, Narrow max) =>
        Vector.AllWhereAllBitsSet(
            Vector.GreaterThanOrEqual(first._value, min._value)
                & Vector.GreaterThanOrEqual(second._value, min._value)
                & Vector.LessThanOrEqual(Vector.MaxNative(first._value, second._value), max._value)
        );

    [MethodImpl(AggressiveInlining)]
    public static Narrow Mantissa(Narrow value, out Narrow exponent)
    {
        var shifted = Vector.AsVectorInt64(value._value) + new Vector<long>(Bits.One - Bits.RootHalf);
        exponent = new(
            Vector.AsVectorDouble((shifted >>> 52) | new Vector<long>(Bits.TwoTo52))
                - new Vector<double>(Bits.ExponentOffset)
        );
        return new(
            Vector.AsVectorDouble((shifted & new Vector<long>(Bits.Fraction)) + new Vector<long>(Bits.RootHalf))
        );
    }
}

/// <summary>AVX-512, which the default vector does not use.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Wide(Vector512<double> value) : ILanes<Wide>
{
    private readonly Vector512<double> _value = value;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static Wide operator +(Wide left, Wide right) => new(left._value + right._value);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator -(Wide left, Wide right) => new(left._value - right._value);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator *(Wide left, Wide right) => new(left._value * right._value);

    [MethodImpl(AggressiveInlining)]
    public static Wide operator /(Wide left, Wide right) => new(left._value / right._value);

    [MethodImpl(AggressiveInlining)]
    public static Wide Of(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Wide Load(ref double source, nuint index) => new(Vector512.LoadUnsafe(ref source, index));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Wide value, ref double destination, nuint index) =>
        value._value.StoreUnsafe(ref destination, index);

    [MethodImpl(AggressiveInlining)]
    public static Wide MulAdd(Wide left, Wide right, Wide addend) =>
        new(Vector512.MultiplyAddEstimate(left._value, right._value, addend._value));

    [MethodImpl(AggressiveInlining)]
    public static Wide Clamp(Wide value, Wide min, Wide max) =>
        new(Vector512.MinNative(Vector512.MaxNative(value._value, min._value), max._value));

    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Wide value, Wide min, Wide max) =>
        Vector512.GreaterThanOrEqualAll(value._value, min._value)
        && Vector512.LessThanOrEqualAll(value._value, max._value);

    [MethodImpl(AggressiveInlining)]
    public static bool BothWithin(Wide first, Wide second, Wide min, Wide max) =>
        !Vector512.GreaterThanAny(
            Vector512.Max(
                first._value.AsUInt64() - min._value.AsUInt64(),
                second._value.AsUInt64() - min._value.AsUInt64()
            ),
            max._value.AsUInt64() - min._value.AsUInt64()
        );

    [MethodImpl(AggressiveInlining)]
    public static Wide Mantissa(Wide value, out Wide exponent)
    {
        var shifted = value._value.AsInt64() + Vector512.Create(Bits.One - Bits.RootHalf);
        exponent = new(Vector512.ConvertToDouble((shifted >>> 52) - Vector512.Create(1023L)));
        return new(((shifted & Vector512.Create(Bits.Fraction)) + Vector512.Create(Bits.RootHalf)).AsDouble());
    }
}

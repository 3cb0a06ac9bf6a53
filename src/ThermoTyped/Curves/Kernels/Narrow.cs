using System.Numerics;

namespace ThermoTyped.Kernels;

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

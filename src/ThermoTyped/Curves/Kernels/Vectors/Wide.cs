using System.Runtime.Intrinsics;

namespace ThermoTyped.Kernels;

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
    public static Wide AtMost(Wide value, Wide max) =>
        new(Vector512.ConditionalSelect(Vector512.GreaterThan(value._value, max._value), max._value, value._value));

    [MethodImpl(AggressiveInlining)]
    public static Wide Sqrt(Wide value) => new(Vector512.Sqrt(value._value));

    [MethodImpl(AggressiveInlining)]
    public static Wide Where(Wide value, Wide min, Wide max, Wide within, Wide otherwise)
    {
        var isWithin =
            Vector512.GreaterThanOrEqual(value._value, min._value)
            & Vector512.LessThanOrEqual(value._value, max._value);
        return new(Vector512.ConditionalSelect(isWithin, within._value, otherwise._value));
    }

    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Wide value, Wide min, Wide max) =>
        Vector512.GreaterThanOrEqualAll(value._value, min._value)
        && Vector512.LessThanOrEqualAll(value._value, max._value);

    // As in Physics.IsWithin, one unsigned comparison of the bits tests both ends.
    [MethodImpl(AggressiveInlining)]
    public static bool BothWithin(Wide first, Wide second, Wide min, Wide max)
    {
        var minBits = min._value.AsUInt64();
        var furthest = Vector512.Max(first._value.AsUInt64() - minBits, second._value.AsUInt64() - minBits);
        return !Vector512.GreaterThanAny(furthest, max._value.AsUInt64() - minBits);
    }

    [MethodImpl(AggressiveInlining)]
    public static Wide Mantissa(Wide value, out Wide exponent)
    {
        var shifted = value._value.AsInt64() + Vector512.Create(Bits.One - Bits.RootHalf);
        exponent = new(Vector512.ConvertToDouble((shifted >>> 52) - Vector512.Create(1023L)));
        return new(((shifted & Vector512.Create(Bits.Fraction)) + Vector512.Create(Bits.RootHalf)).AsDouble());
    }
}

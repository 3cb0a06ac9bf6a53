using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ThermoTyped.Kernels;

/// <summary>The platform's default vector: 128 or 256 bits.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Narrow(Vector<double> value) : ILanes<Narrow>
{
    private readonly Vector<double> _value = value;

    public static int Count => Vector<double>.Count;

    /// <summary>The loops over tables are written for those.</summary>
    public static bool HasTwoOrFourLanes =>
        Vector.IsHardwareAccelerated && (Count == 2 || (Count == 4 && Avx.IsSupported));

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator +(Narrow left, Narrow right) => new(left._value + right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator -(Narrow left, Narrow right) => new(left._value - right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator *(Narrow left, Narrow right) => new(left._value * right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow operator /(Narrow left, Narrow right) => new(left._value / right._value);

    [MethodImpl(AggressiveInlining)]
    public static Narrow Of(double value) => new(new Vector<double>(value));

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
    public static Narrow AtMost(Narrow value, Narrow max) =>
        // Where either is NaN, x86 gives the second, and Arm the NaN.
        new(Vector.MinNative(max._value, value._value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Sqrt(Narrow value) => new(Vector.SquareRoot(value._value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Where(Narrow value, Narrow min, Narrow max, Narrow within, Narrow otherwise)
    {
        var isWithin =
            Vector.GreaterThanOrEqual(value._value, min._value) & Vector.LessThanOrEqual(value._value, max._value);
        return new(Vector.ConditionalSelect(isWithin, within._value, otherwise._value));
    }

    [MethodImpl(AggressiveInlining)]
    public static bool AllWithin(Narrow value, Narrow min, Narrow max) =>
        Vector.GreaterThanOrEqualAll(value._value, min._value) && Vector.LessThanOrEqualAll(value._value, max._value);

    [MethodImpl(AggressiveInlining)]
    public static bool HasNaN(Narrow value) => !Vector.EqualsAll(value._value, value._value);

    [MethodImpl(AggressiveInlining)]
    public static bool BothWithin(Narrow first, Narrow second, Narrow min, Narrow max)
    {
        // Where either is NaN, x86 gives the second, so each stands second once.
        var isWithin =
            Vector.GreaterThanOrEqual(Vector.MinNative(second._value, first._value), min._value)
            & Vector.LessThanOrEqual(Vector.MaxNative(first._value, second._value), max._value);
        return Avx.IsSupported && Vector<double>.Count == 4
            ? Avx.MoveMask(isWithin.AsVector256().AsDouble()) == 0b1111
            : Vector.EqualsAll(isWithin, Vector<long>.AllBitsSet);
    }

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

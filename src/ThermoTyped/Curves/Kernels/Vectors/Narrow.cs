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

    public static int Choices => CanPermute ? 4 : 2;

    private static bool CanPermute
    {
        [MethodImpl(AggressiveInlining)]
        get => Avx2.IsSupported && Count == 4;
    }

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
    public static Narrow Sqrt(Narrow value) => new(Vector.SquareRoot(value._value));

    [MethodImpl(AggressiveInlining)]
    public static Narrow Where(Narrow value, Narrow min, Narrow max, Narrow within, Narrow otherwise)
    {
        var isWithin =
            Vector.GreaterThanOrEqual(value._value, min._value) & Vector.LessThanOrEqual(value._value, max._value);
        return new(Vector.ConditionalSelect(isWithin, within._value, otherwise._value));
    }

    public static Signposts<Narrow> SignpostsOf(Narrow ends) =>
        new(Of(ends._value[0]), Of(ends._value[1]), CanPermute ? Of(ends._value[2]) : default);

    [MethodImpl(AggressiveInlining)]
    public static Narrow Locate(Narrow value, Narrow first, Narrow second, Narrow third)
    {
        var pastFirst = IsPast(value, first);
        if (!CanPermute)
        {
            return new(Vector.AsVectorDouble(pastFirst));
        }

        // AVX2 moves halves of doubles, so a place is a pair of their indexes. Each end that is passed counts as -1.
        var passed = pastFirst + IsPast(value, second) + IsPast(value, third);
        var halves = Vector256.Create(0, 1, 0, 1, 0, 1, 0, 1).AsVector();
        return new(Vector.AsVectorDouble(halves - (passed << 1)));
    }

    [MethodImpl(AggressiveInlining)]
    public static Narrow Pick(Narrow table, Narrow places)
    {
        if (!CanPermute)
        {
            return new(
                Vector.ConditionalSelect(
                    places._value,
                    new Vector<double>(table._value[1]),
                    new Vector<double>(table._value[0])
                )
            );
        }

        var halves = Avx2.PermuteVar8x32(table._value.AsVector256().AsSingle(), places._value.AsVector256().AsInt32());
        return new(halves.AsDouble().AsVector());
    }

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

    [MethodImpl(AggressiveInlining)]
    private static Vector<int> IsPast(Narrow value, Narrow end) =>
        Vector.AsVectorInt32(Vector.GreaterThan(value._value, end._value));
}

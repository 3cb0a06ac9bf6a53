namespace ThermoTyped.Kernels;

/// <summary>One lane: a plain number.</summary>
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
    public static Scalar Sqrt(Scalar value) => new(Math.Sqrt(value.Value));

    [MethodImpl(AggressiveInlining)]
    public static Scalar Where(Scalar value, Scalar min, Scalar max, Scalar within, Scalar otherwise) =>
        AllWithin(value, min, max) ? within : otherwise;

    [MethodImpl(AggressiveInlining)]
    public static Scalar AtMost(Scalar value, Scalar max) => value.Value > max.Value ? max : value;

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

namespace ThermoTyped;

/// <summary>The processor's own operations, which are the quickest, and may treat NaN and overflow in any way.</summary>
internal static class NativeNumbers
{
    extension(double)
    {
#if NET10_0_OR_GREATER
        [MethodImpl(AggressiveInlining)]
        public static int TruncateNative(double value) => double.ConvertToIntegerNative<int>(value);
#else
        [MethodImpl(AggressiveInlining)]
        public static int TruncateNative(double value) => (int)value;

        [MethodImpl(AggressiveInlining)]
        public static double MinNative(double left, double right) => left < right ? left : right;

        [MethodImpl(AggressiveInlining)]
        public static double MaxNative(double left, double right) => left > right ? left : right;
#endif
    }
}

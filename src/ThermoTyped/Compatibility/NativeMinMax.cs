#if !NET10_0_OR_GREATER
namespace ThermoTyped;

/// <summary>The quickest comparisons, which may treat NaN either way.</summary>
internal static class NativeMinMax
{
    extension(double)
    {
        [MethodImpl(AggressiveInlining)]
        public static double MinNative(double left, double right) => left < right ? left : right;

        [MethodImpl(AggressiveInlining)]
        public static double MaxNative(double left, double right) => left > right ? left : right;
    }
}
#endif

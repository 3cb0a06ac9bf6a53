namespace ThermoTyped;

/// <summary>The arithmetic that came after .NET Standard 2.0.</summary>
internal static class Numbers
{
    extension(Math)
    {
        [MethodImpl(AggressiveInlining)]
        public static double Clamp(double value, double min, double max) => Math.Min(Math.Max(value, min), max);

        public static int Clamp(int value, int min, int max) => Math.Min(Math.Max(value, min), max);

        /// <summary>The next larger double.</summary>
        public static double BitIncrement(double value)
        {
            if (double.IsNaN(value) || double.IsPositiveInfinity(value))
            {
                return value;
            }

            // The bits of a double rise with its size, whatever its sign.
            var step = value > 0 ? 1 : -1;
            return value == 0
                ? double.Epsilon
                : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(value) + step);
        }

        public static double BitDecrement(double value) => -BitIncrement(-value);
    }

    extension(double)
    {
        [MethodImpl(AggressiveInlining)]
        public static bool IsFinite(double value) => Math.Abs(value) <= double.MaxValue;

        public static double Lerp(double from, double to, double share) => (from * (1 - share)) + (to * share);

        /// <summary>It is used on no numbers so large that their squares would overflow.</summary>
        public static double Hypot(double first, double second) => Math.Sqrt((first * first) + (second * second));
    }

    extension(BitConverter)
    {
        [MethodImpl(AggressiveInlining)]
        public static ulong DoubleToUInt64Bits(double value) => unchecked((ulong)BitConverter.DoubleToInt64Bits(value));
    }
}

using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace ThermoTyped.Kernels;

/// <summary>The vector operations that came after .NET 8.</summary>
internal static class Vectors
{
    extension(Vector)
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector<double> MultiplyAddEstimate(
            Vector<double> left,
            Vector<double> right,
            Vector<double> addend
        )
        {
            if (Fma.IsSupported && Vector<double>.Count == 4)
            {
                return Fma.MultiplyAdd(left.AsVector256(), right.AsVector256(), addend.AsVector256()).AsVector();
            }

            return AdvSimd.Arm64.IsSupported
                ? AdvSimd
                    .Arm64.FusedMultiplyAdd(addend.AsVector128(), left.AsVector128(), right.AsVector128())
                    .AsVector()
                : (left * right) + addend;
        }

        [MethodImpl(AggressiveInlining)]
        public static Vector<double> MinNative(Vector<double> left, Vector<double> right) => Vector.Min(left, right);

        [MethodImpl(AggressiveInlining)]
        public static Vector<double> MaxNative(Vector<double> left, Vector<double> right) => Vector.Max(left, right);
    }

    extension(Vector512)
    {
        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MultiplyAddEstimate(
            Vector512<double> left,
            Vector512<double> right,
            Vector512<double> addend
        ) => Avx512F.IsSupported ? Avx512F.FusedMultiplyAdd(left, right, addend) : (left * right) + addend;

        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MinNative(Vector512<double> left, Vector512<double> right) =>
            Vector512.Min(left, right);

        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> MaxNative(Vector512<double> left, Vector512<double> right) =>
            Vector512.Max(left, right);

        [MethodImpl(AggressiveInlining)]
        public static Vector512<double> ShuffleNative(Vector512<double> table, Vector512<long> places) =>
            Avx512F.IsSupported ? Avx512F.PermuteVar8x64(table, places) : Vector512.Shuffle(table, places);
    }
}

using System.Runtime.InteropServices;

namespace ThermoTyped.Kernels;

/// <summary>
/// A kernel for a few neighbouring segments at once. Each has a lane of the table, and every value picks its own
/// segment's constants with no branch, so mingled phases cost no more than sorted ones.
/// </summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct Window<TKernel, T>(TKernel table, T first, T second, T third) : IKernel<T>
    where TKernel : struct, ISegmentKernel<TKernel, T>
    where T : struct, ILanes<T>
{
    public static Window<TKernel, T> Of(in Stretch stretch)
    {
        var segments = stretch.Segments;
        var table = TKernel.Of(segments[0]);
        var upperEnds = T.Of(double.PositiveInfinity);
        for (var lane = 1; lane < segments.Length; lane++)
        {
            var kernel = TKernel.Of(segments[lane]);
            var from = Numbers(ref kernel);
            var to = Numbers(ref table);
            for (var i = lane; i < to.Length; i += T.Count)
            {
                to[i] = from[i];
            }

            Numbers(ref upperEnds)[lane - 1] = stretch.Ends[lane - 1];
        }

        var (first, second, third) = T.SignpostsOf(upperEnds);
        return new(table, first, second, third);
    }

    [MethodImpl(AggressiveInlining)]
    public T At(T value, T inverse) => table.Pick(T.Locate(value, first, second, third)).At(value, inverse);

    private static Span<double> Numbers<TVectors>(ref TVectors vectors)
        where TVectors : struct => MemoryMarshal.Cast<TVectors, double>(new Span<TVectors>(ref vectors));
}

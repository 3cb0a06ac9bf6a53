using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ThermoTyped.Kernels;

/// <summary>
/// For up to four segments. Two neighbouring lanes can have those in sixteen ways, and the table holds each way ready to
/// load, which is quicker than moving numbers across lanes.
/// </summary>
internal struct PairedRows(SegmentTables tables) : ITerms<Narrow>
{
    public const int MostSegments = 4;

    private const int Ways = MostSegments * MostSegments;

    private readonly double[] _pairs = tables.Pairs;
    private readonly Vector<double> _firstEnd = new(tables.Cell(0, RowTable.UpperEnd));
    private readonly Vector<double> _secondEnd = new(tables.Cell(1, RowTable.UpperEnd));
    private readonly Vector<double> _thirdEnd = new(tables.Cell(2, RowTable.UpperEnd));
    private nuint _lower;
    private nuint _upper;

    public readonly Narrow this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            var lower = Pair(column, _lower);
            return Vector<double>.Count == 2
                ? new(lower.AsVector())
                : new(lower.ToVector256Unsafe().WithUpper(Pair(column, _upper)).AsVector());
        }
    }

    /// <summary>A way's number has two bits for each lane's segment.</summary>
    public static double[] TableOf(SegmentTables tables) =>
        [
            .. from column in Enumerable.Range(0, RowTable.Width)
            from way in Enumerable.Range(0, Ways)
            from segment in new[] { way % MostSegments, way / MostSegments }
            select tables.Cell(segment, column),
        ];

    [MethodImpl(AggressiveInlining)]
    public void MoveTo(ref double values)
    {
        var kelvins = Vector.LoadUnsafe(ref values);
        var isPastSecond = Vector.GreaterThan(kelvins, _secondEnd);
        var isOdd = Vector.GreaterThan(kelvins, _firstEnd) ^ isPastSecond ^ Vector.GreaterThan(kelvins, _thirdEnd);
        var ways = Interleaved(isOdd, isPastSecond);
        _lower = 2 * (ways % Ways);
        _upper = 2 * (ways / Ways);
    }

    /// <summary>One bit of each mask for each lane.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Interleaved(Vector<long> low, Vector<long> high)
    {
        if (Vector<long>.Count == 4)
        {
            return (uint)
                Avx.MoveMask(Avx.Blend(low.AsVector256().AsSingle(), high.AsVector256().AsSingle(), 0b10101010));
        }

        var halves = Vector128.ConditionalSelect(
            Vector128.Create(-1, 0, -1, 0),
            low.AsVector128().AsInt32(),
            high.AsVector128().AsInt32()
        );
        return halves.ExtractMostSignificantBits();
    }

    [MethodImpl(AggressiveInlining)]
    private readonly Vector128<double> Pair(int column, nuint place) =>
        Vector128.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(_pairs), place + (nuint)(2 * Ways * column));
}

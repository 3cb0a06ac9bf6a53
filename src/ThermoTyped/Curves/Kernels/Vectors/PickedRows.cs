using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ThermoTyped.Kernels;

/// <summary>For up to eight segments with AVX-512. A vector holds one column of them all, and each lane picks its own.</summary>
internal struct PickedRows(SegmentTables tables) : ITerms<Wide>
{
    public const int MostSegments = 8;

    private readonly double[] _columns = tables.Columns;
    private readonly int _count = tables.Count;
    private Vector512<long> _places;

    public readonly Wide this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            var ofAll = Vector512.LoadUnsafe(
                ref MemoryMarshal.GetArrayDataReference(_columns),
                (nuint)column * MostSegments
            );
            return new(Vector512.ShuffleNative(ofAll, _places));
        }
    }

    public static double[] TableOf(SegmentTables tables) =>
        [
            .. from column in Enumerable.Range(0, RowTable.Width)
            from segment in Enumerable.Range(0, MostSegments)
            select tables.Cell(segment, column),
        ];

    // The comparisons do not wait for each other, as those of a binary search would.
    [MethodImpl(AggressiveInlining)]
    public void MoveTo(ref double values)
    {
        var kelvins = Vector512.LoadUnsafe(ref values);
        var passed = IsPast(kelvins, 0) + IsPast(kelvins, 1) + IsPast(kelvins, 2);
        if (_count > 4)
        {
            passed += IsPast(kelvins, 3) + IsPast(kelvins, 4) + IsPast(kelvins, 5) + IsPast(kelvins, 6);
        }

        // The processor's own permute reads only three bits.
        _places = Avx512F.IsSupported ? passed : passed & Vector512.Create(7L);
    }

    // Eight stands for no, since the JIT makes a choice against zero wait for its own last result.
    [MethodImpl(AggressiveInlining)]
    private readonly Vector512<long> IsPast(Vector512<double> kelvins, int segment)
    {
        var end = Unsafe.Add(
            ref MemoryMarshal.GetArrayDataReference(_columns),
            (RowTable.UpperEnd * MostSegments) + segment
        );
        var isPast = Vector512.GreaterThan(kelvins, Vector512.Create(end)).AsInt64();
        return Vector512.ConditionalSelect(isPast, Vector512.Create(1L), Vector512.Create(8L));
    }
}

using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ThermoTyped.Kernels;

/// <summary>The rows of two or four values, each found singly in a table of any length.</summary>
internal struct GatheredRows(RowTable table) : ITerms<Narrow>
{
    private nuint _first;
    private nuint _second;
    private nuint _third;
    private nuint _fourth;

    public readonly Narrow this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get
        {
            ref var cells = ref MemoryMarshal.GetArrayDataReference(table.Cells);
            if (Vector<double>.Count == 2)
            {
                ref var inColumn = ref Unsafe.Add(ref cells, column);
                return new(
                    Vector128.Create(Unsafe.Add(ref inColumn, _first), Unsafe.Add(ref inColumn, _second)).AsVector()
                );
            }

            // Two neighbouring columns share these loads.
            var pair = (nuint)(column & ~1);
            var ofOdd = Vector128
                .LoadUnsafe(ref cells, _first + pair)
                .ToVector256Unsafe()
                .WithUpper(Vector128.LoadUnsafe(ref cells, _third + pair));
            var ofEven = Vector128
                .LoadUnsafe(ref cells, _second + pair)
                .ToVector256Unsafe()
                .WithUpper(Vector128.LoadUnsafe(ref cells, _fourth + pair));
            return new(((column & 1) == 0 ? Avx.UnpackLow(ofOdd, ofEven) : Avx.UnpackHigh(ofOdd, ofEven)).AsVector());
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void MoveTo(ref double values)
    {
        _first = (uint)table.StartOf(values);
        _second = (uint)table.StartOf(Unsafe.Add(ref values, 1));
        if (Vector<double>.Count == 4)
        {
            _third = (uint)table.StartOf(Unsafe.Add(ref values, 2));
            _fourth = (uint)table.StartOf(Unsafe.Add(ref values, 3));
        }
    }
}

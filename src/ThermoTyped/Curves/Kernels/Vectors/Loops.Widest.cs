using System.Numerics;
using System.Runtime.Intrinsics;

namespace ThermoTyped.Kernels;

internal abstract partial class Loops
{
    private static partial Loops ChooseWidest()
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return new LoopsOf<Wide>();
        }

        return Vector.IsHardwareAccelerated ? new LoopsOf<Narrow>() : new LoopsOf<Scalar>();
    }
}

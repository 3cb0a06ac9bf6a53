namespace ThermoTyped.Kernels;

/// <summary>What the loops compute for each value, with its constants ready in the lanes of vectors.</summary>
internal interface IKernel<T>
    where T : struct, ILanes<T>
{
    /// <summary>The caller supplies the value's inverse, since division is slow and can be shared.</summary>
    T At(T value, T inverse);
}

/// <summary>A kernel for one segment. It holds nothing but vectors, so each lane may have another segment's.</summary>
internal interface ISegmentKernel<TSelf, T> : IKernel<T>
    where T : struct, ILanes<T>
{
#if NET
    static abstract TSelf Of(in Segment segment);
#endif

    /// <summary>A copy in which each lane takes its constants from the lane whose number stands at its place.</summary>
    TSelf Pick(T places);
}

/// <summary>A function of temperature for the four usual terms of Cp.</summary>
internal interface IFormula<TSelf, T> : ISegmentKernel<TSelf, T>
    where T : struct, ILanes<T>
{
    CurveFunction Function { get; }

    /// <summary>A kernel of this function that evaluates other terms.</summary>
    TSelf With(in Polynomial terms);
}

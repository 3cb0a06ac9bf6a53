namespace ThermoTyped.Kernels;

internal enum CurveFunction
{
    HeatCapacity,
    Slope,
    Enthalpy,
    Entropy,

    /// <summary>From the enthalpy. Only the loop that blends segments is asked for it in this way.</summary>
    Temperature,
}

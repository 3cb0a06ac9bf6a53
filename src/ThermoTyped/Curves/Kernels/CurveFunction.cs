namespace ThermoTyped.Kernels;

internal enum CurveFunction
{
    HeatCapacity,
    Slope,
    Enthalpy,
    Entropy,
}

namespace ThermoTyped.Kernels;

internal enum CurveFunction
{
    HeatCapacity,
    Slope,
    Enthalpy,
    Entropy,

    /// <summary>Cp, H and S together. Only span calls ask for that.</summary>
    All,
}

namespace ThermoTyped.Chemistry;

/// <summary>
/// The values of a phase that may have an error. Users' assemblies hold errors in this order, so it can only grow.
/// </summary>
internal enum TabulatedValue
{
    /// <summary>Cp at 298.15 K, or at the end of the curve that is nearest to that.</summary>
    HeatCapacity,

    /// <summary>Cp at the hot end of the curve.</summary>
    HotHeatCapacity,

    EntryTemperature,
    EntryEnthalpy,
    FormationEnthalpy,
    Entropy,
    Density,
    VaporizationEnthalpy,
    StableTo,
}

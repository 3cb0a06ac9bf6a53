namespace ThermoTyped;

/// <summary>Stølevik's families of molecules XYn. A heavy halogen is Cl, Br or I.</summary>
public enum GasFamily
{
    /// <summary>Three heavy halogens on an atom other than B, Al or Ga.</summary>
    XY3General,

    /// <summary>Three heavy halogens on B, Al or Ga.</summary>
    XY3Planar,

    /// <summary>Three fluorines.</summary>
    XY3Fluoride,

    /// <summary>Three hydrogens.</summary>
    XY3Hydride,

    /// <summary>Four heavy halogens.</summary>
    XY4HeavyHalide,

    /// <summary>Four fluorines, and SiHF3.</summary>
    XY4Fluoride,

    /// <summary>Four hydrogens.</summary>
    XY4Hydride,

    /// <summary>Hydrogen and heavy halogens on silicon.</summary>
    XY4HydrideHalide,

    /// <summary>Five fluorines.</summary>
    XY5Fluoride,

    /// <summary>Five heavy halogens.</summary>
    XY5HeavyHalide,
}

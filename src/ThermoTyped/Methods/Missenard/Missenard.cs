namespace ThermoTyped;

// The generator writes the members, from tables/missenard.csv.

/// <summary>
/// The heat capacity of organic liquids from -25 to 100 °C, by Missenard's groups as given by Penski (1990).
/// </summary>
/// <remarks>Cp = Σn·G(T), exact at every 25 °C and linear between. The published mean error is under 5 %.</remarks>
public static partial class Missenard;

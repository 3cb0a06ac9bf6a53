namespace ThermoTyped;

// The generator writes the members, from tables/mostafa.csv.

/// <summary>
/// The heat capacity of solid inorganic salts from 273 to 2000 K, by Mostafa, Eakman and Yarbro (1995).
/// </summary>
/// <remarks>
/// Cp = Σn·a + Σn·b·10⁻³T + Σn·c·10⁶/T² + Σn·d·10⁻⁶T² in J/(mol K). The published mean error of fit is 3.18 % at 298 K.
/// </remarks>
public static partial class Mostafa;

namespace ThermoTyped;

/// <summary>The heat capacity of solid inorganic salts from 273 to 2000 K, by Mostafa, Eakman and Yarbro (1995).</summary>
/// <remarks>Cp = Σn·a + Σn·b·10⁻³T + Σn·c·10⁶/T² + Σn·d·10⁻⁶T² in J/(mol K). The published mean error of fit is 3.18 % at 298 K.</remarks>
public static partial class Mostafa;

/// <summary>The entropy of melting and liquid heat capacity of inorganic compounds, by Williams, Eakman and Montoya (1997).</summary>
/// <remarks>Each is a0 + Σn·d. Since a0 is added once, the result depends on the formula unit, which is never reduced.</remarks>
public static partial class Williams;

/// <summary>The heat capacity of organic liquids from -25 to 100 °C, by Missenard's groups as given by Penski (1990).</summary>
/// <remarks>Cp = Σn·G(T), exact at every 25 °C and linear between. The published mean error is under 5 %.</remarks>
public static partial class Missenard;

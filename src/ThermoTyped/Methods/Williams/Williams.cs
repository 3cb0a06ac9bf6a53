namespace ThermoTyped;

// The generator writes the members, from tables/williams.csv.

/// <summary>
/// The entropy of melting and liquid heat capacity of inorganic compounds, by Williams, Eakman and Montoya (1997).
/// </summary>
/// <remarks>
/// Each is a0 + Σn·d. Since a0 is added once, the result depends on the formula unit, which is never reduced.
/// </remarks>
public static partial class Williams;

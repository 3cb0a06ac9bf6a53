namespace ThermoTyped;

/// <summary>A change of crystal structure, and the heat that it takes up.</summary>
/// <param name="Temperature">Where it happens.</param>
/// <param name="Enthalpy">The heat taken up on warming. It may be zero, to switch curves only.</param>
/// <param name="Above">The heat capacity of the hotter crystal. By default the colder one's goes on.</param>
public sealed record SolidTransition(Temperature Temperature, MolarEnthalpy Enthalpy, HeatCapacityCurve? Above = null);

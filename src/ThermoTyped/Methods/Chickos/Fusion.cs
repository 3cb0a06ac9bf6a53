namespace ThermoTyped;

/// <summary>How a fusion enthalpy is moved from the melting point to 298.15 K.</summary>
public enum FusionRoute
{
    /// <summary>
    /// Chickos's protocol, Eqs. 5 to 7. Its standard error in the sublimation enthalpy is 4.2 kJ/mol.
    /// </summary>
    Protocol,

    /// <summary>No adjustment, Eq. 1.</summary>
    Sum,

    /// <summary>Along the melting curve, Eq. 8. The pressure changes on that path, so this over-corrects.</summary>
    MeltingCurve,

    /// <summary>Sidgwick's rule, Eq. 9.</summary>
    Sidgwick,

    /// <summary>
    /// Kirchhoff's law at constant pressure, with the difference of the two heat capacities held constant.
    /// </summary>
    Kirchhoff,
}

/// <summary>A measured fusion, with the heat capacities of crystal and liquid at 298.15 K.</summary>
public sealed record Fusion(
    Temperature MeltingPoint,
    MolarEnthalpy Enthalpy,
    MolarHeatCapacity Crystal,
    MolarHeatCapacity Liquid
)
{
    /// <summary>Transitions of the solid. Those between 298.15 K and the melting point add to the result.</summary>
    public IReadOnlyList<SolidTransition> Transitions { get; init; } = [];
}

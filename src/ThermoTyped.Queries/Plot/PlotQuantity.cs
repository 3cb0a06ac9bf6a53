namespace ThermoTyped.Queries;

/// <summary>What a plot draws against temperature.</summary>
internal sealed class PlotQuantity
{
    private PlotQuantity() { }

    public static PlotQuantity HeatCapacity { get; } =
        new()
        {
            MeasuredLike = Property.SolidHeatCapacity,
            Scale = 1,
            Name = "Heat capacity",
            Unit = per => $"J/({per} K)",
            At = (material, temperature) =>
            {
                var (low, high) = material.HeatCapacityInterval(temperature);
                var value = material.HeatCapacity(temperature);
                return (value.JoulesPerMoleKelvin, low.JoulesPerMoleKelvin, high.JoulesPerMoleKelvin);
            },
        };

    public static PlotQuantity Enthalpy { get; } =
        new()
        {
            MeasuredLike = Property.FusionEnthalpy,
            Scale = 1e-3,
            Name = "H - H(298.15 K)",
            Unit = per => $"kJ/{per}",
            At = (material, temperature) =>
            {
                var (low, high) = material.EnthalpyInterval(temperature);
                return (material.Enthalpy(temperature).JoulesPerMole, low.JoulesPerMole, high.JoulesPerMole);
            },
        };

    /// <summary>A property whose column of measured values would have the same names and units.</summary>
    public required Property MeasuredLike { get; init; }

    /// <summary>From SI to the unit of the axis.</summary>
    public required double Scale { get; init; }

    public required string Name { get; init; }

    /// <summary>The axis's unit, given mol or kg.</summary>
    public required Func<string, string> Unit { get; init; }

    /// <summary>The value and its interval, in SI per mole.</summary>
    public required Func<Material, Temperature, (double Value, double Low, double High)> At { get; init; }
}

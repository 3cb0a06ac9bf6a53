using ThermoTyped;

namespace PropertyTable;

/// <summary>What a solver reads of a material, as rounded numbers and nothing else.</summary>
public static class MaterialTable
{
    public static string Write(Material material, params double[] celsius)
    {
        var perKilogram = material.PerKilogram();
        var lines = celsius
            .Select(Temperature.FromCelsius)
            .Select(temperature =>
            {
                double[] values =
                [
                    temperature.Celsius,
                    perKilogram.HeatCapacity(temperature).JoulesPerKilogramKelvin,
                    perKilogram.Enthalpy(temperature).JoulesPerKilogram,
                    perKilogram.LiquidFraction(temperature),
                    material.Density(temperature).KilogramsPerCubicMetre,
                ];
                return string.Join(",", values.Select(HeatCapacityTable.Rounded));
            });
        return string.Join("\n", lines.Prepend("T (°C),Cp (J/(kg K)),h (J/kg),molten,density (kg/m3)"));
    }
}

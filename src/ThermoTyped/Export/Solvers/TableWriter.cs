using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Columns between tabs under comments that start with %, which is COMSOL's spreadsheet format.</summary>
internal static class TableWriter
{
    // In K. The enthalpy bends wherever Cp changes, even along a straight line, so it needs rows of its own.
    private const int Spacing = 5;

    public static string Write(SolverMaterial material)
    {
        var cp = new ApparentHeatCapacity(material);
        var specific = material.Material.PerKilogram();
        (string Title, Func<double, double> At)[] columns =
        [
            ("temperature (K)", kelvin => kelvin),
            ("cp (J/(kg K))", cp.At),
            ("enthalpy (J/kg)", kelvin => material.HeatAt(CurveFunction.Enthalpy, kelvin)),
            ("liquid_fraction", kelvin =>
                specific.State(specific.Enthalpy(Temperature.FromKelvin(kelvin))).LiquidFraction
            ),
            .. material.Known.Select(property =>
                ($"{property.Name} ({property.Unit})", (Func<double, double>)property.At)
            ),
            ("without_peaks (J/(kg K))", kelvin => material.HeatAt(CurveFunction.HeatCapacity, kelvin)),
        ];
        string[] notes =
        [
            "Read between the rows along straight lines. The enthalpy is counted from 298.15 K, and steps at each change of phase. cp holds those heats as peaks, and the last column is cp without them. A solid has the viscosity of its fresh melt.",
            .. cp.Notes,
            .. SolverHeader.Lacks(material),
        ];

        var even = Enumerable
            .Range(0, (int)(material.Max / Spacing) + 1)
            .Select(count => (double)count * Spacing)
            .Where(kelvin => kelvin > material.Min);
        var ofOthers = material.Known.SelectMany(property => StraightLines.Through(property.Curve.Value));

        // Each row holds the values at the temperature as it is printed.
        var kelvins = StraightLines.Rising(
            cp.Kelvins.Concat(even)
                .Concat(ofOthers)
                .Select(kelvin => Math.Clamp(Math.Round(kelvin, 6), material.Min, material.Max))
        );
        var rows = kelvins.Select(kelvin =>
            string.Join("\t", columns.Select(column => column.At(kelvin).WithoutNegativeZero().Text("G14")))
        );
        return SolverHeader.Of(material, "%", notes)
            + rows.Prepend($"% {string.Join("\t", columns.Select(column => column.Title))}").Lines();
    }
}

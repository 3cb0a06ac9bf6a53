namespace ThermoTyped;

/// <summary>A material for Abaqus and CalculiX. The second ignores *LATENT HEAT, so neither gets one.</summary>
internal static class AbaqusWriter
{
    public static Result<string> Write(SolverMaterial material)
    {
        if ((material.Density.Curve.Refusal ?? material.Conductivity.Curve.Refusal) is { } lack)
        {
            return lack.InContext("Abaqus needs a density and a conductivity over the whole range. ");
        }

        var cp = new ApparentHeatCapacity(material);
        var kelvin = Math.Clamp(Physics.StandardKelvin, material.Min, material.Max);
        string[] notes =
        [
            "The units are kg, m, s, J and K. Beyond its table each property keeps its last value.",
            $"The density is that at {kelvin.Text()} K throughout, since a mesh that does not move would otherwise lose mass.",
            .. cp.Notes,
        ];
        string[] lines =
        [
            $"*MATERIAL,NAME={SolverHeader.Name(material).ToUpperInvariant()}",
            "*DENSITY",
            Number(material.Density.At(kelvin)),
            "*CONDUCTIVITY",
            .. StraightLines.Of(material.Conductivity, material.Min, material.Max).Select(Row),
            "*SPECIFIC HEAT",
            .. cp.Points.Select(Row),
        ];
        return SolverHeader.Of(material, "**", notes) + lines.Lines();
    }

    private static string Row((double Kelvin, double Value) point) => $"{Number(point.Value)},{Number(point.Kelvin)}";

    // CalculiX cuts a number at 20 characters.
    private static string Number(double value) => value.Text("0.0########");
}

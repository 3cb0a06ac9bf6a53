namespace ThermoTyped;

/// <summary>The dictionary constant/thermophysicalProperties of ESI's OpenFOAM, as tables.</summary>
internal static class OpenFoamWriter
{
    // In g/mol. The dictionary must have one, though no tabulated property depends on it.
    private const double AnyMolarMass = 100;

    public static Result<string> Write(SolverMaterial material)
    {
        var ofViscosity = material.IsSolid ? null : material.Viscosity.Curve.Refusal;
        if ((material.Density.Curve.Refusal ?? material.Conductivity.Curve.Refusal ?? ofViscosity) is { } lack)
        {
            return lack.InContext(
                "OpenFOAM needs a density and a conductivity over the whole range, and a fluid's viscosity. "
            );
        }

        var cp = new ApparentHeatCapacity(material);
        var substance = material.Material.Substance;
        var hasMoles = !substance.IsPerKilogram && substance.MolarMass.GramsPerMole > 0;
        string[] notes =
        [
            "It is constant/thermophysicalProperties for ESI's OpenFOAM, which does not warn if a temperature leaves the tables.",
            .. material.IsSolid
                ? []
                : new[]
                {
                    "A solid has the viscosity of its fresh melt. For conduction alone, change the type to heSolidThermo.",
                },
            .. hasMoles
                ? []
                : new[] { "It has no molar mass, so molWeight is a placeholder. No property depends on it." },
            .. cp.Notes,
        ];
        string[] lines =
        [
            "",
            "FoamFile { version 2.0; format ascii; class dictionary; object thermophysicalProperties; }",
            "",
            "thermoType",
            "{",
            $"    type {(material.IsSolid ? "heSolidThermo" : "heRhoThermo")};",
            "    mixture pureMixture;",
            "    transport tabulated;",
            "    thermo hTabulated;",
            "    equationOfState icoTabulated;",
            "    specie specie;",
            "    energy sensibleEnthalpy;",
            "}",
            "",
            "mixture",
            "{",
            $"    specie {{ molWeight {(hasMoles ? substance.MolarMass.GramsPerMole : AnyMolarMass).Text("G10")}; }}",
            .. Block("equationOfState", Table("rho", Points(material.Density))),
            .. Block("thermodynamics", ["Hf 0;", "Sf 0;", .. Table("Cp", cp.Points)]),
            .. Block(
                "transport",
                [
                    .. material.IsSolid ? [] : Table("mu", Points(material.Viscosity)),
                    .. Table("kappa", Points(material.Conductivity)),
                ]
            ),
            "}",
        ];
        return SolverHeader.Of(material, "//", notes) + lines.Lines();

        List<(double, double)> Points(SolverProperty property) =>
            StraightLines.Of(property, material.Min, material.Max);
    }

    private static string[] Block(string name, string[] lines) =>
        [$"    {name}", "    {", .. lines.Select(line => $"        {line}"), "    }"];

    private static string[] Table(string name, List<(double Kelvin, double Value)> points) =>
        [name, "(", .. points.Select(point => $"    ({point.Kelvin.Text("G10")} {point.Value.Text("G10")})"), ");"];
}

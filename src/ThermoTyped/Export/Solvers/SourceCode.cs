namespace ThermoTyped;

/// <summary>What the three languages share: the material's own pieces as rows of numbers, and the header.</summary>
/// <remarks>Each language's template evaluates those rows by the formulas of <see cref="Segment"/>, and a check runs them.</remarks>
internal sealed class SourceCode(SolverMaterial material)
{
    private static readonly string[] Notes =
    [
        "cp(T) is in J/(kg K), and leaves out the heats that are taken up at one temperature. enthalpy(T) is in J/kg, holds those heats, and is counted from 298.15 K. At the temperature of a change it is that of the colder side.",
        "temperature(H) and liquid_fraction(H) invert the enthalpy, on a plateau too. The fraction is by mass.",
        "Beyond the range, cp and every other property keep their values at its end, and the enthalpy goes on with that cp. Nothing warns of that. A solid has the viscosity of its fresh melt.",
        "A row of a table has its two temperatures, the coefficients of 1, T, T^2, T^3, T^4, T^-0.5, T^-1, T^-1.5 and T^-2, and the constant of the enthalpy. A row of the ends has a piece's two enthalpies and its two liquid fractions.",
    ];

    public string Name { get; } = SolverHeader.Name(material);

    public SolverProperty[] Properties => material.Known;

    /// <summary>Each by its name.</summary>
    public IEnumerable<(string Name, double[][] Rows)> Tables =>
        [
            ("heat", Array.ConvertAll(material.Heat, RowOf)),
            ("ends", Array.ConvertAll(material.Heat, EndsOf)),
            .. Properties.Select(property => (property.Name, Array.ConvertAll(property.Curve.Value, RowOf))),
        ];

    public static string Number(double value) => value.WithoutNegativeZero().Text("G17");

    public string Header(string mark) =>
        SolverHeader.Of(
            material,
            mark,
            [
                .. Notes,
                .. Properties.Select(property => $"{property.Name}(T) is in {property.Unit}."),
                .. SolverHeader.Lacks(material),
            ]
        );

    private static double[] RowOf(Segment piece)
    {
        var terms = piece.Terms;
        var extra = piece.Extra ?? ExtraTerms.None;
        return
        [
            piece.Min,
            piece.Max,
            terms.A,
            terms.B,
            terms.D,
            extra.Cube,
            extra.Fourth,
            extra.InverseRoot,
            extra.Inverse,
            extra.InverseRootCubed,
            terms.C,
            terms.H0,
        ];
    }

    private double[] EndsOf(Segment piece) =>
        [
            piece.Ends.MinEnthalpy,
            piece.Ends.MaxEnthalpy,
            material.LiquidFractionAt(Math.BitIncrement(piece.Min)),
            material.LiquidFractionAt(piece.Max),
        ];
}

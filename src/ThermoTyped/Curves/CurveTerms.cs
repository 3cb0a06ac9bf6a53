namespace ThermoTyped;

/// <summary>
/// The coefficients of Cp(T) in J/(mol K), with T in K and no hidden powers of ten. Set those that your source has.
/// </summary>
public sealed record CurveTerms
{
    /// <summary>The constant.</summary>
    public double Constant { get; init; }

    /// <summary>The coefficient of T.</summary>
    public double Linear { get; init; }

    /// <summary>The coefficient of T².</summary>
    public double Square { get; init; }

    /// <summary>The coefficient of T³.</summary>
    public double Cube { get; init; }

    /// <summary>The coefficient of 1/√T.</summary>
    public double InverseRoot { get; init; }

    /// <summary>The coefficient of 1/T.</summary>
    public double Inverse { get; init; }

    /// <summary>The coefficient of 1/√T³.</summary>
    public double InverseRootCubed { get; init; }

    /// <summary>The coefficient of 1/T².</summary>
    public double InverseSquare { get; init; }

    /// <summary>The terms per mole, from terms that were written in J/(kg K).</summary>
    public static CurveTerms operator *(CurveTerms perKilogram, MolarMass mass)
    {
        ArgumentNullException.ThrowIfNull(perKilogram);
        var kilograms = mass.KilogramsPerMole;
        return new()
        {
            Constant = kilograms * perKilogram.Constant,
            Linear = kilograms * perKilogram.Linear,
            Square = kilograms * perKilogram.Square,
            Cube = kilograms * perKilogram.Cube,
            InverseRoot = kilograms * perKilogram.InverseRoot,
            Inverse = kilograms * perKilogram.Inverse,
            InverseRootCubed = kilograms * perKilogram.InverseRootCubed,
            InverseSquare = kilograms * perKilogram.InverseSquare,
        };
    }

    /// <summary>
    /// From Shomate's A to E as NIST prints them: Cp = A + B t + C t² + D t³ + E/t², with t = T/1000.
    /// </summary>
    public static CurveTerms Shomate(double a, double b, double c, double d, double e) =>
        new()
        {
            Constant = a,
            Linear = b / 1e3,
            Square = c / 1e6,
            Cube = d / 1e9,
            InverseSquare = e * 1e6,
        };
}

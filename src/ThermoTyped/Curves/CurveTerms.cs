using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>The coefficients of Cp(T) in J/(mol K), with T in K and no hidden powers of ten. Set those that your source has.</summary>
public sealed record CurveTerms
{
    /// <summary>The constant.</summary>
    public double Constant { get; init; }

    /// <summary>Of T.</summary>
    public double Linear { get; init; }

    /// <summary>Of T².</summary>
    public double Square { get; init; }

    /// <summary>Of T³.</summary>
    public double Cube { get; init; }

    /// <summary>Of 1/√T.</summary>
    public double InverseRoot { get; init; }

    /// <summary>Of 1/T.</summary>
    public double Inverse { get; init; }

    /// <summary>Of 1/√T³.</summary>
    public double InverseRootCubed { get; init; }

    /// <summary>Of 1/T².</summary>
    public double InverseSquare { get; init; }

    /// <summary>From Shomate's A to E as NIST prints them: Cp = A + B t + C t² + D t³ + E/t², with t = T/1000.</summary>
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

/// <summary>The terms beyond the four that the vector kernels serve. Only measured curves have them.</summary>
internal sealed record ExtraTerms(double Cube, double InverseRoot, double Inverse, double InverseRootCubed)
{
    public static ExtraTerms? Of(CurveTerms terms) =>
        new ExtraTerms(terms.Cube, terms.InverseRoot, terms.Inverse, terms.InverseRootCubed)
            is not
                (0, 0, 0, 0)
                and var extra
            ? extra
            : null;

    public ExtraTerms Times(double k) => new(k * Cube, k * InverseRoot, k * Inverse, k * InverseRootCubed);

    public double At(CurveFunction function, double t)
    {
        var root = Math.Sqrt(t);
        return function switch
        {
            CurveFunction.HeatCapacity => (Cube * t * t * t)
                + (InverseRoot / root)
                + (Inverse / t)
                + (InverseRootCubed / (t * root)),
            CurveFunction.Slope => (3 * Cube * t * t)
                - (InverseRoot / (2 * t * root))
                - (Inverse / (t * t))
                - (1.5 * InverseRootCubed / (t * t * root)),
            CurveFunction.Enthalpy => (Cube * t * t * t * t / 4)
                + (2 * InverseRoot * root)
                + (Inverse * Math.Log(t))
                - (2 * InverseRootCubed / root),
            _ => (Cube * t * t * t / 3)
                - (2 * InverseRoot / root)
                - (Inverse / t)
                - (InverseRootCubed / (1.5 * t * root)),
        };
    }
}

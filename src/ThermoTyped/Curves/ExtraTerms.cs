using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>The terms of Cp beyond the four that the vector kernels serve. Only measured curves have them.</summary>
internal sealed record ExtraTerms(double Cube, double InverseRoot, double Inverse, double InverseRootCubed)
{
    /// <summary>Null if the curve has none of them.</summary>
    public static ExtraTerms? Of(CurveTerms terms)
    {
        var extra = new ExtraTerms(terms.Cube, terms.InverseRoot, terms.Inverse, terms.InverseRootCubed);
        return extra is (0, 0, 0, 0) ? null : extra;
    }

    public static ExtraTerms? Sum(ExtraTerms? left, ExtraTerms? right)
    {
        if (left is null || right is null)
        {
            return left ?? right;
        }

        return new(
            left.Cube + right.Cube,
            left.InverseRoot + right.InverseRoot,
            left.Inverse + right.Inverse,
            left.InverseRootCubed + right.InverseRootCubed
        );
    }

    public ExtraTerms Times(double factor) =>
        new(factor * Cube, factor * InverseRoot, factor * Inverse, factor * InverseRootCubed);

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

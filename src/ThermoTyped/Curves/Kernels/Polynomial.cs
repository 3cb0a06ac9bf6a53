namespace ThermoTyped.Kernels;

/// <summary>Cp = A + B T + C / T² + D T², in SI. H0 and S0 are the constants of its integrals, H and S.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly record struct Polynomial(double A, double B, double C, double D, double H0 = 0, double S0 = 0)
{
    public static Polynomial operator +(Polynomial p, Polynomial q) =>
        new(p.A + q.A, p.B + q.B, p.C + q.C, p.D + q.D, p.H0 + q.H0, p.S0 + q.S0);

    public static Polynomial operator *(double k, Polynomial p) =>
        new(k * p.A, k * p.B, k * p.C, k * p.D, k * p.H0, k * p.S0);

    public static Polynomial Constant(double heatCapacity) => new(heatCapacity, 0, 0, 0);

    /// <summary>From coefficients scaled as tables print them: a + 10⁻³ b T + 10⁶ c / T² + 10⁻⁶ d T².</summary>
    [MethodImpl(AggressiveInlining)]
    public static Polynomial FromScaled(double a, double b, double c, double d) => new(a, b * 1e-3, c * 1e6, d * 1e-6);

    [MethodImpl(AggressiveInlining)]
    public double HeatCapacity(double kelvin) => At<HeatCapacityFormula>(kelvin);

    /// <summary>A value that Cp does not fall below between two temperatures: each term at its own worst end.</summary>
    [MethodImpl(AggressiveInlining)]
    public double Floor(double low, double high)
    {
        var linear = B * (B > 0 ? low : high);
        var inverseSquare = C * (C > 0 ? 1 / (high * high) : 1 / (low * low));
        var square = D * (D > 0 ? low * low : high * high);
        return A + linear + inverseSquare + square;
    }

    [MethodImpl(AggressiveInlining)]
    public double At<TFormula>(double kelvin)
        where TFormula : struct
    {
        var terms = new Terms<Scalar>(this, extra: null);
        return Formulas<Scalar, Terms<Scalar>>.Usual<TFormula>(ref terms, new(kelvin), new(1 / kelvin)).Value;
    }
}

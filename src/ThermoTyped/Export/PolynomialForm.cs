using System.Globalization;
using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>The powers of T that a file format has in its Cp.</summary>
internal sealed record PolynomialForm(string Name, int[] Powers)
{
    public static PolynomialForm Nasa7 { get; } = new("NASA7", [0, 1, 2, 3, 4]) { Round = RoundAsChemkin };

    public static PolynomialForm Shomate { get; } = new("Shomate", [0, 1, 2, 3, -2]);

    /// <summary>Rounds a coefficient as the format prints it.</summary>
    public Func<double, double> Round { get; private init; } = value => value;

    public static string AsChemkin(double value) => value.WithoutNegativeZero().Text("0.00000000E+00");

    /// <summary>The species' own coefficients over R, if it is of this form already and needs no fit.</summary>
    public double[]? Copy(Species species) =>
        this == Nasa7 && species.Segments is [{ Terms: { C: 0 } terms, Extra: null }]
            ? [terms.A / Physics.GasConstant, terms.B / Physics.GasConstant, terms.D / Physics.GasConstant, 0, 0]
            : null;

    private static double RoundAsChemkin(double value) => double.Parse(AsChemkin(value), CultureInfo.InvariantCulture);
}

/// <summary>Cp/R as a sum of powers of T, with the constants of H/R and S/R.</summary>
internal sealed record PowerSeries(int[] Powers, double[] Coefficients, double H0 = 0, double S0 = 0)
{
    public double At(CurveFunction function, double t)
    {
        var overR = function switch
        {
            CurveFunction.HeatCapacity => 0,
            CurveFunction.Enthalpy => H0,
            _ => S0,
        };
        for (var i = 0; i < Powers.Length; i++)
        {
            overR += Coefficients[i] * Term(function, Powers[i], t);
        }

        return Physics.GasConstant * overR;
    }

    /// <summary>Only for Shomate's powers, which are among a segment's.</summary>
    public Segment ToSegment(double min, double max)
    {
        var terms = new Polynomial(Of(0), Of(1), Of(-2), Of(2), H0, S0);
        return new Segment(terms, new(Cube: Of(3), 0, 0, 0), min, max).Times(Physics.GasConstant);
    }

    private static double Term(CurveFunction function, int power, double t) =>
        function switch
        {
            CurveFunction.HeatCapacity => Raised(t, power),
            CurveFunction.Enthalpy => Raised(t, power + 1) / (power + 1),
            _ => power == 0 ? Math.Log(t) : Raised(t, power) / power,
        };

    // A fit takes thousands of these, and Math.Pow is ten times slower.
    private static double Raised(double t, int power)
    {
        var product = 1.0;
        for (var i = 0; i < Math.Abs(power); i++)
        {
            product *= t;
        }

        return power < 0 ? 1 / product : product;
    }

    private double Of(int power) => Coefficients[Array.IndexOf(Powers, power)];
}

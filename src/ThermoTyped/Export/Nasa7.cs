using System.Globalization;
using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// Two quartics for Cp/R that meet at a middle temperature, each followed by its constants of H/R and S/R, and rounded
/// as Chemkin prints them. The errors are the worst over the range: relative in Cp, and absolute in H and S.
/// </summary>
internal sealed record Nasa7(
    double Middle,
    double[] Cold,
    double[] Hot,
    double CpError,
    double EnthalpyError,
    double EntropyError
)
{
    private const int Powers = 5;
    private const int EnthalpyConstant = 5;
    private const int EntropyConstant = 6;
    private const int FittedIntervals = 40;
    private const int CheckedIntervals = 400;

    // An equation with this weight is as good as a constraint.
    private const double Exactly = 1e4;

    private delegate double Curve(CurveFunction function, double kelvin);

    public static string Format(double value) => value.WithoutNegativeZero().Text("0.00000000E+00");

    /// <summary>Whether the curve is a polynomial already, and needs no fit.</summary>
    public static bool HoldsExactly(Species species) => species.Segments is [{ Terms.C: 0, Extra: null }];

    /// <summary>
    /// Tries middles from two to six eighths of the way up the range, on a logarithmic scale, and keeps the best.
    /// </summary>
    public static Nasa7 Fit(Species species)
    {
        var decimals = species.Max - species.Min > 20 ? 0 : 2;
        var middles = Enumerable
            .Range(2, 5)
            .Select(eighths => species.Min * Math.Pow(species.Max / species.Min, eighths / 8.0));
        return middles.Select(middle => Fit(species, Math.Round(middle, decimals))).MinBy(fit => fit.CpError)!;
    }

    private static Nasa7 Fit(Species species, double middle)
    {
        // Each half is exact in H and S at both its ends, so the halves join and G still crosses at a transition.
        // The first solid has no transition below it, and is exact at 298.15 K instead.
        var holdsStandard =
            species.IsFirstSolid && species.Min < Physics.StandardKelvin && Physics.StandardKelvin < middle - 1;
        var cold = FitHalf(
            species,
            species.Min,
            middle,
            middle,
            alsoExactAt: holdsStandard ? Physics.StandardKelvin : species.Min
        );
        var hot = FitHalf(species, middle, species.Max, middle, alsoExactAt: species.Max);

        var kelvins = Enumerable
            .Range(0, CheckedIntervals + 1)
            .Select(i => species.Min + ((species.Max - species.Min) * i / CheckedIntervals));
        var cpError = kelvins.Max(kelvin =>
            Miss(CurveFunction.HeatCapacity, kelvin) / species.At(CurveFunction.HeatCapacity, kelvin)
        );
        var enthalpyError = kelvins.Max(kelvin => Miss(CurveFunction.Enthalpy, kelvin));
        var entropyError = kelvins.Max(kelvin => Miss(CurveFunction.Entropy, kelvin));
        return new(middle, cold, hot, cpError, enthalpyError, entropyError);

        double Miss(CurveFunction function, double kelvin) =>
            Math.Abs(At(kelvin <= middle ? cold : hot, function, kelvin) - species.At(function, kelvin));
    }

    private static double[] FitHalf(Species species, double from, double to, double middle, double alsoExactAt)
    {
        var quartic = HoldsExactly(species)
            ? Copy(species.Segments[0].Terms)
            : FitQuartic(species, from, to, middle, alsoExactAt);

        // The constants are found after the rounding, so that they make up for it at the middle.
        double[] coefficients = [.. quartic.Select(Round), 0, 0];
        coefficients[EnthalpyConstant] = Constant(CurveFunction.Enthalpy);
        coefficients[EntropyConstant] = Constant(CurveFunction.Entropy);
        return coefficients;

        double Constant(CurveFunction function) =>
            Round((species.At(function, middle) - At(coefficients, function, middle)) / Physics.GasConstant);
    }

    private static double[] Copy(Polynomial terms) =>
        [terms.A / Physics.GasConstant, terms.B / Physics.GasConstant, terms.D / Physics.GasConstant, 0, 0];

    private static double[] FitQuartic(Species species, double from, double to, double middle, double alsoExactAt)
    {
        // The unknowns are the coefficients of (T / middle)^k, which are all of one size.
        var basis = Enumerable.Range(0, Powers).Select(power => ScaledPower(power, middle)).ToList();
        var rows = new List<double[]>();
        var targets = new List<double>();
        for (var i = 0; i <= FittedIntervals; i++)
        {
            // Chebyshev's points crowd toward the ends, where a polynomial strays most.
            var kelvin = from + ((to - from) * (1 - Math.Cos(Math.PI * i / FittedIntervals)) / 2);
            Match(curve => curve(CurveFunction.HeatCapacity, kelvin), weight: 1);
        }

        Match(curve => curve(CurveFunction.HeatCapacity, middle), Exactly);
        Match(curve => curve(CurveFunction.Enthalpy, alsoExactAt) - curve(CurveFunction.Enthalpy, middle), Exactly);
        Match(curve => curve(CurveFunction.Entropy, alsoExactAt) - curve(CurveFunction.Entropy, middle), Exactly);
        var solution = LeastSquares.Solve([.. rows], [.. targets]);
        return [.. solution.Select((value, power) => value * basis[power][power])];

        // Adds the equation that something measured on the fit, divided by the same on the true curve, is one.
        void Match(Func<Curve, double> measure, double weight)
        {
            var truth = measure(species.At);
            rows.Add([
                .. basis.Select(term => weight * measure((function, kelvin) => At(term, function, kelvin)) / truth),
            ]);
            targets.Add(weight);
        }
    }

    private static double[] ScaledPower(int power, double middle)
    {
        var coefficients = new double[EntropyConstant + 1];
        coefficients[power] = Math.Pow(middle, -power);
        return coefficients;
    }

    /// <summary>The format's own equations.</summary>
    private static double At(double[] a, CurveFunction function, double t)
    {
        var overR = function switch
        {
            CurveFunction.HeatCapacity => a[0] + (t * (a[1] + (t * (a[2] + (t * (a[3] + (t * a[4]))))))),
            CurveFunction.Enthalpy => a[EnthalpyConstant]
                + (t * (a[0] + (t * ((a[1] / 2) + (t * ((a[2] / 3) + (t * ((a[3] / 4) + (t * a[4] / 5))))))))),
            _ => a[EntropyConstant]
                + (a[0] * Math.Log(t))
                + (t * (a[1] + (t * ((a[2] / 2) + (t * ((a[3] / 3) + (t * a[4] / 4))))))),
        };
        return Physics.GasConstant * overR;
    }

    private static double Round(double value) => double.Parse(Format(value), CultureInfo.InvariantCulture);
}

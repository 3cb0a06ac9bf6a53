using System.Globalization;
using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Two quartics that meet at a middle temperature, rounded as Chemkin prints them, with their worst errors in Cp (relative), H and S.</summary>
internal sealed record Nasa7(
    double Middle,
    double[] Cold,
    double[] Hot,
    double CpError,
    double EnthalpyError,
    double EntropyError
)
{
    private const int Points = 40;

    // Rows this heavy act as constraints.
    private const double Exactly = 1e4;

    public static string Format(double value) => (value + 0.0).Text("0.00000000E+00");

    /// <summary>Whether the curve is a polynomial already, and needs no fit.</summary>
    public static bool HoldsExactly(Species species) => species.Segments is [{ Terms.C: 0, Extra: null }];

    public static Nasa7 Fit(Species species) =>
        Enumerable
            .Range(2, 5)
            .Select(eighths =>
                Math.Round(
                    species.Min * Math.Pow(species.Max / species.Min, eighths / 8.0),
                    species.Max - species.Min > 20 ? 0 : 2
                )
            )
            .Select(middle => Fit(species, middle))
            .MinBy(fit => fit.CpError)!;

    private static Nasa7 Fit(Species species, double middle)
    {
        // Each half is exact in H and S at both its ends, so the halves join and G still crosses at a transition.
        // The first solid has no transition below it, and is exact at 298.15 K instead.
        var holdsStandard =
            species.Phase == "(s)" && species.Min < Physics.StandardKelvin && Physics.StandardKelvin < middle - 1;
        var cold = Half(species, species.Min, middle, middle, holdsStandard ? Physics.StandardKelvin : species.Min);
        var hot = Half(species, middle, species.Max, middle, species.Max);
        double Worst(CurveFunction function) =>
            Enumerable
                .Range(0, 10 * Points + 1)
                .Select(i => species.Min + ((species.Max - species.Min) * i / (10 * Points)))
                .Max(t =>
                    Math.Abs(At(t <= middle ? cold : hot, function, t) - species.At(function, t))
                    / (function == CurveFunction.HeatCapacity ? species.At(function, t) : 1)
                );
        return new(
            middle,
            cold,
            hot,
            Worst(CurveFunction.HeatCapacity),
            Worst(CurveFunction.Enthalpy),
            Worst(CurveFunction.Entropy)
        );
    }

    private static double[] Half(Species species, double from, double to, double middle, double far)
    {
        var terms = species.Segments[0].Terms;
        var powers = HoldsExactly(species)
            ? [terms.A / Physics.GasConstant, terms.B / Physics.GasConstant, terms.D / Physics.GasConstant, 0, 0]
            : Quartic(species, from, to, middle, far);
        double[] a = [.. powers.Select(Round), 0, 0];
        a[5] = Round(
            (species.At(CurveFunction.Enthalpy, middle) - At(a, CurveFunction.Enthalpy, middle)) / Physics.GasConstant
        );
        a[6] = Round(
            (species.At(CurveFunction.Entropy, middle) - At(a, CurveFunction.Entropy, middle)) / Physics.GasConstant
        );
        return a;
    }

    private static double[] Quartic(Species species, double from, double to, double middle, double far)
    {
        var units = Enumerable
            .Range(0, 5)
            .Select(k => Enumerable.Range(0, 7).Select(j => j == k ? Math.Pow(middle, -k) : 0).ToArray())
            .ToList();
        (double[] Row, double Target) Equation(
            Func<Func<CurveFunction, double, double>, double> measure,
            double weight
        ) =>
            (
                [
                    .. units.Select(unit =>
                        weight * measure((function, t) => At(unit, function, t)) / measure(species.At)
                    ),
                ],
                weight
            );
        (double[] Row, double Target)[] equations =
        [
            .. Enumerable
                .Range(0, Points + 1)
                .Select(i =>
                    Equation(
                        curve =>
                            curve(
                                CurveFunction.HeatCapacity,
                                from + ((to - from) * (1 - Math.Cos(Math.PI * i / Points)) / 2)
                            ),
                        1
                    )
                ),
            Equation(curve => curve(CurveFunction.HeatCapacity, middle), Exactly),
            Equation(curve => curve(CurveFunction.Enthalpy, far) - curve(CurveFunction.Enthalpy, middle), Exactly),
            Equation(curve => curve(CurveFunction.Entropy, far) - curve(CurveFunction.Entropy, middle), Exactly),
        ];
        return
        [
            .. LeastSquares
                .Solve(
                    [.. equations.Select(equation => equation.Row)],
                    [.. equations.Select(equation => equation.Target)]
                )
                .Select((value, k) => value * units[k][k]),
        ];
    }

    private static double At(double[] a, CurveFunction function, double t) =>
        Physics.GasConstant
        * function switch
        {
            CurveFunction.HeatCapacity => a[0] + (t * (a[1] + (t * (a[2] + (t * (a[3] + (t * a[4]))))))),
            CurveFunction.Enthalpy => a[5]
                + (t * (a[0] + (t * ((a[1] / 2) + (t * ((a[2] / 3) + (t * ((a[3] / 4) + (t * a[4] / 5))))))))),
            _ => a[6] + (a[0] * Math.Log(t)) + (t * (a[1] + (t * ((a[2] / 2) + (t * ((a[3] / 3) + (t * a[4] / 4))))))),
        };

    private static double Round(double value) => double.Parse(Format(value), CultureInfo.InvariantCulture);
}

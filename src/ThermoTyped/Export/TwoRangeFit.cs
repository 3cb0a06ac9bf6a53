using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Two polynomials that meet at a middle temperature, for the formats that hold no more.</summary>
internal sealed record TwoRangeFit(
    Species Species,
    PolynomialForm Form,
    double Middle,
    PowerSeries Cold,
    PowerSeries Hot
)
{
    private const int FittedIntervals = 40;
    private const int CheckedIntervals = 400;

    // An equation with this weight is as good as a constraint.
    private const double Exactly = 1e4;

    private delegate double Curve(CurveFunction function, double kelvin);

    /// <summary>
    /// Tries middles from two to six eighths of the way up the range, on a logarithmic scale, and at the joins of the
    /// curve's pieces, where its peaks are. It keeps the best.
    /// </summary>
    public static TwoRangeFit Of(Species species, PolynomialForm form)
    {
        var decimals = species.Max - species.Min > 20 ? 0 : 2;
        var spread = Enumerable
            .Range(2, 5)
            .Select(eighths => Math.Round(species.Min * Math.Pow(species.Max / species.Min, eighths / 8.0), decimals));

        // A narrow half would need coefficients so large that their rounding ruins it.
        var joins = species
            .Segments.Select(segment => Math.Round(segment.Max, 2))
            .Where(kelvin => kelvin > 1.04 * species.Min && kelvin < species.Max / 1.04);
        var truth = CheckedPoints(species);
        return spread.Concat(joins).Select(middle => Fit(species, form, middle)).MinBy(fit => fit.CpError(truth))!;
    }

    /// <summary>The worst errors over the range, in a sentence.</summary>
    public string Describe()
    {
        var truth = CheckedPoints(Species);
        var inCp = $"{(100 * CpError(truth)).Text("0.#####")} % in Cp";
        var inEnthalpy = $"{WorstMiss(CurveFunction.Enthalpy).Text("0.###")} J/mol in H";
        var inEntropy = $"{WorstMiss(CurveFunction.Entropy).Text("0.#####")} J/(mol K) in S";
        return $"The worst error of the {Form.Name} fit is {inCp}, {inEnthalpy} and {inEntropy}.";

        double WorstMiss(CurveFunction function) =>
            truth.Max(point => Math.Abs(At(function, point.Kelvin) - Species.At(function, point.Kelvin)));
    }

    private static CheckedPoint[] CheckedPoints(Species species)
    {
        var width = species.Max - species.Min;
        var even = Enumerable.Range(0, CheckedIntervals + 1).Select(i => species.Min + (width * i / CheckedIntervals));
        var kelvins = even.Concat(species.Segments.Select(segment => segment.Max));
        return [.. kelvins.Select(kelvin => new CheckedPoint(kelvin, species.At(CurveFunction.HeatCapacity, kelvin)))];
    }

    private double At(CurveFunction function, double kelvin) => (kelvin <= Middle ? Cold : Hot).At(function, kelvin);

    /// <summary>The worst error in Cp among some points, as a share of the true value.</summary>
    private double CpError(CheckedPoint[] truth) =>
        truth.Max(point =>
            Math.Abs(At(CurveFunction.HeatCapacity, point.Kelvin) - point.HeatCapacity) / point.HeatCapacity
        );

    private static TwoRangeFit Fit(Species species, PolynomialForm form, double middle)
    {
        // Each half is exact in H and S at both its ends, so the halves join and G still crosses at a transition.
        // The first solid has no transition below it, and is exact at 298.15 K instead.
        var holdsStandard =
            species.IsFirstSolid && species.Min < Physics.StandardKelvin && Physics.StandardKelvin < middle - 1;
        var cold = FitHalf(
            species,
            form,
            species.Min,
            middle,
            middle,
            alsoExactAt: holdsStandard ? Physics.StandardKelvin : species.Min
        );

        var hot = FitHalf(species, form, middle, species.Max, middle, alsoExactAt: species.Max);
        return new(species, form, middle, cold, hot);
    }

    private static PowerSeries FitHalf(
        Species species,
        PolynomialForm form,
        double from,
        double to,
        double middle,
        double alsoExactAt
    )
    {
        var coefficients = form.Copy(species) ?? FitCoefficients(species, form, from, to, middle, alsoExactAt);

        // The constants are found after the rounding, so that they make up for it at the middle.
        var series = new PowerSeries(form.Powers, [.. coefficients.Select(form.Round)]);
        return series with { H0 = Constant(CurveFunction.Enthalpy), S0 = Constant(CurveFunction.Entropy) };

        double Constant(CurveFunction function) =>
            form.Round((species.At(function, middle) - series.At(function, middle)) / Physics.GasConstant);
    }

    private static double[] FitCoefficients(
        Species species,
        PolynomialForm form,
        double from,
        double to,
        double middle,
        double alsoExactAt
    )
    {
        // The unknowns are the coefficients of (T / middle)^k, which are all of one size.
        var basis = Array.ConvertAll(form.Powers, power => new PowerSeries([power], [Math.Pow(middle, -power)]));
        var terms = Array.ConvertAll(basis, term => new Curve(term.At));
        var trueCurve = new Curve(species.At);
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
        return [.. solution.Zip(basis, (value, term) => value * term.Coefficients[0])];

        // Adds the equation that something measured on the fit, divided by the same on the true curve, is one.
        void Match(Func<Curve, double> measure, double weight)
        {
            var truth = measure(trueCurve);
            rows.Add(Array.ConvertAll(terms, term => weight * measure(term) / truth));
            targets.Add(weight);
        }
    }

    private sealed record CheckedPoint(double Kelvin, double HeatCapacity);
}

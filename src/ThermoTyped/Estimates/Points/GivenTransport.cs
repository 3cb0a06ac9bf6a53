namespace ThermoTyped;

/// <summary>
/// A viscosity or a conductivity that the user has given, as a constant or at temperatures. These change by factors, so
/// a curve is moved to the points in its logarithm. Temperatures are in K.
/// </summary>
internal static class GivenTransport
{
    // The 95 % error of careful work with a viscometer or a hot wire.
    private const double AtPoint = 0.03;

    // A point tells nothing more once the temperature differs from its own by this logarithm.
    private const double Reach = 0.4;

    // Over this logarithm of the temperature, a miss fades by a factor of e.
    private const double Fading = 0.8;

    /// <summary>Null if the user gave nothing of the property.</summary>
    public static Result<Answer>? Find(Property property, Substance substance, Conditions given, Method method)
    {
        if (given.Constants[property] is { } constant)
        {
            return Physics.CheckInput(constant, property.Label) ?? Constant(property, constant, substance);
        }

        return given.HasPointsOf(property) ? Moved(property, substance, given, method) : default(Result<Answer>?);
    }

    /// <summary>The share of a curve's miss at a point that it is expected to have at another temperature.</summary>
    public static double Tie(double kelvin, double pointKelvin) =>
        Math.Exp(-Math.Abs(Math.Log(kelvin / pointKelvin)) / Fading);

    /// <summary>What is left of a method's half-width, as a logarithm, at a temperature near that of a point.</summary>
    public static double HalfWidth(double own, double miss, double kelvin, double pointKelvin)
    {
        var share = Math.Min(1, Math.Abs(Math.Log(kelvin / pointKelvin)) / Reach);
        return Interval.Together(AtPoint, share * Interval.Together(own, miss));
    }

    private static Result<Answer> Constant(Property property, double value, Substance substance) =>
        Answer
            .Given(value)
            .Warn(Plausibility.Check(property, value, substance, kelvin: Typical(property, substance))) with
        {
            State = property.State,
        };

    /// <summary>Where a constant is judged: in the liquid, just above its melting point.</summary>
    private static double Typical(Property property, Substance substance)
    {
        var melting = substance.Components.Sum(part =>
            SubstanceData.Of(part.Substance, Method.Recommended).MeltingByMethod().TryGet(out var own, out _)
                ? part.MoleFraction * own.Value
                : 0
        );
        return property.State == StateOfMatter.Liquid
            ? Math.Max(melting, Physics.StandardKelvin)
            : Physics.StandardKelvin;
    }

    private static Result<Answer> Moved(Property property, Substance substance, Conditions given, Method method)
    {
        var kelvin = given.Temperature.Kelvin;
        var points = given
            .Points.Where(point => point.Property == property)
            .GroupBy(point => Math.Round(point.Kelvin, 6))
            .Select(same => (Kelvin: same.Key, Value: same.Average(point => point.Value)))
            .OrderBy(point => point.Kelvin)
            .ToList();
        var doubts = points
            .Select(point => Plausibility.Check(property, point.Value, substance, kelvin: point.Kelvin))
            .OfType<Warning>();

        var isBetween =
            kelvin >= points[0].Kelvin - Limits.KelvinSlack && kelvin <= points[^1].Kelvin + Limits.KelvinSlack;
        var unmoved = Unmoved(kelvin, given.Extrapolate || isBetween);
        var shape = points.ConvertAll(point => Unmoved(point.Kelvin, extrapolate: true));
        if (
            unmoved.Refusal is { Kind: RefusalKind.OutOfRange } outside
            && property.State == StateOfMatter.Liquid
            && !given.Extrapolate
        )
        {
            return outside;
        }

        if (!unmoved.TryGet(out var answer, out _) || shape.Exists(atPoint => atPoint.Refusal is not null))
        {
            return OfPointsAlone(property, points, kelvin, isBetween).Warn(doubts);
        }

        var misses = points
            .Zip(shape, (point, atPoint) => (point.Kelvin, Math.Log(point.Value / atPoint.Value.Value)))
            .ToList();
        var edge = Math.Clamp(kelvin, points[0].Kelvin, points[^1].Kelvin);
        var miss = Interpolated(property, misses, edge);
        var nearest = points.MinBy(point => Math.Abs(point.Kelvin - kelvin)).Kelvin;
        var value = answer.Value * Math.Exp(miss * Tie(kelvin, edge));
        var halfWidth = HalfWidth(Correction.HalfWidthOf(answer) ?? 0, miss, kelvin, nearest);
        return answer.ByMethodsOf([answer, Answer.Given(value)]).Warn(doubts) with
        {
            Value = value,
            Contributions = answer.Contributions.Append(new("measured points", 1, value - answer.Value)),
            Bounds = property.Errors.Bounds(value, halfWidth, atoms: 0),
            Source = ValueSource.Estimated,
            Accuracy = "moved to pass through the points that were given",
        };

        Result<Answer> Unmoved(double at, bool extrapolate) =>
            Estimator.Find(
                property,
                substance,
                given with
                {
                    Temperature = Temperature.FromKelvin(at),
                    Points = [],
                    Extrapolate = extrapolate,
                },
                method
            );
    }

    /// <summary>With no curve to move, the line through the nearest two points serves, or else the one point's value.</summary>
    private static Answer OfPointsAlone(
        Property property,
        List<(double Kelvin, double Value)> points,
        double kelvin,
        bool isBetween
    )
    {
        var logarithms = points.ConvertAll(point => (point.Kelvin, Math.Log(point.Value)));
        var answer = Answer.Given(Math.Exp(Interpolated(property, logarithms, kelvin))) with { State = property.State };
        if (isBetween)
        {
            return answer;
        }

        var how =
            points.Count == 1
                ? "is held at the one point that was given"
                : "is continued beyond the points that were given";
        return answer.Warn(
            WarningKind.Extrapolated,
            $"The {property.Label} {how}, since nothing else is known of it."
        ) with
        {
            Bounds = Interval.Unknown,
        };
    }

    private static double Interpolated(Property property, List<(double Kelvin, double Value)> knots, double kelvin)
    {
        if (knots.Count == 1)
        {
            return knots[0].Value;
        }

        var upper = Math.Clamp(knots.Count(knot => knot.Kelvin < kelvin), 1, knots.Count - 1);
        var cold = knots[upper - 1];
        var hot = knots[upper];
        var share = property.Abscissa(kelvin, cold.Kelvin) / property.Abscissa(hot.Kelvin, cold.Kelvin);
        return double.Lerp(cold.Value, hot.Value, share);
    }
}

namespace ThermoTyped;

/// <summary>A way to move measured enthalpies to 298.15 K, for the estimator.</summary>
internal abstract class AdjustmentMethod(string name, params Property[] properties) : Method(name, properties)
{
    private const double StandardErrorsIn95Percent = 1.96;

    /// <summary>Chickos's own protocol, and then the alternatives.</summary>
    public static Method[] Routes { get; } =
    [
        new Protocol(),
        new ThroughFusion(
            "melting-curve",
            FusionRoute.MeltingCurve,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new ThroughFusion(
            "sidgwick",
            FusionRoute.Sidgwick,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new ThroughFusion(
            "kirchhoff",
            FusionRoute.Kirchhoff,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new ThroughFusion("sum", FusionRoute.Sum, Property.SublimationEnthalpy298),
        new TwoR(),
    ];

    internal override bool IsAutomatic => false;

    // Which errors apply depends on what was given, so each answer brings its own.
    internal override ErrorModel? Errors(Property property, Substance substance) => null;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var adjustment = new Adjustment(substance, conditions);
        if (property == Property.SublimationEnthalpy298 && conditions.SublimationEnthalpy is null)
        {
            adjustment.EstimateWhatIsMissing();
        }

        if (!Terms(property, adjustment).TryGet(out var terms, out var refusal))
        {
            return refusal;
        }

        // The paper tests neither Kirchhoff's law nor 2R, so those take the error of the route most like them.
        var published = ChickosRow.Find(ErrorRow(property));
        var standardError = (published ?? ChickosRow.Find("error-melting-curve"))!.Intercept;
        var basis = published is null ? "assumed" : "published";
        var error = $"{basis}: ±{(standardError / 1000).Text("F1")} kJ/mol standard error";
        var answer = new Answer(terms.Sum(term => term.Value), substance.Split, terms)
        {
            Accuracy = string.Join("; ", adjustment.Sources.Distinct().Prepend(error)),
        }.Warn(adjustment.Warnings);

        var halfWidth = StandardErrorsIn95Percent * standardError;
        var ownError = Interval.Between(-halfWidth, halfWidth);
        if (adjustment.Estimated.Count > 0)
        {
            return answer with
            {
                Bounds = adjustment.Estimated.Values.Aggregate(ownError, PlusErrorOf).Plus(answer.Value).NotBelow(0),
                Accuracy = $"{answer.Accuracy}; widened by the errors of the estimated enthalpies",
            };
        }

        // The published error holds too few of the handbooks' sums, so those have an interval calibrated on them.
        if (!adjustment.MovedSublimation && ErrorModel.Calibrated(Name, property, organic: true) is { } calibrated)
        {
            return answer with { Errors = calibrated };
        }

        return answer with
        {
            Bounds = ownError.Plus(answer.Value).NotBelow(0),
        };
    }

    /// <summary>Separate fits err independently. A part with no interval may be off by all of its value.</summary>
    private static Interval PlusErrorOf(Interval error, Answer part) =>
        error.PlusIndependent(part.Error.Or(Interval.Between(-part.Value, part.Value)));

    protected abstract Result<Contribution[]> Terms(Property property, Adjustment adjustment);

    /// <summary>The row of chickos.csv that has the standard error.</summary>
    protected virtual string ErrorRow(Property property) => $"error-{Name}";

    /// <summary>
    /// Moves the fusion enthalpy by one route. With the vaporization enthalpy that gives the sublimation's.
    /// </summary>
    private class ThroughFusion(string name, FusionRoute route, params Property[] properties)
        : AdjustmentMethod(name, properties)
    {
        protected override Result<Contribution[]> Terms(Property property, Adjustment adjustment)
        {
            var fusion = adjustment.Fusion(route);
            if (property == Property.FusionEnthalpy298 || fusion.Refusal is not null)
            {
                return fusion;
            }

            return adjustment.Vaporization().Select<Contribution[]>(vaporization => [.. fusion.Value, .. vaporization]);
        }
    }

    /// <summary>The paper's protocol, which also moves a measured vaporization or sublimation enthalpy.</summary>
    private sealed class Protocol()
        : ThroughFusion(
            "chickos",
            FusionRoute.Protocol,
            Property.FusionEnthalpy298,
            Property.VaporizationEnthalpy298,
            Property.SublimationEnthalpy298
        )
    {
        internal override bool IsAutomatic => true;

        protected override Result<Contribution[]> Terms(Property property, Adjustment adjustment)
        {
            if (property == Property.VaporizationEnthalpy298)
            {
                return adjustment.Vaporization();
            }

            var wasMeasured =
                property == Property.SublimationEnthalpy298 && adjustment.Conditions.SublimationEnthalpy is not null;
            return wasMeasured ? adjustment.Sublimation(usesCrystal: true) : base.Terms(property, adjustment);
        }

        protected override string ErrorRow(Property property) =>
            property == Property.VaporizationEnthalpy298 ? "error-vaporization" : base.ErrorRow(property);
    }

    /// <summary>Moves a measured sublimation enthalpy by 2R a kelvin, whatever the compound.</summary>
    private sealed class TwoR() : AdjustmentMethod("2r", Property.SublimationEnthalpy298)
    {
        protected override Result<Contribution[]> Terms(Property property, Adjustment adjustment) =>
            adjustment.Sublimation(usesCrystal: false);
    }
}

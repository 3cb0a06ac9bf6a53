namespace ThermoTyped;

/// <summary>Chickos's routes in the estimate layer, which finds the heat capacities that were not given.</summary>
internal sealed class AdjustmentMethod(string name, FusionRoute? route, params Property[] properties)
    : Method(name, properties)
{
    private const double Coverage95 = 1.96;

    public static Method[] Routes { get; } =
    [
        new AdjustmentMethod(
            "chickos",
            FusionRoute.Protocol,
            Property.FusionEnthalpy298,
            Property.VaporizationEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new AdjustmentMethod(
            "melting-curve",
            FusionRoute.MeltingCurve,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new AdjustmentMethod(
            "sidgwick",
            FusionRoute.Sidgwick,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new AdjustmentMethod(
            "kirchhoff",
            FusionRoute.Kirchhoff,
            Property.FusionEnthalpy298,
            Property.SublimationEnthalpy298
        ),
        new AdjustmentMethod("sum", FusionRoute.Sum, Property.SublimationEnthalpy298),
        new AdjustmentMethod("2r", null, Property.SublimationEnthalpy298),
    ];

    internal override bool IsAutomatic => route == FusionRoute.Protocol;

    internal override ErrorModel? Errors(Property property, Substance substance) => null;

    internal override Result<Answer> Answer(Property property, Substance substance, Conditions conditions)
    {
        var inputs = new Inputs(substance, conditions);
        var moved =
            property == Property.SublimationEnthalpy298
            && (route is null || (route == FusionRoute.Protocol && conditions.SublimationEnthalpy is not null));
        var terms =
            property == Property.VaporizationEnthalpy298 ? Vaporization(inputs)
            : moved ? Sublimation(inputs)
            : property == Property.FusionEnthalpy298 ? Fusion(inputs)
            : Fusion(inputs)
                .Then(melting => Vaporization(inputs).Select<Contribution[]>(boiling => [.. melting, .. boiling]));

        // The paper tests no Kirchhoff route, so that one takes the error of the route most like it.
        var own = ChickosRow.Find(
            property == Property.VaporizationEnthalpy298 ? "error-vaporization" : $"error-{Name}"
        );
        var error = (own ?? ChickosRow.Find("error-melting-curve"))!.Intercept;

        // The published error holds too few of the handbooks' sums, so those have an interval calibrated on them.
        var calibrated = moved ? null : ErrorModel.Calibrated(Name, property, organic: true);
        return terms.Select(found =>
            found.Sum(term => term.Value) is var value
                ? new Answer(value, substance.Split, found)
                {
                    Errors = calibrated,
                    Interval = calibrated is not null
                        ? null
                        : (Math.Max(0, value - (Coverage95 * error)), value + (Coverage95 * error)),
                    Accuracy = string.Join(
                        "; ",
                        inputs
                            .Sources.Distinct()
                            .Prepend(
                                $"{(own is null ? "assumed" : "published")}: ±{(error / 1000).Text("F1")} kJ/mol standard error"
                            )
                    ),
                }.Warn(inputs.Warnings)
                : null!
        );
    }

    private static Contribution[] Steps(string what, MolarEnthalpy given, MolarEnthalpy moved) =>
        [
            new($"{what} as given", 1, given.JoulesPerMole),
            new($"{what} moved to 298.15 K", 1, moved.JoulesPerMole - given.JoulesPerMole),
        ];

    private static Result<Contribution[]> Vaporization(Inputs inputs) =>
        inputs.Conditions is not { VaporizationEnthalpy: { } given, MeasuredAt: var at }
            ? Conditions.Needs("the vaporization enthalpy")
            : inputs
                .HeatCapacity(liquid: true, needed: at != Temperature.Standard)
                .Then<Contribution[]>(cp =>
                    Chickos.TryVaporizationEnthalpy(
                        given,
                        inputs.Tested(at),
                        Temperature.Standard,
                        cp,
                        out var moved,
                        out var refusal
                    )
                        ? Steps("vaporization", given, moved)
                        : refusal
                );

    private Result<Contribution[]> Sublimation(Inputs inputs) =>
        inputs.Conditions is not { SublimationEnthalpy: { } given, MeasuredAt: var at }
            ? Conditions.Needs("a measured sublimation enthalpy")
            : inputs
                .HeatCapacity(liquid: false, needed: route is not null && at != Temperature.Standard)
                .Then<Contribution[]>(cp =>
                    Chickos.TrySublimationEnthalpy(
                        given,
                        inputs.Tested(at),
                        Temperature.Standard,
                        route is null ? null : cp,
                        out var moved,
                        out var refusal
                    )
                        ? Steps("sublimation", given, moved)
                        : refusal
                );

    private Result<Contribution[]> Fusion(Inputs inputs)
    {
        if (inputs.Conditions is not { MeltingPoint: { } melting, FusionEnthalpy: { } given })
        {
            return Conditions.Needs("the melting point and the fusion enthalpy there");
        }

        var needed = route is not (FusionRoute.Sum or FusionRoute.Sidgwick);
        return inputs
            .HeatCapacity(liquid: false, needed)
            .Then(crystal =>
                inputs
                    .HeatCapacity(liquid: true, needed)
                    .Then<Contribution[]>(liquid =>
                    {
                        var fusion = new Fusion(inputs.Tested(melting), given, crystal, liquid)
                        {
                            Transitions = inputs.Conditions.Transitions,
                        };
                        if (!Chickos.TryFusionEnthalpy(fusion, out var moved, out var refusal, route!.Value))
                        {
                            return refusal;
                        }

                        var transitions = Chickos.TransitionHeat(fusion);
                        var alone = MolarEnthalpy.FromJoulesPerMole(moved.JoulesPerMole - transitions);
                        if (
                            melting > Temperature.Standard
                            && alone.JoulesPerMole < Math.Min(1, Chickos.LowestRatio(melting)) * given.JoulesPerMole
                        )
                        {
                            inputs.Warnings.Add(
                                "The adjusted fusion enthalpy is below the envelope of the paper's data (Eq. 11), so the adjustment is probably too large."
                            );
                        }

                        return (Contribution[])
                            [
                                .. Steps("fusion", given, alone),
                                .. transitions > 0
                                    ? [new Contribution("solid transitions", 1, transitions)]
                                    : Array.Empty<Contribution>(),
                            ];
                    })
            );
    }

    /// <summary>The inputs of one answer, with a note of where each came from.</summary>
    private sealed record Inputs(Substance Substance, Conditions Conditions)
    {
        public List<string> Sources { get; } = [];

        public List<string> Warnings { get; } =
            Substance is { IsOrganic: false, Composition.Counts.Length: > 0 }
            && Substance.Composition.Counts.CountOf(Elements.C) == 0
                ? ["Chickos's equations were made for organic compounds."]
                : [];

        public Temperature Tested(Temperature temperature)
        {
            if (temperature.Kelvin is < 200 or > 500)
            {
                Warnings.Add($"{temperature} is outside 200 to 500 K, where the adjustments were tested.");
            }

            return temperature;
        }

        /// <summary>One that is not <paramref name="needed"/> is multiplied by zero or ignored, and so is not estimated.</summary>
        public Result<MolarHeatCapacity> HeatCapacity(bool liquid, bool needed)
        {
            var (given, phase) = liquid
                ? (Conditions.LiquidHeatCapacity, "liquid")
                : (Conditions.SolidHeatCapacity, "crystal");
            if (!needed || given is not null)
            {
                Sources.AddRange(needed ? [$"{phase} Cp given"] : []);
                return given ?? MolarHeatCapacity.FromJoulesPerMoleKelvin(1);
            }

            if (
                !Estimator
                    .Ask(
                        Recommended,
                        liquid ? Property.LiquidHeatCapacity : Property.SolidHeatCapacity,
                        Substance,
                        new()
                    )
                    .TryGet(out var answer, out var refusal)
            )
            {
                return new Refusal(
                    refusal.Kind,
                    $"The {phase}'s Cp was not given and cannot be estimated. {refusal.Message}"
                );
            }

            Warnings.Add(
                $"The {phase}'s Cp was not given: it is estimated as {answer.Value.Text("F1")} J/(mol K) by {answer.MethodName}."
            );
            return MolarHeatCapacity.FromJoulesPerMoleKelvin(answer.Value);
        }
    }
}

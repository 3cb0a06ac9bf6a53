namespace ThermoTyped;

/// <summary>
/// The work behind one answer. It moves each enthalpy to 298.15 K, estimates the heat capacities that were not given,
/// and keeps note of where they came from and what is doubtful.
/// </summary>
internal sealed class Adjustment
{
    private const double ColdestTested = 200;
    private const double HottestTested = 500;

    // Stands in for a heat capacity that an equation ignores or multiplies by zero.
    private static readonly MolarHeatCapacity Unused = MolarHeatCapacity.FromJoulesPerMoleKelvin(1);

    private readonly Substance _substance;

    public Adjustment(Substance substance, Conditions conditions)
    {
        _substance = substance;
        Conditions = conditions;
        var atoms = substance.Composition.Counts;
        if (!substance.IsOrganic && atoms.Length > 0 && atoms.CountOf(Elements.C) == 0)
        {
            Warn(WarningKind.UnfamiliarSubstance, "Chickos's equations were made for organic compounds.");
        }
    }

    public Conditions Conditions { get; private set; }

    public List<string> Sources { get; } = [];

    public List<Warning> Warnings { get; } = [];

    /// <summary>
    /// Whether the answer is a measured sublimation enthalpy, and not a sum of fusion and vaporization.
    /// </summary>
    public bool MovedSublimation { get; private set; }

    /// <summary>The enthalpies that were not given, and that the sum rests on.</summary>
    public Dictionary<Property, Answer> Estimated { get; } = [];

    private bool WasMeasuredElsewhere => Conditions.MeasuredAt != Temperature.Standard;

    /// <summary>Estimates a molecule's enthalpies of fusion and vaporization, where they were not given.</summary>
    public void EstimateWhatIsMissing()
    {
        if (!_substance.IsOrganic || Conditions.MeltingPoint is null)
        {
            return;
        }

        if (Conditions.FusionEnthalpy is null && Estimate(Property.FusionEnthalpy) is { } fusion)
        {
            Conditions = Conditions with { FusionEnthalpy = fusion };
        }

        if (Conditions.VaporizationEnthalpy is null && Estimate(Property.VaporizationEnthalpy298) is { } vaporization)
        {
            Conditions = Conditions with { VaporizationEnthalpy = vaporization, MeasuredAt = Temperature.Standard };
        }
    }

    public Result<Contribution[]> Vaporization()
    {
        if (Conditions.VaporizationEnthalpy is not { } given)
        {
            return Refusal.Needs("the vaporization enthalpy");
        }

        if (!Liquid(isNeeded: WasMeasuredElsewhere).TryGet(out var liquid, out var refusal))
        {
            return refusal;
        }

        WarnIfUntested(Conditions.MeasuredAt);
        return ChickosEquations
            .MoveVaporization(given, Conditions.MeasuredAt, Temperature.Standard, liquid)
            .Select(moved =>
                Steps("vaporization", Property.VaporizationEnthalpy298, given.JoulesPerMole, moved.JoulesPerMole)
            );
    }

    public Result<Contribution[]> Sublimation(bool usesCrystal)
    {
        if (Conditions.SublimationEnthalpy is not { } given)
        {
            return Refusal.Needs("a measured sublimation enthalpy");
        }

        if (!Crystal(isNeeded: usesCrystal && WasMeasuredElsewhere).TryGet(out var crystal, out var refusal))
        {
            return refusal;
        }

        MovedSublimation = true;
        WarnIfUntested(Conditions.MeasuredAt);
        return ChickosEquations
            .MoveSublimation(given, Conditions.MeasuredAt, Temperature.Standard, usesCrystal ? crystal : null)
            .Select(moved =>
                Steps("sublimation", Property.SublimationEnthalpy298, given.JoulesPerMole, moved.JoulesPerMole)
            );
    }

    public Result<Contribution[]> Fusion(FusionRoute route)
    {
        if (Conditions is not { MeltingPoint: { } melting, FusionEnthalpy: { } given })
        {
            return Refusal.Needs("the melting point and the fusion enthalpy there");
        }

        var isNeeded = ChickosEquations.UsesHeatCapacities(route);
        if (
            !Crystal(isNeeded).TryGet(out var crystal, out var refusal)
            || !Liquid(isNeeded).TryGet(out var liquid, out refusal)
        )
        {
            return refusal;
        }

        WarnIfUntested(melting);
        var fusion = new Fusion(melting, given, crystal, liquid) { Transitions = Conditions.Transitions };
        if (!ChickosEquations.StandardFusion(fusion, route).TryGet(out var total, out refusal))
        {
            return refusal;
        }

        var transitions = ChickosEquations.TransitionHeat(fusion);
        var moved = total.JoulesPerMole - transitions;
        var lowestSeen = Math.Min(1, ChickosEquations.LowestRatio(melting)) * given.JoulesPerMole;
        if (melting > Temperature.Standard && moved < lowestSeen)
        {
            Warn(
                WarningKind.UnlikelyResult,
                "The adjusted fusion enthalpy is below the envelope of the paper's data (Eq. 11), "
                    + "so the adjustment is probably too large."
            );
        }

        var steps = Steps("fusion", Property.FusionEnthalpy, given.JoulesPerMole, moved);
        return transitions > 0 ? [.. steps, new("solid transitions", 1, transitions)] : steps;
    }

    private MolarEnthalpy? Estimate(Property property)
    {
        var given = new Conditions { MeltingPoint = Conditions.MeltingPoint };
        if (!Estimator.Ask(Method.Recommended, property, _substance, given).TryGet(out var answer, out _))
        {
            return null;
        }

        Estimated.Add(property, answer);
        Warn(
            WarningKind.InputFilledIn,
            $"The {property.Label} was not given: it is {answer.Source.Word()} as {answer.Value.Text("F0")} J/mol by {answer.MethodName}."
        );
        Warnings.AddRange(answer.Warnings);
        return MolarEnthalpy.FromJoulesPerMole(answer.Value);
    }

    private Contribution[] Steps(string what, Property property, double given, double moved) =>
        [
            new($"{what} as {(Estimated.ContainsKey(property) ? "estimated" : "given")}", 1, given),
            new($"{what} moved to 298.15 K", 1, moved - given),
        ];

    private void Warn(WarningKind kind, string text) => Warnings.Add(new(kind, text));

    private void WarnIfUntested(Temperature temperature)
    {
        if (temperature.Kelvin is < ColdestTested or > HottestTested)
        {
            Warn(
                WarningKind.Extrapolated,
                $"{temperature} is outside 200 to 500 K, where the adjustments were tested."
            );
        }
    }

    private Result<MolarHeatCapacity> Crystal(bool isNeeded) =>
        HeatCapacity(Property.SolidHeatCapacity, "crystal", Conditions.SolidHeatCapacity, isNeeded);

    private Result<MolarHeatCapacity> Liquid(bool isNeeded) =>
        HeatCapacity(Property.LiquidHeatCapacity, "liquid", Conditions.LiquidHeatCapacity, isNeeded);

    private Result<MolarHeatCapacity> HeatCapacity(
        Property property,
        string phase,
        MolarHeatCapacity? given,
        bool isNeeded
    )
    {
        if (!isNeeded)
        {
            return given ?? Unused;
        }

        if (given is not null)
        {
            Sources.Add($"{phase} Cp given");
            return given.Value;
        }

        var atRoom = new Conditions { Points = Conditions.Points };
        if (atRoom.HasPointsOf(property))
        {
            Sources.Add($"{phase} Cp from the points given");
            return Estimator
                .Find(property, _substance, atRoom, Method.Recommended)
                .Select(moved => MolarHeatCapacity.FromJoulesPerMoleKelvin(moved.Value));
        }

        if (!Estimator.Ask(Method.Recommended, property, _substance, atRoom).TryGet(out var answer, out var refusal))
        {
            return refusal.InContext($"The {phase}'s Cp was not given and cannot be estimated. ");
        }

        var estimate = $"{answer.Value.Text("F1")} J/(mol K) by {answer.MethodName}";
        Warn(WarningKind.InputFilledIn, $"The {phase}'s Cp was not given: it is {answer.Source.Word()} as {estimate}.");
        return MolarHeatCapacity.FromJoulesPerMoleKelvin(answer.Value);
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// A pure substance's absolute H and S at 1 bar, in its stable or its stated state. Temperatures are in K.
/// </summary>
/// <param name="substance">What it is of.</param>
/// <param name="cold">What serves up to the boiling point, or throughout.</param>
/// <param name="gas">What serves above the boiling point, if that has standard values of its own.</param>
internal sealed class SpeciesCurve(Substance substance, AnchoredPlan cold, AnchoredPlan? gas = null)
{
    // An estimate that continues a table is taken to cover this many times its last temperature.
    private const double Continuation = 1.5;

    public Substance Substance => substance;

    public Segment[] Segments { get; } =
        gas is null
            ? cold.Segments
            :
            [
                .. Within(cold, 0, cold.Plan.Data.BoilingPoint!.Value),
                .. Within(gas, cold.Plan.Data.BoilingPoint.Value, double.MaxValue),
            ];

    public double Min => Segments[0].Min;

    public double Max => Segments[^1].Max;

    /// <summary>How far its data go: not far past its table, nor past a boiling point that it has no gas for.</summary>
    public double Covered
    {
        get
        {
            var plan = PlanAt(Max).Plan;
            var state = StateAt(Max);
            var ofTable = plan.Data.Tables.In(state) is [.., { HasCurve: true } last] ? Continuation * last.Max : Max;
            return Math.Min(Math.Min(Max, ofTable), BoilsWithoutGas ?? Max);
        }
    }

    /// <summary>Its boiling point, if it goes on past that as a solid or a liquid for want of a gas.</summary>
    public double? BoilsWithoutGas =>
        StateAt(Max) != StateOfMatter.Gas && substance.StatedPhase == StateOfMatter.None
            ? cold.Plan.Data.BoilingPoint
            : null;

    /// <summary>Why its H is not absolute, if it is not.</summary>
    public Refusal? NoFormation => cold.Formation.Refusal;

    /// <summary>Why its S is not absolute, if it is not.</summary>
    public Refusal? NoEntropy => cold.Entropy.Refusal;

    /// <summary>Whether its standard values are all tabulated.</summary>
    public bool IsTabulated => cold.IsTabulated;

    public AnchoredPlan PlanAt(double kelvin) => gas is not null && kelvin > cold.Plan.Data.BoilingPoint ? gas : cold;

    public StateOfMatter StateAt(double kelvin) => PlanAt(kelvin).Plan.PieceAt(kelvin).State;

    public double At(CurveFunction function, double kelvin) => PlanAt(kelvin).At(function, kelvin);

    /// <summary>Tabulated only if all is that it rests on there. An element's zero counts as that.</summary>
    public ValueSource SourceAt(double kelvin) =>
        PlanAt(kelvin).EstimatesTo(kelvin).All(value => value.Source == ValueSource.Tabulated || value.Value == 0)
            ? ValueSource.Tabulated
            : ValueSource.Estimated;

    public Refusal? Check(double kelvin, bool mayExtrapolate) =>
        Physics.IsWithin(kelvin, Min, Max)
            ? null
            : Physics.OutOfRange(
                kelvin,
                Min,
                Max,
                $"the data of {substance}",
                mayExtrapolate ? Remedy.Extrapolate : null
            );

    /// <summary>The warnings of all that it rests on at a temperature, each with its name.</summary>
    public IEnumerable<Warning> WarningsAt(double kelvin)
    {
        var plan = PlanAt(kelvin).Plan;
        var ofValues = plan.Relevant(PlanAt(kelvin).EstimatesTo(kelvin).SelectMany(value => value.TypedWarnings));

        // The state is settled here, whatever a standard value says of its own.
        var others = ofValues.Where(warning =>
            warning.Kind != WarningKind.OtherState && warning.Kind != WarningKind.ProbablyOtherState
        );
        Warning?[] ofState = [WarningOfState(plan.Data, kelvin), WarningOfMelting(plan, kelvin)];
        return ofState.OfType<Warning>().Concat(others).Select(warning => warning.OfComponent(substance.Name));
    }

    private static IEnumerable<Segment> Within(AnchoredPlan plan, double min, double max) =>
        plan.Segments.Where(segment => segment.Overlaps(min, max)).Select(segment => segment.Within(min, max));

    private static Warning? WarningOfMelting(MaterialPlan plan, double kelvin)
    {
        if (plan.Melting?.Estimate is not { Source: ValueSource.Estimated } melting || !(kelvin > melting.Low))
        {
            return null;
        }

        var text =
            $"Its state is in doubt, since its melting point is estimated as {EstimatedMelting.Describe(melting)}.";
        return kelvin < melting.High ? new(WarningKind.NoMeltingPoint, text) : EstimatedMelting.Warning(melting);
    }

    private Warning? WarningOfState(SubstanceData unstated, double kelvin)
    {
        if (substance.StatedPhase == StateOfMatter.None)
        {
            return Boiling.WarningAt(kelvin, StateAt(kelvin), unstated);
        }

        // A gas below its boiling point is a standard state like any other.
        var stable = unstated.States.Stable(kelvin);
        return
            stable == StateOfMatter.None
            || stable == substance.StatedPhase
            || substance.StatedPhase == StateOfMatter.Gas
            ? null
            : unstated.OfComponent(substance).Stated.Kept($"the {stable.Word()} is the stable state");
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// The tabulated Cp of one state, and what takes over beyond it with no step. A solid, and a liquid past its hot end,
/// follow an estimate that is scaled to meet the table. Where there is no such estimate, the last value is kept.
/// </summary>
/// <param name="property">The Cp of that state.</param>
/// <param name="substance">What was asked about.</param>
/// <param name="tabulation">What the tables hold of it, which includes that state.</param>
/// <param name="behind">The method that estimates, if there is one.</param>
/// <param name="extrapolate">Whether that may go beyond its own range.</param>
internal sealed class ContinuedCurve(
    Property property,
    Substance substance,
    Tabulation tabulation,
    Method? behind,
    bool extrapolate
)
{
    // Many gases are tabulated from 298.15 K only. Their Cp hardly changes down to here, in K.
    private const double ColdestGas = 273;

    private readonly ScaledPhase[] _phases = tabulation.In(property.State);

    /// <summary>The whole curve, from cold to hot.</summary>
    public Segment[] Segments => field ??= [.. Below(), .. Table, .. Above()];

    private Segment[] Table =>
        field ??= _phases is [var only] ? only.Segments : [.. _phases.SelectMany(phase => phase.Segments)];

    private double Min => _phases[0].Min;

    private double Max => _phases[^1].Max;

    private StateOfMatter State => property.State;

    /// <summary>The curve that the method behind the table estimates. It is empty if there is none.</summary>
    private Segment[] Estimated => field ??= EstimateCurve();

    public Result<Answer> At(Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var phase = Array.Find(_phases, phase => kelvin <= phase.Max) ?? _phases[^1];
        var tabulated = new TabulatedAnswers(substance).Of(property, phase, ValueOf(Table, kelvin), kelvin);
        if (kelvin >= Min && kelvin <= Max)
        {
            var mayHaveCondensed = State == StateOfMatter.Gas && kelvin < ColdestGas;
            return tabulated.WarnIf(
                mayHaveCondensed,
                WarningKind.PastStableLimit,
                "This is the ideal gas. The real one may have condensed."
            );
        }

        if (!Reaches(kelvin))
        {
            var owner = $"the {property.Label} of {substance}";
            var extrapolated = new ContinuedCurve(property, substance, tabulation, behind, extrapolate: true);
            var remedy = extrapolated.Reaches(kelvin) ? Remedy.Extrapolate : null;
            return Physics.OutOfRange(kelvin, Segments[0].Min, Segments[^1].Max, owner, remedy);
        }

        if (State == StateOfMatter.Liquid && kelvin < Min)
        {
            var atStart = new TabulatedAnswers(substance).Of(property, phase, tabulated.Value, Min);
            return atStart.Warn(
                WarningKind.BeyondTable,
                $"The table's liquid starts at {Min.Text()} K. Below that it keeps the Cp that it has there."
            );
        }

        var beyond = $"The table has the {State.Word()} from {Min.Text()} to {Max.Text()} K.";
        if (Estimated.Length == 0)
        {
            return tabulated.Warn(WarningKind.BeyondTable, $"{beyond} Beyond that it keeps its last Cp.") with
            {
                Source = ValueSource.Estimated,
            };
        }

        return Joined(tabulated, conditions)
            .Select(answer => answer.Warn(WarningKind.BeyondTable, $"{beyond} Beyond that its Cp is estimated."));
    }

    /// <summary>Cp, which keeps its value at the edge beyond the range.</summary>
    private static double ValueOf(Segment[] curve, double kelvin)
    {
        var within = Math.Clamp(kelvin, curve[0].Min, curve[^1].Max);
        return curve[new Piecewise(curve).IndexOf(within)].EvaluateUnchecked(CurveFunction.HeatCapacity, within);
    }

    /// <summary>The estimate with its own interval and warnings, scaled onto this curve.</summary>
    private Result<Answer> Joined(Answer atEdge, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var served = Temperature.FromKelvin(Math.Clamp(kelvin, Estimated[0].Min, Estimated[^1].Max));
        return Estimator
            .Ask(behind!, property, substance, conditions with { Temperature = served })
            .Select(estimate =>
                estimate
                    .Times(ValueOf(Segments, kelvin) / estimate.Value)
                    .Warn(atEdge.Warnings)
                    .ByMethodsOf([atEdge, estimate]) with
                {
                    RestsOnTable = true,
                }
            );
    }

    private bool Reaches(double kelvin) => kelvin >= Segments[0].Min && kelvin <= Segments[^1].Max;

    private Segment[] EstimateCurve()
    {
        var canEstimate =
            behind is not null && State != StateOfMatter.Gas && Suitability.Check(substance, property) is null;
        return canEstimate && behind!.Curve(property, substance, extrapolate).TryGet(out var curve, out _) ? curve : [];
    }

    private IEnumerable<Segment> Below()
    {
        if (State == StateOfMatter.Liquid || (Estimated.Length == 0 && extrapolate))
        {
            return Held(HeatCapacityCurve.ColdestExtrapolation, Min, Min);
        }

        if (Estimated.Length == 0)
        {
            return State == StateOfMatter.Gas && behind is not null ? Held(ColdestGas, Min, Min) : [];
        }

        // The table's own entropy tells how stiff the lattice is better than an estimate does.
        var entropy = tabulation
            .All.FirstOrDefault(phase => phase is { State: StateOfMatter.Solid, Entropy: not null })
            ?.Entropy;
        if (
            entropy is { } known
            && !substance.IsOrganic
            && Estimated[0].Min <= FittedRanges.Coldest
            && Estimated[0].Min < Min
        )
        {
            var traits = ColdShape.TraitsOf(ValueOf(Table, Physics.StandardKelvin), known, substance.Composition.Total);
            return ColdShape.Of(traits, ColdShapeRow.All).Below(Table[0], Estimated[0].Min);
        }

        return [.. Scaled(0, Min, Min), .. Held(Estimated[^1].Max, Min, Min)];
    }

    private IEnumerable<Segment> Above()
    {
        if (Estimated.Length == 0)
        {
            // A solid must reach a melting point that the user has from another handbook.
            var reach = Max == tabulation.MeltingPoint ? Max * (1 + Melting.UsualScatter) : Max;
            return Held(Max, extrapolate ? HeatCapacityCurve.HottestExtrapolation : reach, Max);
        }

        // Solid mercury ends below the start of its estimate.
        return [.. Held(Max, Estimated[0].Min, Max), .. Scaled(Max, double.MaxValue, Max)];
    }

    private IEnumerable<Segment> Held(double from, double to, double edge) =>
        from < to ? [Segment.Constant(ValueOf(Table, edge), from, to)] : [];

    private IEnumerable<Segment> Scaled(double from, double to, double edge)
    {
        var factor = ValueOf(Table, edge) / ValueOf(Estimated, edge);
        return Estimated
            .Where(segment => segment.Overlaps(from, to))
            .Select(segment => segment.Within(from, to).Times(factor));
    }
}

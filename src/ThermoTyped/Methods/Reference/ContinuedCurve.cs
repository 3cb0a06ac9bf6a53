using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>
/// The tabulated Cp of one state, and what takes over beyond it with no step. A solid, and a liquid past its hot end,
/// follow an estimate that is scaled to meet the table. Where there is no such estimate, the last value is kept. One
/// measured Cp is a table with no width, and so the estimate passes through it.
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

    private Segment[] Segments => field ??= [.. Below(), .. HasCurve ? Table : [], .. Above()];

    private bool HasCurve => _phases[0].HasCurve;

    /// <summary>Whether a liquid keeps its coldest Cp below its table. Our molecules follow their estimates instead.</summary>
    private bool IsHeldBelow =>
        State == StateOfMatter.Liquid && HasCurve && !(_phases[0].IsBuiltIn && substance.IsOrganic);

    private Segment[] Table =>
        field ??= _phases is [var only] ? only.Segments : [.. _phases.SelectMany(phase => phase.Segments)];

    private double Min => _phases[0].Min;

    private double Max => _phases[^1].Max;

    private StateOfMatter State => property.State;

    /// <summary>How far down a gas keeps the Cp at the cold end of its table: to where it condenses, if that is colder.</summary>
    private double ColdEndOfGas => Math.Min(ColdestGas, tabulation.BoilingPoint ?? ColdestGas);

    /// <summary>The curve that the method behind the table estimates. It is empty if there is none.</summary>
    private Segment[] Estimated => field ??= EstimateCurve();

    /// <summary>The whole curve, from cold to hot.</summary>
    public Result<Segment[]> Whole() => Segments.Length > 0 ? Segments : OnlyOneValue();

    public Result<Answer> At(Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var phase = Array.Find(_phases, phase => kelvin <= phase.Max) ?? _phases[^1];
        var tabulated = Tabulated(phase, kelvin);
        if (kelvin >= Min && kelvin <= Max)
        {
            var mayHaveCondensed = State == StateOfMatter.Gas && kelvin < ColdestGas && tabulation.BoilingPoint is null;
            return tabulated.WarnIf(
                mayHaveCondensed,
                WarningKind.PastStableLimit,
                "This is the ideal gas. The real one may have condensed."
            );
        }

        if (Segments.Length == 0)
        {
            return OnlyOneValue();
        }

        if (!Reaches(kelvin))
        {
            var owner = $"the {property.Label} of {substance}";
            var extrapolated = new ContinuedCurve(property, substance, tabulation, behind, extrapolate: true);
            var remedy = extrapolated.Reaches(kelvin) ? Remedy.Extrapolate : null;
            return Physics.OutOfRange(kelvin, Segments[0].Min, Segments[^1].Max, owner, remedy);
        }

        if (IsHeldBelow && kelvin < Min)
        {
            return Tabulated(phase, Min)
                .Warn(
                    WarningKind.BeyondTable,
                    $"The table's liquid starts at {Min.Text()} K. Below that it keeps the Cp that it has there."
                );
        }

        var range = HasCurve ? $"from {Min.Text()} to {Max.Text()}" : $"at {Min.Text()}";
        var beyond = $"The table has the {State.Word()} {range} K.";
        if (Estimated.Length == 0)
        {
            return tabulated.Warn(WarningKind.BeyondTable, $"{beyond} Beyond that it keeps its last Cp.") with
            {
                Source = ValueSource.Estimated,
                Bounds = State == StateOfMatter.Gas && kelvin < Min ? OfColdGas(tabulated, kelvin) : tabulated.Bounds,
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

    private Answer Tabulated(ScaledPhase phase, double kelvin)
    {
        var value = ValueOf(Table, kelvin);
        return new TabulatedAnswers(substance).Of(
            property,
            phase,
            value,
            value * phase.ErrorOfHeatCapacity(kelvin),
            kelvin
        );
    }

    /// <summary>
    /// A gas's Cp falls on cooling, though no faster than the temperature does, and not below that of molecules which
    /// only move and turn. Hydrogen alone stops turning.
    /// </summary>
    private Interval OfColdGas(Answer atEdge, double kelvin)
    {
        var turns = substance.Composition.AtomsBesidesHydrogen > 0 && substance.Composition.Total > 1;
        var rigid = (turns ? 3.5 : 2.5) * Physics.GasConstant;
        var least = Math.Max(rigid, atEdge.Value * kelvin / Min);
        return atEdge.Bounds.Hull(Interval.Exactly(Math.Min(least, atEdge.Value)));
    }

    private Refusal OnlyOneValue() =>
        new(
            RefusalKind.OutOfRange,
            $"The {property.Label} of {substance} is tabulated at {Min.Text()} K alone, and no curve can be estimated."
        );

    /// <summary>The estimate with its own interval and warnings, scaled onto this curve.</summary>
    private Result<Answer> Joined(Answer atEdge, Conditions conditions)
    {
        var kelvin = conditions.Temperature.Kelvin;
        var served = Temperature.FromKelvin(Math.Clamp(kelvin, Estimated[0].Min, Estimated[^1].Max));
        if (
            !Estimator
                .Ask(behind!, property, substance, conditions with { Temperature = served })
                .TryGet(out var estimate, out var refusal)
        )
        {
            return refusal;
        }

        // What is joined to a table is no surer than that.
        var scaled = estimate.Times(ValueOf(Segments, kelvin) / estimate.Value);
        var ofTable = atEdge.Bounds.Times(scaled.Value / atEdge.Value);
        return scaled.Warn(atEdge.Warnings).ByMethodsOf([atEdge, estimate]) with
        {
            RestsOnTable = true,
            Bounds = scaled.Bounds.Hull(ofTable.Or(scaled.Bounds)),
        };
    }

    private bool Reaches(double kelvin) =>
        Segments.Length > 0 && kelvin >= Segments[0].Min && kelvin <= Segments[^1].Max;

    private Segment[] EstimateCurve()
    {
        var canEstimate =
            behind is not null && State != StateOfMatter.Gas && Suitability.Check(substance, property) is null;
        return canEstimate && behind!.Curve(property, substance, extrapolate).TryGet(out var curve, out _) ? curve : [];
    }

    private IEnumerable<Segment> Below()
    {
        if (State == StateOfMatter.Liquid && Estimated.Length > 0 && !IsHeldBelow)
        {
            return ColdLiquid();
        }

        if (State == StateOfMatter.Liquid || (Estimated.Length == 0 && extrapolate))
        {
            return Held(HeatCapacityCurve.ColdestExtrapolation, Min, Min);
        }

        if (Estimated.Length == 0)
        {
            return State == StateOfMatter.Gas && behind is not null && HasCurve ? Held(ColdEndOfGas, Min, Min) : [];
        }

        // The table's own entropy tells how stiff the lattice is better than an estimate does.
        if (
            tabulation.First(StateOfMatter.Solid, phase => phase.Entropy) is { Entropy: { } known }
            && HasCurve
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

    /// <summary>Below its estimate a liquid keeps the Cp that it has there, as it does below its table.</summary>
    private Segment[] ColdLiquid()
    {
        Segment[] scaled = [.. Scaled(0, Min, Min), .. Held(Estimated[^1].Max, Min, Min)];
        var start = scaled is [var first, ..] ? first.Min : Min;
        var atStart = ValueOf(scaled.Length > 0 ? scaled : Table, start);
        var coldest = HeatCapacityCurve.ColdestExtrapolation;
        return start > coldest ? [Segment.Constant(atStart, coldest, start), .. scaled] : scaled;
    }

    private IEnumerable<Segment> Above()
    {
        if (Estimated.Length == 0)
        {
            // A solid must reach a melting point that the user has from another handbook.
            var reach = Max == tabulation.MeltingPoint && HasCurve ? Max * (1 + Melting.UsualScatter) : Max;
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

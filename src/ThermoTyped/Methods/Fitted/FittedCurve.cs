using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A compound's fitted Cp against temperature: its sum of terms, and what goes on beyond that.</summary>
/// <param name="table">Whose form varies with temperature.</param>
/// <param name="sum">The compound's terms.</param>
/// <param name="cold">The shape below the table's range, if the table has one.</param>
internal sealed class FittedCurve(FittedTable table, Polynomial sum, Func<ColdShape>? cold)
{
    /// <summary>The coldest that needs no extrapolation, in K.</summary>
    public double Min => cold is null ? Rows.MinKelvin : FittedRanges.Coldest;

    public double Max => Rows.MaxKelvin;

    private ICoefficients Rows => table.Coefficients;

    private Segment Warm => new(sum, Extra: null, Rows.MinKelvin, Rows.MaxKelvin);

    public bool IsCold(double kelvin) => cold is not null && kelvin < Rows.MinKelvin;

    /// <summary>Whatever the range. A solid that levels off keeps its last Cp.</summary>
    public double At(double kelvin)
    {
        if (!IsCold(kelvin) || sum.HeatCapacity(Rows.MinKelvin) <= 0)
        {
            return sum.HeatCapacity(table.Form.LevelsOff ? Math.Min(kelvin, Max) : kelvin);
        }

        var pieces = cold!().Below(Warm, kelvin < Min ? Math.Min(kelvin, HeatCapacityCurve.ColdestExtrapolation) : Min);
        return pieces.First(piece => kelvin <= piece.Max).EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);
    }

    public Result<Segment[]> Segments(bool extrapolate, MolarMass molarMass)
    {
        if (
            !HeatCapacityCurve
                .Estimated(sum, Rows.MinKelvin, Rows.MaxKelvin, extrapolate, molarMass)
                .TryGet(out var curve, out var refusal)
        )
        {
            return refusal;
        }

        List<Segment> segments = [curve.Segment];
        if (table.Form.LevelsOff && extrapolate && curve.Segment.Max > Max)
        {
            segments =
            [
                curve.Segment with
                {
                    Max = Max,
                },
                Segment.Constant(At(Max), Max, Math.Max(HeatCapacityCurve.HottestExtrapolation, 2 * Max)),
            ];
        }

        if (cold is null || curve.Segment.Min > Rows.MinKelvin)
        {
            return segments.ToArray();
        }

        segments[0] = segments[0] with { Min = Rows.MinKelvin };
        return cold()
            .Below(Warm, extrapolate ? HeatCapacityCurve.ColdestExtrapolation : Min)
            .Concat(segments)
            .ToArray();
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>A compound's fitted Cp against temperature: its sum of terms, and what goes on beyond that.</summary>
/// <param name="table">Whose form varies with temperature.</param>
/// <param name="sum">The compound's terms.</param>
/// <param name="substance">The compound.</param>
/// <param name="entropies">The table of entropies that shapes the curve below its own table's range, if it goes on there.</param>
internal readonly struct FittedCurve(FittedTable table, Polynomial sum, Substance substance, FittedTable? entropies)
{
    /// <summary>The coldest that needs no extrapolation, in K.</summary>
    public double Min => entropies is null ? Rows.MinKelvin : FittedRanges.Coldest;

    public double Max => Rows.MaxKelvin;

    private ICoefficients Rows => table.Coefficients;

    private Segment Warm => new(sum, Extra: null, Rows.MinKelvin, Rows.MaxKelvin);

    public bool IsCold(double kelvin) => entropies is not null && kelvin < Rows.MinKelvin;

    /// <summary>Whatever the range. A solid that levels off keeps its last Cp.</summary>
    public double At(double kelvin)
    {
        if (!IsCold(kelvin) || sum.HeatCapacity(Rows.MinKelvin) <= 0)
        {
            return sum.HeatCapacity(table.Form.LevelsOff ? Math.Min(kelvin, Max) : kelvin);
        }

        var coldest = kelvin < Min ? Math.Min(kelvin, HeatCapacityCurve.ColdestExtrapolation) : Min;
        var piece = Cold(coldest).First(Reaches(kelvin));
        return piece.EvaluateUnchecked(CurveFunction.HeatCapacity, kelvin);

        static Func<Segment, bool> Reaches(double kelvin) => piece => kelvin <= piece.Max;
    }

    public Result<Segment[]> Segments(bool extrapolate)
    {
        if (
            !HeatCapacityCurve
                .Estimated(sum, Rows.MinKelvin, Rows.MaxKelvin, extrapolate, substance.MolarMass)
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

        if (entropies is null || curve.Segment.Min > Rows.MinKelvin)
        {
            return segments.ToArray();
        }

        segments[0] = segments[0] with { Min = Rows.MinKelvin };
        return Cold(extrapolate ? HeatCapacityCurve.ColdestExtrapolation : Min).Concat(segments).ToArray();
    }

    private IEnumerable<Segment> Cold(double coldest)
    {
        var entropy = entropies!.Sum(substance).Value.Total.A;
        var atRoom = sum.HeatCapacity(Physics.StandardKelvin);

        // A sum that is not positive stands for a very stiff lattice.
        var traits = ColdShape.TraitsOf(atRoom, Math.Max(entropy, double.Epsilon), substance.Composition.Total);
        return ColdShape.Of(traits, ColdShapeRow.All).Below(Warm, coldest);
    }
}

namespace ThermoTyped;

/// <summary>
/// The density of an inorganic melt. Few have been measured, and most of those are halides, so a melt that is like none
/// of them leans on the estimate for its solid.
/// </summary>
/// <param name="substance">What melts.</param>
/// <param name="sum">Its terms in the table of melts.</param>
/// <param name="melting">Its melting point in K, given or estimated.</param>
internal sealed class MeltDensity(Substance substance, FittedSum sum, double melting)
{
    /// <summary>The name under which intervals.csv has the errors of those that lean on the solid.</summary>
    public const string LeaningErrors = "fitted-from-solid";

    /// <summary>The row of melt-density.csv that has a fresh melt's density over its solid's.</summary>
    public const string RatioRow = "melt-over-solid";

    // Measurements reach about this far above a melting point, in K.
    private const double MeasuredRange = 600;

    /// <summary>Pure metals were measured, and so alloys have data. Carbides and the like have none.</summary>
    public bool LeansOnSolid => sum.HasRareKind || substance is { Salt: null, Composition.IsAllMetal: false };

    /// <summary>The two guesses err about as much and for different reasons, so their mean beats either.</summary>
    /// <param name="own">What the table of melts gives at this temperature.</param>
    /// <param name="fresh">What the solid gives for the melt at its melting point.</param>
    /// <param name="kelvin">The temperature.</param>
    public double Blend(double own, double fresh, double kelvin)
    {
        var fromSolid = fresh * Math.Exp(sum.Total.B * (kelvin - melting));
        return Math.Sqrt(own * fromSolid);
    }

    /// <summary>Completes what the table of melts answered.</summary>
    public Answer Finish(Answer own, double kelvin, Func<double> solidDensity)
    {
        var answer = own.WarnIf(
            kelvin > melting + MeasuredRange,
            WarningKind.PastStableLimit,
            "This is far above the melting point, where no melt was measured. The liquid may have boiled."
        );
        if (!LeansOnSolid)
        {
            return answer;
        }

        var fresh = MeltDensityRow.Find(RatioRow)!.Value * solidDensity();
        var leaning = answer.Times(Blend(own.Value, fresh, kelvin) / own.Value) with
        {
            Errors = ErrorModel.OfPartOfFit(LeaningErrors, Property.LiquidDensity),
            Warnings = answer.Warnings.Where(warning => warning.Kind != WarningKind.RareParts),
        };
        return leaning.Warn(
            WarningKind.DerivedDensity,
            "Hardly any melt like this has been measured, so its density rests in part on the solid's."
        );
    }
}

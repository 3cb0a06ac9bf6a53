namespace ThermoTyped;

/// <summary>
/// The density of an inorganic melt. Few have been measured, and most of those are halides, so a melt that is like none
/// of them leans on the estimate for its solid. Every one is held to what that solid allows.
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

    // The logarithm of a correction beyond which the table's own value tells nothing.
    private const double FullyOverruled = 0.2;

    // Measurements reach about this far above a melting point, in K.
    private const double MeasuredRange = 600;

    /// <summary>Pure metals were measured, and so alloys have data. Carbides and the like have none.</summary>
    public bool LeansOnSolid => sum.HasRareKind || substance is { Salt: null, Composition.IsAllMetal: false };

    /// <summary>
    /// A melt's density, if it is no further from its solid's and expands no faster than nearly all measured melts do.
    /// Otherwise it is the nearest that does. Temperatures are in K.
    /// </summary>
    /// <param name="density">At the temperature.</param>
    /// <param name="slope">That of its logarithm, per K.</param>
    /// <param name="solid">The solid's density.</param>
    /// <param name="melting">The melting point.</param>
    /// <param name="kelvin">The temperature.</param>
    public static double WithinBounds(double density, double slope, double solid, double melting, double kelvin)
    {
        var fresh = density * Math.Exp(-slope * (kelvin - melting));
        var bounded = Math.Clamp(fresh, Rule("lightest-melt") * solid, Rule("heaviest-melt") * solid);
        var boundedSlope = Math.Max(slope, -Rule("fastest-melt-expansion") / melting);
        return density * (bounded / fresh) * Math.Exp((boundedSlope - slope) * (kelvin - melting));
    }

    /// <summary>Where it leans on the solid, the two guesses err about as much and for different reasons, so their mean beats either.</summary>
    /// <param name="own">What the table of melts gives at this temperature.</param>
    /// <param name="solid">The solid's density.</param>
    /// <param name="ratio">The usual density of a fresh melt over that.</param>
    /// <param name="kelvin">The temperature.</param>
    public double Value(double own, double solid, double ratio, double kelvin)
    {
        var mean = LeansOnSolid ? Math.Sqrt(own * FromSolid(solid, ratio, kelvin)) : own;
        return WithinBounds(mean, sum.Total.B, solid, melting, kelvin);
    }

    /// <summary>Completes what the table of melts answered.</summary>
    public Answer Finish(Answer own, double kelvin, double solid)
    {
        var answer = own.WarnIf(
            kelvin > melting + MeasuredRange,
            WarningKind.PastStableLimit,
            "This is far above the melting point, where no melt was measured. The liquid may have boiled."
        );
        var ratio = MeltDensityRow.Find(RatioRow)!.Value;
        var value = Value(own.Value, solid, ratio, kelvin);
        if (value == own.Value)
        {
            return answer;
        }

        // The further the table of melts was overruled, the more the usual melt is as plausible.
        var usual = WithinBounds(FromSolid(solid, ratio, kelvin), sum.Total.B, solid, melting, kelvin);
        var overruling = Math.Abs(Math.Log(WithinBounds(own.Value, sum.Total.B, solid, melting, kelvin) / own.Value));
        var moved = answer.Times(value / own.Value) with
        {
            Alternatives = [double.Lerp(value, usual, Math.Min(1, overruling / FullyOverruled))],
            Errors = LeansOnSolid ? ErrorModel.OfPartOfFit(LeaningErrors, Property.LiquidDensity) : null,
            Warnings = answer.Warnings.Where(warning => warning.Kind != WarningKind.RareParts),
        };
        return moved.Warn(
            WarningKind.DerivedDensity,
            "Hardly any melt like this has been measured, so its density rests in part on the solid's."
        );
    }

    private static double Rule(string name) => DensityRow.Find(name)!.Value;

    private double FromSolid(double solid, double ratio, double kelvin) =>
        ratio * solid * Math.Exp(sum.Total.B * (kelvin - melting));
}

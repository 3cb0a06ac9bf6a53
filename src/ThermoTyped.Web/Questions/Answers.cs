namespace ThermoTyped.Web;

/// <summary>
/// Turns the page's inputs, which must have a compound, into the queries that the command line runs too.
/// </summary>
internal static class Answers
{
    private const double BoilingWater = 373.15;

    public static Outcome<OverviewReport> Overview(Inputs inputs) =>
        Outcome.Of(() =>
            new OverviewQuery(inputs.Compound!, inputs.Kelvin ?? Temperature.Standard.Kelvin, inputs.Options).Run(
                Words.Phrasing
            )
        );

    /// <summary>Unless the user says otherwise, the heat is from room temperature to the one asked about.</summary>
    public static (Temperature From, Temperature To) HeatRange(Inputs inputs)
    {
        var from = inputs.FromKelvin ?? Temperature.Standard.Kelvin;
        var isUseful = inputs.Kelvin is { } asked && Math.Abs(asked - from) > 1e-6;
        var to = inputs.ToKelvin ?? (isUseful ? inputs.Kelvin!.Value : BoilingWater);
        return (Temperature.FromKelvin(from), Temperature.FromKelvin(to));
    }

    public static Outcome<NamedDuty> Heat(Inputs inputs)
    {
        var (from, to) = HeatRange(inputs);
        return Outcome.Of(() => new HeatQuery(from, to, inputs.Options).Run([inputs.Compound!]).Duties[0]);
    }

    public static Outcome<Export> Export(Inputs inputs, ExportFormat format) =>
        Outcome.Of(() =>
        {
            var report = new ExportQuery(format, inputs.Options).Run([WithRange(inputs.Compound!, inputs)]);
            return report.Export ?? throw new InputException(report.Refusal!);
        });

    /// <summary>The compound with the range of temperatures that was set for the chart.</summary>
    public static GivenCompound WithRange(GivenCompound compound, Inputs inputs) =>
        compound.Within(inputs.MinKelvin, inputs.MaxKelvin, inputs.KelvinsAsked);
}

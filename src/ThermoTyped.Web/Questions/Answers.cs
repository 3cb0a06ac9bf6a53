namespace ThermoTyped.Web;

/// <summary>
/// Turns the page's inputs, which must be answerable, into the queries that the command line runs too.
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
        var query = new HeatQuery(from, to, inputs.Options);
        return Outcome.Of(() =>
            (inputs.Reaction is { } reaction ? query.Run([reaction]) : query.Run([inputs.Compound!])).Duties[0]
        );
    }

    public static Outcome<ReactionReport> Reaction(Inputs inputs) =>
        Outcome.Of(() =>
            new ReactionQuery(inputs.Reaction!)
            {
                Kelvins = inputs.Kelvin is { } kelvin ? [kelvin] : [],
                AdiabaticFrom = inputs.AdiabaticKelvin,
            }.Run()
        );

    public static Outcome<Eutectic> Eutectic(Inputs inputs) =>
        Outcome.Of(() => new EutecticQuery(inputs.Components!, [.. inputs.Options.Methods]).Run());

    /// <summary>The file has the range of the chart and, where it has a choice, its unit.</summary>
    public static Outcome<Export> Export(Inputs inputs, Trace drawn, ExportFormat format, string address) =>
        Outcome.Of(() =>
        {
            var query = new ExportQuery(format, inputs.Options)
            {
                PerKilogram = format == ExportFormat.Janaf && inputs.Question[Keys.Per] == "kg",
                Command = address,
                Explain = Words.Phrasing.Say,
            };
            var compound = inputs.Compound!.Within(drawn.Kelvins.Start, drawn.Kelvins.End, ofInterest: []);
            var melts = drawn.Options.EstimateMeltingPoint && compound.Values[Field.MeltingPoint] == default;
            var values = melts ? compound.Values.With(Field.MeltingPoint, FieldValue.Estimate) : compound.Values;
            var report = query.Run([compound with { Values = values }]);
            return report.Export ?? throw new InputException(report.Refusal!);
        });

    /// <summary>The compound with the range of temperatures that was set for the chart.</summary>
    public static GivenCompound WithRange(GivenCompound compound, Inputs inputs) =>
        compound.Within(inputs.MinKelvin, inputs.MaxKelvin, inputs.KelvinsAsked);
}

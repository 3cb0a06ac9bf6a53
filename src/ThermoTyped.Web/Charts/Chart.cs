namespace ThermoTyped.Web;

/// <summary>A substance on the chart, with its curve or the reason why it has none.</summary>
/// <param name="Key">Its name in the address.</param>
/// <param name="Text">What the user wrote.</param>
/// <param name="Compound">Null if that could not be read.</param>
/// <param name="Trace">Its curve.</param>
internal sealed record Series(string Key, string Text, GivenCompound? Compound, Outcome<Trace> Trace);

/// <summary>The curves of the substance and of those that it is compared with.</summary>
internal sealed class Chart
{
    // More curves than this would hide one another's bands.
    private const int MostSeries = 5;

    // Each step costs estimates of the band, and at this size more would not show.
    private const int FineSteps = 36;
    private const int CoarseSteps = 18;

    private readonly Inputs _inputs;

    /// <param name="inputs">They must have a compound.</param>
    /// <param name="last">The chart that this replaces. Its curves of other substances are kept if they still hold.</param>
    public Chart(Inputs inputs, Chart? last)
    {
        _inputs = inputs;
        Query = QueryOf(inputs);
        var kept = last is not null && last.Settings == Settings ? last.Series : [];
        Series = [Draw(Keys.Compound, inputs.Question.Subject, inputs.Compound!)];
        foreach (var key in new[] { Keys.With, Keys.WithSmiles })
        {
            foreach (var text in inputs.Question.All(key).Distinct())
            {
                Series.Add(Compare(key, text, kept));
            }
        }

        Frame = new(Traces.Select(trace => trace.Band));
    }

    public PlotQuery Query { get; }

    public List<Series> Series { get; }

    public Frame Frame { get; }

    public IEnumerable<Trace> Traces => Series.Select(series => series.Trace.Value).OfType<Trace>();

    // A measurement is of the first substance alone, but the wish for an estimated melting point holds for all.
    private bool EstimatesMelting => _inputs.Compound!.Values[Field.MeltingPoint].IsToBeEstimated;

    /// <summary>All that the curve of another substance depends on.</summary>
    private (string, bool) Settings =>
        (_inputs.Question.Only([.. Keys.OfView, Keys.Extrapolate]).Address, EstimatesMelting);

    /// <summary>The chart's curves as a file, drawn as the command line draws them.</summary>
    public string ToSvg()
    {
        var drawn = Series.Where(series => series.Trace.Value is not null).Select(series => series.Compound!);
        return (Query with { Compounds = [.. drawn] }).Run().Svg;
    }

    private static PlotQuery QueryOf(Inputs inputs)
    {
        var question = inputs.Question;
        var quantity = question[Keys.Chart] == "enthalpy" ? PlotQuantity.Enthalpy : PlotQuantity.HeatCapacity;
        return new([], inputs.Options, quantity)
        {
            PerKilogram = question[Keys.Per] == "kg",
            InCelsius = question[Keys.Axis] == "celsius",
            Reaching = inputs.KelvinsAsked.DefaultIfEmpty().Max(),
        };
    }

    private static Series Refused(string key, string text, string reason) =>
        new(key, text, Compound: null, new(Value: null, reason));

    private Series Compare(string key, string text, List<Series> kept)
    {
        if (Series.Count >= MostSeries)
        {
            return Refused(key, text, $"The chart holds {MostSeries} substances.");
        }

        if (kept.Find(series => series.Key == key && series.Text == text) is { Compound: not null } same)
        {
            return same;
        }

        if (!CompoundArguments.TryRead(text, key == Keys.WithSmiles, out var substance, out var refusal))
        {
            return Refused(key, text, Words.Phrasing.Say(refusal));
        }

        var melting = EstimatesMelting ? FieldValue.Estimate : default;
        return Draw(key, text, new(substance, new([Field.MeltingPoint], _ => melting)));
    }

    private Series Draw(string key, string text, GivenCompound given)
    {
        // An enthalpy is nearly straight, and a mixture has many pieces, whose ends are drawn anyway.
        var isCoarse = Query.Quantity == PlotQuantity.Enthalpy || given.Substance.Components.Count > 1;
        var query = Query with { Steps = isCoarse ? CoarseSteps : FineSteps };
        var compound = Answers.WithRange(given, _inputs);
        return new(key, text, compound, Outcome.Of(() => query.TracesOf(compound)[0]));
    }
}

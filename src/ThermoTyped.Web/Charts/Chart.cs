namespace ThermoTyped.Web;

/// <summary>A substance on the chart, with its curve or the reason why it has none.</summary>
/// <param name="Key">Its name in the address.</param>
/// <param name="Text">What the user wrote.</param>
/// <param name="Compound">Null if that could not be read.</param>
/// <param name="Trace">Its curve.</param>
internal sealed record Series(string Key, string Text, GivenCompound? Compound, Outcome<Trace> Trace)
{
    /// <summary>What may have been meant, if the text could not be read.</summary>
    public List<Suggestion> Suggestions { get; init; } = [];
}

/// <summary>The curves of the substance and of those that it is compared with.</summary>
internal sealed class Chart
{
    // More curves than this would hide one another's bands.
    public const int MostSeries = 5;

    // Each step costs estimates of the band, and at this size more would not show.
    private const int FineSteps = 36;
    private const int CoarseSteps = 18;

    private static readonly Dictionary<string, PlotQuantity> Quantities = new()
    {
        ["enthalpy"] = PlotQuantity.Enthalpy,
        ["viscosity"] = PlotQuantity.Viscosity,
        ["conductivity"] = PlotQuantity.Conductivity,
    };

    private readonly Inputs _inputs;

    /// <param name="inputs">They must have a compound.</param>
    /// <param name="last">The chart that this replaces. Its curves of other substances are kept if they still hold.</param>
    public Chart(Inputs inputs, Chart? last)
    {
        _inputs = inputs;
        Query = QueryOf(inputs);
        Series = [Draw(Keys.Compound, inputs.Question.Subject, inputs.Compound!)];
        var kept = last is not null && last.Settings == Settings ? last.Series : [];
        foreach (var key in new[] { Keys.With, Keys.WithSmiles })
        {
            foreach (var text in inputs.Question.All(key).Distinct())
            {
                Series.Add(Compare(key, text, kept));
            }
        }

        var curves =
            from series in Series.Index()
            where series.Item.Trace.Value is not null
            select new Drawn(series.Index, series.Item.Trace.Value!.Band, series.Item.Trace.Value.Changes);
        Picture = new($"Temperature in {Query.TemperatureUnit}", $"{Query.Quantity.Name} in {Query.Unit}", [.. curves]);
    }

    public PlotQuery Query { get; }

    public List<Series> Series { get; }

    public Picture Picture { get; }

    /// <summary>What a chart can show besides Cp, as the address names it.</summary>
    public static IReadOnlyList<(string Value, string Name)> Kinds { get; } =
    [.. Quantities.Keys.Select(key => (key, Words.Capitalised(key)))];

    public IEnumerable<Trace> Traces => Series.Select(series => series.Trace.Value).OfType<Trace>();

    // Beside a substance that melts, one that did not would seem to store far less. So it melts where it is estimated to.
    private bool EstimatesMelting => Series[0].Trace.Value is { LacksMeltingPoint: false };

    /// <summary>All that the curve of another substance depends on.</summary>
    private (string, OwnTable?, bool) Settings =>
        (
            _inputs.Question.Only([.. Keys.OfView, Keys.Extrapolate, Keys.Method]).Address,
            _inputs.Table,
            EstimatesMelting
        );

    /// <summary>The first substance's curve, over the whole range of its material.</summary>
    public static Outcome<Trace> Material(Inputs inputs) =>
        Outcome.Of(() =>
            (QueryOf(inputs) with { Quantity = PlotQuantity.HeatCapacity }).TracesOf(
                Answers.WithRange(inputs.Compound!, inputs)
            )[0]
        );

    /// <summary>The chart's curves as a file, drawn as the command line draws them.</summary>
    public string ToSvg()
    {
        var drawn = Series.Where(series => series.Trace.Value is not null).Select(series => series.Compound!);
        return (Query with { Compounds = [.. drawn] }).Run().Svg;
    }

    private static PlotQuery QueryOf(Inputs inputs)
    {
        var question = inputs.Question;
        var quantity = Quantities.GetValueOrDefault(question[Keys.Chart], PlotQuantity.HeatCapacity);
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

        var isSmiles = key == Keys.WithSmiles;
        var subject = Subject.Read(text, isSmiles, _inputs.Names);
        if (subject.Refusal is { } refusal)
        {
            var offered = Suggestions.For(text, isSmiles, refusal, _inputs.Names);
            return Refused(key, text, Words.Phrasing.Say(refusal)) with
            {
                Suggestions =
                [
                    .. offered.Where(other =>
                        Subject.Read(other.Text, other.IsSmiles, _inputs.Names).Substance is not null
                    ),
                ],
            };
        }

        if (subject.Substance is not { } substance)
        {
            return Refused(key, text, "Only a substance can be compared with a substance.");
        }

        var plain = Draw(key, text, new(substance, new([], _ => default)));
        if (!EstimatesMelting || plain.Trace.Value is not { LacksMeltingPoint: true })
        {
            return plain;
        }

        var molten = Draw(key, text, new(substance, new([Field.MeltingPoint], _ => FieldValue.Estimate)));
        return molten.Trace.Value is null ? plain : molten;
    }

    private Series Draw(string key, string text, GivenCompound given)
    {
        // An enthalpy is nearly straight, and a mixture has many pieces, whose ends are drawn anyway.
        var isCoarse = Query.Quantity == PlotQuantity.Enthalpy || given.Substance.Components.Count > 1;
        var query = Query with { Steps = isCoarse ? CoarseSteps : FineSteps };
        var compound = Answers.WithRange(given, _inputs);
        return new(key, text, compound, Outcome.Of(() => WithPoints(query.TracesOf(compound)[0])));

        // Working the points out may be refused too.
        static Trace WithPoints(Trace trace) =>
            trace.Band.Points.Count > 0 ? trace : throw new InputException("There is nothing to draw.");
    }
}

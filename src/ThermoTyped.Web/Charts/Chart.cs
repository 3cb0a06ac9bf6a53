namespace ThermoTyped.Web;

/// <summary>A substance on the chart, with its curve or the reason why it has none.</summary>
/// <param name="Key">Its name in the address.</param>
/// <param name="Text">What the user wrote.</param>
/// <param name="Compound">Null if that could not be read.</param>
/// <param name="Trace">Its curve.</param>
internal sealed record Series(string Key, string Text, GivenCompound? Compound, Outcome<Trace> Trace);

/// <summary>The curves of the substance and of those it is compared with, and where each point of them is drawn.</summary>
internal sealed class Chart
{
    /// <summary>More curves than this would hide one another's bands.</summary>
    public const int MostSeries = 5;

    // Each step costs an estimate of the band, and at this size more would not show.
    private const int StepsOnPage = 36;

    private readonly Inputs _inputs;

    /// <summary>The inputs must have a compound.</summary>
    public Chart(Inputs inputs)
    {
        _inputs = inputs;
        var question = inputs.Question;
        var quantity = question[Keys.Chart] == "enthalpy" ? PlotQuantity.Enthalpy : PlotQuantity.HeatCapacity;
        Query = new([], inputs.Options, quantity)
        {
            PerKilogram = question[Keys.Per] == "kg",
            InCelsius = question[Keys.Axis] == "celsius",
            Steps = StepsOnPage,
        };

        string[] keys = [Keys.With, Keys.WithSmiles];
        var others = keys.SelectMany(key => question.All(key).Distinct().Select(text => (Key: key, Text: text)));
        Series =
        [
            Draw(Keys.Compound, question.Subject, inputs.Compound!),
            .. others.Select((other, index) => Compare(other.Key, other.Text, hasRoom: index < MostSeries - 1)),
        ];

        var points = Traces.SelectMany(trace => trace.Band.Points).DefaultIfEmpty().ToList();
        X = Axis.Between(points.Min(point => point.X), points.Max(point => point.X));
        Y = Axis.Around(points.Min(point => point.Low), points.Max(point => point.High));
    }

    public PlotQuery Query { get; }

    public List<Series> Series { get; }

    public Axis X { get; }

    public Axis Y { get; }

    public IEnumerable<Trace> Traces => Series.Select(series => series.Trace.Value).OfType<Trace>();

    /// <summary>The same curves as a file, as the command line draws them.</summary>
    public string ToSvg()
    {
        var drawn = Series.Where(series => series.Trace.Value is not null).Select(series => series.Compound!);
        var query = new PlotQuery([.. drawn], Query.Options, Query.Quantity)
        {
            PerKilogram = Query.PerKilogram,
            InCelsius = Query.InCelsius,
        };
        return query.Run().Svg;
    }

    public string Left(double x) => $"{X.PercentOf(x).Fixed(2)}%";

    public string Top(double y) => $"{(100 - Y.PercentOf(y)).Fixed(2)}%";

    /// <summary>The points of the curve, in a square of side 10,000.</summary>
    public string Line(Trace trace) => Join(trace.Band.Points.Select(point => (point.X, point.Value)));

    /// <summary>The outline of its band.</summary>
    public string Area(Trace trace)
    {
        var points = trace.Band.Points;
        var there = points.Select(point => (point.X, point.High));
        var back = points.Select(point => (point.X, point.Low)).Reverse();
        return Join(there.Concat(back));
    }

    // Whole numbers are written several times faster than fractions.
    private string Join(IEnumerable<(double X, double Y)> points) =>
        string.Join(
            ' ',
            points.Select(point => $"{(int)(100 * X.PercentOf(point.X))},{(int)(100 * (100 - Y.PercentOf(point.Y)))}")
        );

    private Series Compare(string key, string text, bool hasRoom)
    {
        if (!hasRoom)
        {
            return new(key, text, Compound: null, new(Value: null, $"The chart holds {MostSeries} substances."));
        }

        if (!CompoundArguments.TryRead(text, key == Keys.WithSmiles, out var substance, out var refusal))
        {
            return new(key, text, Compound: null, new(Value: null, Words.Sentence(refusal.Message)));
        }

        // A measurement is of the first substance alone, but the wish for an estimated melting point holds for all.
        var estimates = _inputs.Compound!.Values[Field.MeltingPoint].IsToBeEstimated;
        return Draw(key, text, new(substance, new([Field.MeltingPoint], _ => estimates ? Given.Estimate : default)));
    }

    private Series Draw(string key, string text, GivenCompound given)
    {
        var compound = Answers.WithRange(given, _inputs);
        return new(key, text, compound, Outcome.Of(() => Query.TracesOf(compound)[0]));
    }
}

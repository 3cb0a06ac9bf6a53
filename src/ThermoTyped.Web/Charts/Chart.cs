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

    // Each step costs estimates of the band, and at this size more would not show. An enthalpy is nearly straight.
    private const int StepsOfHeatCapacity = 36;
    private const int StepsOfEnthalpy = 16;

    private readonly Inputs _inputs;
    private readonly PlotQuery _fileQuery;

    /// <param name="inputs">They must have a compound.</param>
    /// <param name="last">The chart that this replaces. Its curves of other substances are kept if they still hold.</param>
    public Chart(Inputs inputs, Chart? last)
    {
        _inputs = inputs;
        var question = inputs.Question;
        var quantity = question[Keys.Chart] == "enthalpy" ? PlotQuantity.Enthalpy : PlotQuantity.HeatCapacity;
        var usual = new PlotQuery([], inputs.Options, quantity);
        _fileQuery = usual with
        {
            PerKilogram = question[Keys.Per] == "kg",
            InCelsius = question[Keys.Axis] == "celsius",
            OpenEnd = Temperature.FromKelvin(inputs.KelvinsAsked.Append(usual.OpenEnd.Kelvin).Max()),
        };
        Query = _fileQuery with { Steps = quantity == PlotQuantity.Enthalpy ? StepsOfEnthalpy : StepsOfHeatCapacity };

        string[] keys = [Keys.With, Keys.WithSmiles];
        var others = keys.SelectMany(key => question.All(key).Distinct().Select(text => (Key: key, Text: text)));
        var kept =
            last is not null && last.Settings == Settings
                ? last.Series.FindAll(series => series.Compound is not null)
                : [];
        Series =
        [
            Draw(Keys.Compound, question.Subject, inputs.Compound!),
            .. others.Select(
                (other, index) =>
                    index < MostSeries - 1
                        ? kept.Find(series => (series.Key, series.Text) == other) ?? Compare(other.Key, other.Text)
                        : Refused(other.Key, other.Text, $"The chart holds {MostSeries} substances.")
            ),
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

    // A measurement is of the first substance alone, but the wish for an estimated melting point holds for all.
    private bool EstimatesMelting => _inputs.Compound!.Values[Field.MeltingPoint].IsToBeEstimated;

    /// <summary>All that the curve of another substance depends on.</summary>
    private (string, bool) Settings =>
        (_inputs.Question.Only([.. Keys.OfView, Keys.Extrapolate]).Address, EstimatesMelting);

    /// <summary>The same curves as a file, as the command line draws them.</summary>
    public string ToSvg()
    {
        var drawn = Series.Where(series => series.Trace.Value is not null).Select(series => series.Compound!);
        return (_fileQuery with { Compounds = [.. drawn] }).Run().Svg;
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

    private static Series Refused(string key, string text, string reason) =>
        new(key, text, Compound: null, new(Value: null, reason));

    private Series Compare(string key, string text)
    {
        if (!CompoundArguments.TryRead(text, key == Keys.WithSmiles, out var substance, out var refusal))
        {
            return Refused(key, text, Words.Sentence(refusal.Message));
        }

        var melting = EstimatesMelting ? Given.Estimate : default;
        return Draw(key, text, new(substance, new([Field.MeltingPoint], _ => melting)));
    }

    private Series Draw(string key, string text, GivenCompound given)
    {
        var compound = Answers.WithRange(given, _inputs);
        return new(key, text, compound, Outcome.Of(() => Query.TracesOf(compound)[0]));
    }
}

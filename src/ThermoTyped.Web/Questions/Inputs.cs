namespace ThermoTyped.Web;

/// <summary>What was understood of a question, and what is wrong with the rest.</summary>
internal sealed class Inputs
{
    private readonly Dictionary<string, string> _faults = [];
    private readonly Dictionary<string, string> _readings = [];

    /// <param name="question">What the user typed and chose.</param>
    /// <param name="loaded">The table that they have loaded, which counts if the question names it.</param>
    public Inputs(Question question, OwnTable? loaded = null)
    {
        Question = question;
        Table = loaded?.Name == question[Keys.Table] ? loaded : null;
        Kelvin = ReadKelvin(Keys.Temperature);
        FromKelvin = ReadKelvin(Keys.From);
        ToKelvin = ReadKelvin(Keys.To);
        MinKelvin = ReadKelvin(Keys.MinTemperature);
        MaxKelvin = ReadKelvin(Keys.MaxTemperature);
        AdiabaticKelvin = ReadKelvin(Keys.AdiabaticFrom);
        var measured = Measurement.All.ToDictionary(box => box.Field, box => Read(box.Key, box.Field));
        Subject = Subject.Read(question.Subject, question.IsSmiles, Names);
        if (Substance is not null && !AnyFault(Keys.OfMeasurements) && !LacksTable)
        {
            Compound = new(Substance, new(measured.Keys, field => measured[field]));
        }
    }

    public Question Question { get; }

    public Subject Subject { get; }

    public OwnTable? Table { get; }

    /// <summary>Whether the address names a table that is not loaded. Nothing is answered then, since the numbers would differ.</summary>
    public bool LacksTable => Table is null && Question[Keys.Table].Length > 0;

    public Catalogue? Names => Table?.Method.Catalogue;

    public Substance? Substance => Subject.Substance;

    /// <summary>Null unless the substance and all that was measured of it could be read.</summary>
    public GivenCompound? Compound { get; }

    public Reaction? Reaction => field ??= LacksTable ? null : Using(Subject.Reaction);

    public List<Substance>? Components => LacksTable ? null : Subject.Components;

    public bool IsAnswered => Compound is not null || Reaction is not null || Components is not null;

    public double? Kelvin { get; }

    public double? FromKelvin { get; }

    public double? ToKelvin { get; }

    public double? MinKelvin { get; }

    public double? MaxKelvin { get; }

    public double? AdiabaticKelvin { get; }

    /// <summary>The temperatures that the user has asked about, which the chart should reach.</summary>
    public IEnumerable<double> KelvinsAsked => new[] { Kelvin, FromKelvin, ToKelvin }.OfType<double>();

    /// <summary>A method that was chosen is the only one. Otherwise the user's table goes before ours.</summary>
    public MaterialOptions Options =>
        new()
        {
            Extrapolate = Question[Keys.Extrapolate] == "yes",
            Methods = (Method.All.FirstOrDefault(method => method.Name == Question[Keys.Method]) ?? Table?.Method)
                is { } chosen
                ? [chosen]
                : [],
        };

    public Reaction? Using(Reaction? reaction) => reaction?.Using(Options.Methods, Options.Extrapolate);

    public string? FaultOf(string key) => _faults.GetValueOrDefault(key);

    /// <summary>What a box's text was taken for, with its unit.</summary>
    public string? ReadingOf(string key) => _readings.GetValueOrDefault(key);

    public bool AnyFault(params string[] keys) => keys.Any(_faults.ContainsKey);

    private double? ReadKelvin(string key) => Read(key, Field.Temperature).Number;

    private FieldValue Read(string key, Field field)
    {
        var text = Question[key];
        if (text.Trim().Length == 0)
        {
            return default;
        }

        var read = Outcome.Of(() => FieldValue.Read(field, text));
        if (read.Error is not null)
        {
            _faults[key] = read.Error;
        }
        else
        {
            _readings[key] = field.Units.Write(read.Value);
        }

        return read.Value;
    }
}

namespace ThermoTyped.Web;

/// <summary>What was understood of a question, and what is wrong with the rest.</summary>
internal sealed class Inputs
{
    private readonly Dictionary<string, string> _faults = [];

    public Inputs(Question question)
    {
        Question = question;
        Kelvin = ReadKelvin(Keys.Temperature);
        FromKelvin = ReadKelvin(Keys.From);
        ToKelvin = ReadKelvin(Keys.To);
        MinKelvin = ReadKelvin(Keys.MinTemperature);
        MaxKelvin = ReadKelvin(Keys.MaxTemperature);
        var measured = Measurement.All.ToDictionary(box => box.Field, box => Read(box.Key, box.Field));
        if (question.Subject.Trim().Length == 0)
        {
            return;
        }

        CompoundArguments.TryRead(question.Subject, question.IsSmiles, out var substance, out var refusal);
        Substance = substance;
        Refusal = refusal;
        if (substance is not null && !AnyFault(Keys.OfMeasurements))
        {
            Compound = new(substance, new(measured.Keys, field => measured[field]));
        }
    }

    public Question Question { get; }

    public Substance? Substance { get; }

    /// <summary>Why the text in the main box is no substance.</summary>
    public Refusal? Refusal { get; }

    /// <summary>Null unless the substance and all that was measured of it could be read.</summary>
    public GivenCompound? Compound { get; }

    public double? Kelvin { get; }

    public double? FromKelvin { get; }

    public double? ToKelvin { get; }

    public double? MinKelvin { get; }

    public double? MaxKelvin { get; }

    /// <summary>The temperatures that the user has asked about, which the chart should reach.</summary>
    public IEnumerable<double> KelvinsAsked => new[] { Kelvin, FromKelvin, ToKelvin }.OfType<double>();

    public MaterialOptions Options => new() { Extrapolate = Question[Keys.Extrapolate] == "yes" };

    public string? FaultOf(string key) => _faults.GetValueOrDefault(key);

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

        return read.Value;
    }
}

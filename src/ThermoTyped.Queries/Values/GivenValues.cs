namespace ThermoTyped.Queries;

/// <summary>
/// What a user gave for one field: a number in SI, or a request to estimate it. The default is neither.
/// </summary>
internal readonly record struct Given(double? Number, bool IsToBeEstimated = false)
{
    public static Given Estimate { get; } = new(Number: null, IsToBeEstimated: true);

    public static Given Read(Field field, string text) =>
        field.IsAskedToBeEstimated(text) ? Estimate : new(field.Units.Read(text));

    public Given Or(Given other) => this == default ? other : this;

    /// <summary>The field must be one of the estimator's inputs.</summary>
    public Conditions ApplyTo(Conditions conditions, Field field)
    {
        if (IsToBeEstimated)
        {
            return conditions with { EstimateMeltingPoint = true };
        }

        return Number is { } value ? field.Set(conditions, value) : conditions;
    }
}

/// <summary>What a user gave for one compound.</summary>
internal sealed class GivenValues(IEnumerable<Field> fields, Func<Field, Given> read)
{
    private readonly Dictionary<Field, Given> _values = fields.ToDictionary(field => field, read);

    public Given this[Field field] => _values.GetValueOrDefault(field);

    public MaterialOptions ApplyTo(MaterialOptions options) =>
        options with
        {
            MeltingPoint = Get(Field.MeltingPoint, Dimension.Temperature),
            EstimateMeltingPoint = this[Field.MeltingPoint].IsToBeEstimated,
            MinTemperature = Get(Field.MinTemperature, Dimension.Temperature),
            MaxTemperature = Get(Field.MaxTemperature, Dimension.Temperature),
            EnthalpyOfMelting = Get(Field.FusionEnthalpy, Dimension.Enthalpy),
            FormationEnthalpy = Get(Field.FormationEnthalpy, Dimension.Enthalpy),
            StandardEntropy = Get(Field.Entropy, Dimension.Entropy),
            Density = this[Field.Density].Number,
            LiquidDensity = this[Field.LiquidDensity].Number,
        };

    private TQuantity? Get<TQuantity>(Field field, Dimension<TQuantity> dimension)
        where TQuantity : struct => this[field].Number is { } value ? dimension.FromSi(value) : null;
}

/// <summary>A compound, and what the user knows of it.</summary>
internal sealed record GivenCompound(Substance Substance, GivenValues Values);

namespace ThermoTyped.Queries;

/// <summary>The numbers that a user gave for one compound, in SI.</summary>
internal sealed class GivenValues(IEnumerable<Field> fields, Func<Field, double?> read)
{
    private readonly Dictionary<Field, double?> _values = fields.ToDictionary(field => field, read);

    /// <summary>Null if it was not given.</summary>
    public double? this[Field field] => _values.GetValueOrDefault(field);

    public MaterialOptions ApplyTo(MaterialOptions options) =>
        options with
        {
            MeltingPoint = Get(Field.MeltingPoint, Dimension.Temperature),
            MinTemperature = Get(Field.MinTemperature, Dimension.Temperature),
            MaxTemperature = Get(Field.MaxTemperature, Dimension.Temperature),
            EnthalpyOfMelting = Get(Field.FusionEnthalpy, Dimension.Enthalpy),
            FormationEnthalpy = Get(Field.FormationEnthalpy, Dimension.Enthalpy),
            StandardEntropy = Get(Field.Entropy, Dimension.Entropy),
            Density = this[Field.Density],
            LiquidDensity = this[Field.LiquidDensity],
        };

    private TQuantity? Get<TQuantity>(Field field, Dimension<TQuantity> dimension)
        where TQuantity : struct => this[field] is { } value ? dimension.FromSi(value) : null;
}

/// <summary>A compound, and what the user knows of it.</summary>
internal sealed record GivenCompound(Substance Substance, GivenValues Values);

namespace ThermoTyped.Queries;

/// <summary>
/// What a user gave for one field: a number in SI, or a request to estimate it. The default is neither.
/// </summary>
internal readonly record struct FieldValue(double? Number, bool IsToBeEstimated = false)
{
    public static FieldValue Estimate { get; } = new(Number: null, IsToBeEstimated: true);

    /// <summary>Whether the number still waits for its compound, to be made per mole.</summary>
    public bool IsPerKilogram { get; init; }

    public static FieldValue Read(Field field, string text) =>
        field.IsAskedToBeEstimated(text) ? Estimate : field.Units.ReadAmount(text);

    /// <summary>This value per mole of the substance.</summary>
    public FieldValue For(Substance substance)
    {
        if (!IsPerKilogram)
        {
            return this;
        }

        var mass = substance.MolarMass.KilogramsPerMole;
        return mass > 0
            ? new(Number * mass)
            : throw new InputException("A value per mass needs its compound. Give it per mole.");
    }

    public FieldValue Or(FieldValue other) => this == default ? other : this;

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
internal sealed class FieldValues(IEnumerable<Field> fields, Func<Field, FieldValue> read)
{
    private readonly Dictionary<Field, FieldValue> _values = fields.ToDictionary(field => field, read);

    /// <summary>The values that are measurements of a property. They must be per mole.</summary>
    public GivenData Measured =>
        new(
            (Property.SolidHeatCapacity, this[Field.SolidHeatCapacity].Number),
            (Property.LiquidHeatCapacity, this[Field.LiquidHeatCapacity].Number),
            (Property.MeltingPoint, this[Field.MeltingPoint].Number),
            (Property.FusionEnthalpy, this[Field.FusionEnthalpy].Number),
            (Property.FormationEnthalpy, this[Field.FormationEnthalpy].Number),
            (Property.SolidEntropy, this[Field.Entropy].Number),
            (Property.SolidDensity, this[Field.Density].Number)
        );

    public FieldValue this[Field field] => _values.GetValueOrDefault(field);

    public FieldValues With(Field field, FieldValue given) =>
        new(_values.Keys.Union([field]), other => other == field ? given : this[other]);

    public FieldValues For(Substance substance) => new(_values.Keys, field => this[field].For(substance));

    /// <summary>All but the heat capacities. The values must be per mole.</summary>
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
internal sealed record GivenCompound(Substance Substance, FieldValues Values)
{
    /// <summary>
    /// With the ends of its curves in K. If no lowest is given, they go down to the coldest temperature of interest
    /// that a solid serves only when it is asked to.
    /// </summary>
    public GivenCompound Within(double? min, double? max, IEnumerable<double> ofInterest)
    {
        var cold = ofInterest.Where(kelvin => kelvin >= FittedRanges.Coldest && kelvin < FittedRanges.Solid.Min);
        var lowest = min ?? cold.Min(kelvin => (double?)kelvin);
        return this with
        {
            Values = Values.With(Field.MinTemperature, new(lowest)).With(Field.MaxTemperature, new(max)),
        };
    }

    /// <summary>The options with what is known put in.</summary>
    /// <exception cref="RefusalException">A heat capacity does not suit the compound.</exception>
    public MaterialOptions ApplyTo(MaterialOptions options)
    {
        var perMole = Values.For(Substance);
        var curves = new GivenHeatCapacities(Substance, perMole.ApplyTo(options));
        return curves.With(perMole[Field.SolidHeatCapacity].Number, perMole[Field.LiquidHeatCapacity].Number);
    }
}

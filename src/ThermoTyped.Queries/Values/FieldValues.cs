namespace ThermoTyped.Queries;

/// <summary>A value in SI, perhaps still per kilogram, that was measured at a temperature in K.</summary>
internal readonly record struct GivenPoint(FieldValue Value, double Kelvin);

/// <summary>
/// What a user gave for one field: a number in SI, values with their temperatures, or a request to estimate it. The
/// default is none of those.
/// </summary>
internal readonly record struct FieldValue(double? Number, bool IsToBeEstimated = false)
{
    public static FieldValue Estimate { get; } = new(Number: null, IsToBeEstimated: true);

    /// <summary>Whether the number still waits for its compound, to be made per mole.</summary>
    public bool IsPerKilogram { get; init; }

    public GivenPoint[]? Points { get; init; }

    /// <param name="field">What it is a value of.</param>
    /// <param name="text">What the user wrote.</param>
    /// <param name="unit">That of a bare number, if not SI's.</param>
    /// <param name="mark">The decimal mark of the file that it is from.</param>
    public static FieldValue Read(Field field, string text, string unit = "", DecimalMark mark = DecimalMark.Unknown)
    {
        if (field.IsGivenAsPoints(text))
        {
            var words = PointText.Split(text).TryGet(out var split, out var refusal)
                ? split
                : throw new InputException(refusal.Message);
            var points = words.Select(point => new GivenPoint(
                field.Units.ReadAmount(point.Value, unit, mark),
                Units.Kelvin.Read(point.Temperature, "", mark)
            ));
            return new(Number: null) { Points = [.. points] };
        }

        return field.IsAskedToBeEstimated(text) ? Estimate : field.Units.ReadAmount(text, unit, mark);
    }

    /// <summary>This value per mole of the substance.</summary>
    public FieldValue For(Substance substance)
    {
        if (!IsPerKilogram)
        {
            return this with
            {
                Points = Points?.Select(point => point with { Value = point.Value.For(substance) }).ToArray(),
            };
        }

        var mass = substance.MolarMass.KilogramsPerMole;
        return mass > 0
            ? new(Number * mass)
            : throw new InputException("A value per mass needs its compound. Give it per mole.");
    }

    public FieldValue Or(FieldValue other) => this == default ? other : this;

    /// <summary>Its points, which must be per mole.</summary>
    public IEnumerable<MeasuredPoint> PointsOf(Field field) =>
        Points?.Select(point => new MeasuredPoint(
            field.PointsOf!,
            point.Value.Number!.Value,
            Temperature.FromKelvin(point.Kelvin)
        ))
        ?? [];

    /// <summary>The field must be one of the estimator's inputs, or one that takes points.</summary>
    public Conditions ApplyTo(Conditions conditions, Field field)
    {
        if (Points is not null)
        {
            return conditions with { Points = [.. conditions.Points, .. PointsOf(field)] };
        }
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
            (Property.SolidDensity, this[Field.SolidDensity].Number ?? this[Field.Density].Number),
            (Property.LiquidDensity, this[Field.LiquidDensity].Number)
        );

    public FieldValue this[Field field] => _values.GetValueOrDefault(field);

    public FieldValues With(Field field, FieldValue given) =>
        new(_values.Keys.Union([field]), other => other == field ? given : this[other]);

    public FieldValues For(Substance substance) => new(_values.Keys, field => this[field].For(substance));

    /// <summary>The values that came with temperatures. They must be per mole.</summary>
    public List<MeasuredPoint> PointsFor(Substance substance)
    {
        var melting = new Conditions { MeltingPoint = Get<Temperature>(Field.MeltingPoint) };
        var points = _values
            .Where(entry => entry.Key != Field.Density)
            .SelectMany(entry => entry.Value.PointsOf(entry.Key));
        return [.. points, .. this[Field.Density].PointsOf(Field.Density).Select(OfItsState)];

        // A density that names no phase is of the one that the substance has there.
        MeasuredPoint OfItsState(MeasuredPoint density) =>
            SubstanceData.Of(substance, melting, Method.Recommended).States.Likely(density.Kelvin)
            == StateOfMatter.Liquid
                ? new(Property.LiquidDensity, density.Value, density.Temperature)
                : density;
    }

    /// <summary>The conditions with all of these put in. They must be per mole, and be inputs of the estimator or points.</summary>
    public Conditions ApplyTo(Conditions conditions, Substance substance)
    {
        var plain = _values.Where(entry => entry.Value.Points is null);
        var start = conditions with { Points = PointsFor(substance) };
        return plain.Aggregate(start, (given, entry) => entry.Value.ApplyTo(given, entry.Key));
    }

    /// <summary>All but the heat capacities that have no temperature. The values must be per mole.</summary>
    public MaterialOptions ApplyTo(MaterialOptions options, Substance substance)
    {
        // A material's solid has one density.
        var points = PointsFor(substance).ToLookup(point => point.Property == Property.SolidDensity);
        var solidDensity = this[Field.SolidDensity].Number ?? points[true].Average(point => (double?)point.Value);
        return options with
        {
            Points = [.. points[false]],
            SolidDensity = FromSi.AsIfGiven<MassDensity>(solidDensity),
            MeltingPoint = Get<Temperature>(Field.MeltingPoint),
            EstimateMeltingPoint = this[Field.MeltingPoint].IsToBeEstimated,
            MinTemperature = Get<Temperature>(Field.MinTemperature),
            MaxTemperature = Get<Temperature>(Field.MaxTemperature),
            EnthalpyOfMelting = Get<MolarEnthalpy>(Field.FusionEnthalpy),
            FormationEnthalpy = Get<MolarEnthalpy>(Field.FormationEnthalpy),
            StandardEntropy = Get<MolarEntropy>(Field.Entropy),
            Density = this[Field.Density].Number,
            LiquidDensity = this[Field.LiquidDensity].Number,
            Viscosity = Get<DynamicViscosity>(Field.Viscosity),
            LiquidConductivity = Get<ThermalConductivity>(Field.LiquidConductivity),
            SolidConductivity = Get<ThermalConductivity>(Field.SolidConductivity),
        };
    }

    private TQuantity? Get<TQuantity>(Field field)
        where TQuantity : struct => FromSi.AsIfGiven<TQuantity>(this[field].Number);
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
        var curves = new GivenHeatCapacities(Substance, perMole.ApplyTo(options, Substance));
        return curves.With(perMole[Field.SolidHeatCapacity].Number, perMole[Field.LiquidHeatCapacity].Number);
    }
}

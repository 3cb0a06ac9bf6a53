namespace ThermoTyped;

/// <summary>How a mixture's value follows from its components'.</summary>
internal enum Mixing
{
    /// <summary>It does not follow from them, and a mixture is refused.</summary>
    None,

    ByMoleFraction,

    /// <summary>The components' volumes add up.</summary>
    ByVolumeFraction,

    /// <summary>It is no mean of theirs, so the method is asked about the mixture as a whole.</summary>
    ByMethod,
}

/// <summary>For which compounds an estimate changes with the temperature asked. A tabulated Cp always does.</summary>
internal enum TemperatureDependence
{
    None,
    OrganicOnly,
    Always,
}

// What a property states about itself. Code that serves every property reads these, so that a new one needs no special
// case there. Only what is particular to one property, such as a method's equation, asks which it has.
public abstract partial class Property
{
    private protected Property(string name, string label, Dimension dimension, PlausibleValues plausible)
    {
        Plausible = plausible;
        Name = name;
        Label = label;
        Dimension = dimension;
    }

    /// <summary>The name on the command line, such as <c>solid-cp</c>.</summary>
    public string Name { get; }

    /// <summary>The name in words.</summary>
    public string Label { get; }

    /// <summary>The SI unit, which for an amount of heat or entropy is per mole.</summary>
    public string Unit => Dimension.OwnUnit;

    internal Dimension Dimension { get; }

    internal PlausibleValues Plausible { get; }

    /// <summary>
    /// An ordinary value in SI, if a fit sums the logarithm of the value over it. It is no coefficient, and only places
    /// the zero. A fit of what is not per mole needs one, since its terms cannot simply add up.
    /// </summary>
    internal Func<Substance, double>? TypicalValue { get; init; }

    /// <summary>
    /// Whether it follows from how a compound packs. Its fit then saw the pure elements too, and small molecules, whose
    /// exact shape matters most, get a wider interval.
    /// </summary>
    internal bool DependsOnPacking { get; init; }

    /// <summary>The state that it is a property of. A change of state has none.</summary>
    internal StateOfMatter State { get; init; }

    /// <summary>The change of state that it is a property of, in words.</summary>
    internal string? Change { get; init; }

    internal bool IsHeatCapacity => Dimension == Dimension.HeatCapacity;

    internal bool IsDensity => Dimension == Dimension.Density;

    /// <summary>Whether it is a viscosity or a conductivity, whose curves are smooth in their logarithms.</summary>
    internal bool IsTransport => Dimension == Dimension.Viscosity || Dimension == Dimension.Conductivity;

    /// <summary>What a refusal of a viscosity or a conductivity ends with.</summary>
    internal Remedy? HowToGive { get; init; }

    /// <summary>Whether it doubles with the formula unit, as a melting point and a density do not.</summary>
    internal bool IsPerMole => Dimension.UnitPerKilogram is not null;

    /// <summary>Whether it is asked for at a temperature. Any other property of a state is at 298.15 K.</summary>
    internal bool ReadsTemperature => OptionalInputs.Contains(Input.Temperature);

    internal bool NeedsMeltingPoint => RequiredInputs.Contains(Input.MeltingPoint);

    /// <summary>Whether its estimate rests on a boiling point.</summary>
    internal bool NeedsBoilingPoint => RequiredInputs.Contains(Input.BoilingPoint);

    /// <summary>
    /// Whether a table gives it for whichever state is stable, where an estimate is always of its own.
    /// </summary>
    internal bool IsOfStableState { get; init; }

    internal ErrorScale Errors { get; init; } = ErrorScale.Relative;

    /// <summary>How it mixes. By default it does not, so that nothing is averaged by accident.</summary>
    internal Mixing Mixing { get; init; }

    internal TemperatureDependence TemperatureDependence { get; init; }

    /// <summary>The inputs that a list of compounds must give.</summary>
    internal Input[] RequiredInputs { get; init; } = [];

    internal Input[] OptionalInputs { get; init; } = [];

    /// <summary>The input by which a user gives a measured value of it, if there is one.</summary>
    internal Input? GivenAs { get; init; }

    /// <summary>Whether someone who gives these conditions has shown that they want this property.</summary>
    internal Func<Conditions, bool> IsImpliedBy { get; init; } = _ => false;

    /// <summary>
    /// The entropy from which the estimator derives this enthalpy, by multiplying it by the melting point.
    /// </summary>
    internal Property? DerivedFromEntropy { get; init; }

    /// <summary>
    /// Whether it is a measured value moved to 298.15 K, which needs no compound if its inputs are all given.
    /// </summary>
    internal bool AdjustsMeasurement { get; init; }

    /// <summary>
    /// Whether a plain sum of contributions comes out negative for real compounds. Such a result counts as a gap in a
    /// method's coverage.
    /// </summary>
    internal bool SumsMayBeNegative { get; init; }

    internal bool IsZeroForElements { get; init; }

    /// <summary>A warning that goes with every fitted value of it.</summary>
    internal Warning? WarningOfFit { get; init; }

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>The Cp of a state, or of several side by side.</summary>
    internal static Property HeatCapacityOf(StateOfMatter state) =>
        All.FirstOrDefault(property => property.IsHeatCapacity && property.State == state) ?? MixedHeatCapacity;

    /// <summary>The density of a state, or of several side by side.</summary>
    internal static Property DensityOf(StateOfMatter state) =>
        All.FirstOrDefault(property => property.IsDensity && property.State == state) ?? MixedDensity;

    /// <summary>
    /// The axis along which the logarithm of a viscosity or a conductivity runs nearly straight: Arrhenius's for the
    /// first, and that of a power law for the second. It is zero at the origin. Temperatures are in K.
    /// </summary>
    internal double Abscissa(double kelvin, double origin) =>
        Dimension == Dimension.Viscosity ? (origin / kelvin) - 1 : Math.Log(kelvin / origin);

    internal bool VariesWithTemperature(bool organic) =>
        TemperatureDependence == TemperatureDependence.Always
        || (organic && TemperatureDependence == TemperatureDependence.OrganicOnly);

    /// <summary>The name in tables, which keep organic compounds apart.</summary>
    internal string NameFor(bool organic) => organic ? $"organic-{Name}" : Name;

    /// <summary>A value that the user gave, in SI.</summary>
    internal Estimate GivenEstimate(double value, Substance substance) => NewEstimate(Answer.Given(value), substance);

    internal abstract Estimate NewEstimate(Answer answer, Substance substance);
}

/// <summary>A property whose estimates are a <typeparamref name="TQuantity"/>.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "As for its base.")]
public sealed class Property<TQuantity> : Property
    where TQuantity : struct
{
    internal Property(string name, string label, Dimension dimension, PlausibleValues plausible)
        : base(name, label, dimension, plausible) { }

    internal override Estimate NewEstimate(Answer answer, Substance substance) =>
        new Estimate<TQuantity>(this, answer, substance, FromSi.As<TQuantity>(answer.Value));
}

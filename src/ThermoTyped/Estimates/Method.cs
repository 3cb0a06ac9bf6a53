namespace ThermoTyped;

/// <summary>A way to estimate some properties. A generated table offers its own, as in <c>Mostafa.Method</c>.</summary>
public abstract partial class Method
{
    /// <summary>The method also offers whatever the estimator derives from these properties.</summary>
    private protected Method(string name, params Property[] properties)
    {
        var derived = Property.All.Where(property =>
            property.DerivedFromEntropy is { } entropy && properties.Contains(entropy)
        );
        Name = name;
        Properties = [.. properties, .. derived];
    }

    /// <summary>The name on the command line, such as <c>mostafa</c>.</summary>
    public string Name { get; }

    /// <summary>What it estimates.</summary>
    public IReadOnlyList<Property> Properties { get; }

    /// <summary>
    /// With this, <see cref="Substance.Parse"/> reads the names in its reference table too, such as an imported isomer's.
    /// </summary>
    public Catalogue Catalogue => OwnCatalogue ?? Catalogue.BuiltIn;

    /// <summary>Null unless its table has names of its own.</summary>
    internal virtual Catalogue? OwnCatalogue => null;

    /// <summary>
    /// False for a method that cannot tell whether it suits a compound, and so is used only when named.
    /// </summary>
    internal virtual bool IsAutomatic => true;

    internal virtual Standing Standing => Standing.Published;

    internal bool HasTables => Standing == Standing.Tabulated;

    /// <summary>What answers where its reference tables do not. Null if nothing does.</summary>
    internal virtual Method? WithoutTables => this;

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    internal virtual bool Offers(Property property) => Properties.Contains(property);

    /// <summary>This method with another behind it for what it does not cover, as when a user lists both.</summary>
    internal virtual Method Before(Method next) => new MethodChain(this, next);

    /// <summary>
    /// The answer for a pure substance. The estimator has checked the conditions, and asks for no derived property.
    /// </summary>
    internal abstract Result<Answer> Answer(Property property, Substance substance, Conditions conditions);

    /// <summary>
    /// A heat capacity as segments laid end to end. By default it is the answer at 298.15 K, held constant.
    /// </summary>
    internal virtual Result<Segment[]> Curve(Property property, Substance substance, bool extrapolate) =>
        Answer(property, substance, new())
            .Select<Segment[]>(answer => [Segment.Constant(answer.Value, min: 1, max: 10_000)]);

    /// <summary>A liquid mixture's density at a temperature in K, given that of its components' volumes added up.</summary>
    internal virtual Answer MixedDensity(Answer ideal, List<ComponentAnswer> parts, double kelvin) => ideal;

    /// <summary>Where a mixture is wholly molten, from what is known of its components.</summary>
    internal virtual Result<Answer> Liquidus(SubstanceData mixture) =>
        new Refusal(RefusalKind.NotCovered, $"The method {Name} does not estimate where a mixture melts.");

    /// <summary>The part of its curve, in K, that a material takes unless it is asked for more.</summary>
    internal virtual (double Min, double Max) UsualRange(Property property, Substance substance) =>
        (0, double.MaxValue);

    /// <summary>What its reference tables hold of a pure substance. Most methods have none.</summary>
    internal virtual Tabulation Tabulate(Substance substance) => Tabulation.Empty;

    /// <summary>How far its answers are from measurements, if that is known.</summary>
    internal virtual ErrorModel? Errors(Property property, Substance substance) =>
        ErrorModel.Calibrated(Name, property, substance.IsOrganic);

    /// <summary>The ions, groups or atoms that it would sum.</summary>
    internal virtual string Split(Property property, Substance substance) => substance.Split;
}

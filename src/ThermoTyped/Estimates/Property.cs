namespace ThermoTyped;

/// <summary>Something that the <see cref="Estimator"/> can be asked for.</summary>
[SuppressMessage(
    "Naming",
    "CA1716",
    Justification = "It is the word of the field, and a keyword only in Visual Basic."
)]
public abstract class Property
{
    private const string PerKelvin = "J/(mol K)";

    private protected Property(string name, string label, string unit) => (Name, Label, Unit) = (name, label, unit);

    /// <summary>Cp of the crystal at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<MolarHeatCapacity> SolidHeatCapacity { get; } = HeatCapacity("solid-cp", "solid Cp");

    /// <summary>The entropy of melting.</summary>
    public static Property<MolarEntropy> FusionEntropy { get; } = Entropy("fusion-entropy", "entropy of melting");

    /// <summary>The enthalpy of melting at <see cref="Conditions.MeltingPoint"/>.</summary>
    public static Property<MolarEnthalpy> FusionEnthalpy { get; } = Enthalpy("fusion-enthalpy", "enthalpy of melting");

    /// <summary>Cp of an inorganic melt, taken as constant, or of an organic liquid at <see cref="Conditions.Temperature"/>.</summary>
    public static Property<MolarHeatCapacity> LiquidHeatCapacity { get; } = HeatCapacity("liquid-cp", "liquid Cp");

    /// <summary>The absolute entropy of the crystal at 298.15 K.</summary>
    public static Property<MolarEntropy> SolidEntropy { get; } = Entropy("solid-entropy", "solid entropy at 298.15 K");

    /// <summary>The enthalpy of formation of the crystal at 298.15 K.</summary>
    public static Property<MolarEnthalpy> FormationEnthalpy { get; } =
        Enthalpy("formation-enthalpy", "formation enthalpy at 298.15 K");

    /// <summary>Cp of the ideal gas at 298.15 K, from <see cref="Conditions.BoilingPoint"/>.</summary>
    public static Property<MolarHeatCapacity> GasHeatCapacity { get; } = HeatCapacity("gas-cp", "gas Cp at 298.15 K");

    /// <summary>The entropy of the ideal gas at 298.15 K and <see cref="Conditions.Pressure"/>, from <see cref="Conditions.BoilingPoint"/>.</summary>
    public static Property<MolarEntropy> GasEntropy { get; } = Entropy("gas-entropy", "gas entropy at 298.15 K");

    /// <summary>A measured <see cref="Conditions.FusionEnthalpy"/>, moved from the melting point to 298.15 K.</summary>
    public static Property<MolarEnthalpy> FusionEnthalpy298 { get; } =
        Enthalpy("fusion-enthalpy-298", "fusion enthalpy at 298.15 K");

    /// <summary>A measured <see cref="Conditions.VaporizationEnthalpy"/>, moved to 298.15 K.</summary>
    public static Property<MolarEnthalpy> VaporizationEnthalpy298 { get; } =
        Enthalpy("vaporization-enthalpy-298", "vaporization enthalpy at 298.15 K");

    /// <summary>The sublimation enthalpy at 298.15 K: from those of fusion and vaporization, or a measured one moved there.</summary>
    public static Property<MolarEnthalpy> SublimationEnthalpy298 { get; } =
        Enthalpy("sublimation-enthalpy-298", "sublimation enthalpy at 298.15 K");

    /// <summary>Every property.</summary>
    public static IReadOnlyList<Property> All { get; } =
    [
        SolidHeatCapacity,
        FusionEntropy,
        FusionEnthalpy,
        LiquidHeatCapacity,
        SolidEntropy,
        FormationEnthalpy,
        GasHeatCapacity,
        GasEntropy,
        FusionEnthalpy298,
        VaporizationEnthalpy298,
        SublimationEnthalpy298,
    ];

    /// <summary>The name on the command line, such as <c>solid-cp</c>.</summary>
    public string Name { get; }

    /// <summary>The name in words.</summary>
    public string Label { get; }

    /// <summary>The SI unit per mole.</summary>
    public string Unit { get; }

    internal bool IsOfGas => this == GasHeatCapacity || this == GasEntropy;

    internal bool IsAdjustment =>
        this == FusionEnthalpy298 || this == VaporizationEnthalpy298 || this == SublimationEnthalpy298;

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <summary>Whether a value can be true: any finite formation enthalpy, and otherwise only a positive one.</summary>
    internal bool Admits(double value) =>
        this == FormationEnthalpy ? double.IsFinite(value) : Physics.IsPositive(value);

    /// <summary>The name in tables, which keep organic compounds apart.</summary>
    internal string NameFor(bool organic) => organic ? $"organic-{Name}" : Name;

    internal abstract Estimate NewEstimate(Answer answer, Substance substance);

    private static Property<MolarHeatCapacity> HeatCapacity(string name, string label) =>
        new(name, label, PerKelvin, MolarHeatCapacity.FromJoulesPerMoleKelvin);

    private static Property<MolarEntropy> Entropy(string name, string label) =>
        new(name, label, PerKelvin, MolarEntropy.FromJoulesPerMoleKelvin);

    private static Property<MolarEnthalpy> Enthalpy(string name, string label) =>
        new(name, label, "J/mol", MolarEnthalpy.FromJoulesPerMole);
}

/// <summary>A property whose estimates are a <typeparamref name="TQuantity"/>.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "As for its base.")]
public sealed class Property<TQuantity> : Property
    where TQuantity : struct
{
    private readonly Func<double, TQuantity> _fromSi;

    internal Property(string name, string label, string unit, Func<double, TQuantity> fromSi)
        : base(name, label, unit) => _fromSi = fromSi;

    internal override Estimate NewEstimate(Answer answer, Substance substance) =>
        new Estimate<TQuantity>(this, answer, substance, _fromSi(answer.Value));
}

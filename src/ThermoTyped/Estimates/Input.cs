namespace ThermoTyped;

/// <summary>One of the numbers among the <see cref="Conditions"/>, so that a property can say which it reads.</summary>
internal sealed class Input
{
    private readonly Func<Conditions, double, Conditions> _set;

    private Input(Dimension dimension, Func<Conditions, double, Conditions> set)
    {
        Dimension = dimension;
        _set = set;
    }

    public static Input Temperature { get; } =
        Of<Temperature>(Dimension.Temperature, (given, value) => given with { Temperature = value });

    public static Input MeltingPoint { get; } =
        Of<Temperature>(Dimension.Temperature, (given, value) => given with { MeltingPoint = value });

    public static Input BoilingPoint { get; } =
        Of<Temperature>(Dimension.Temperature, (given, value) => given with { BoilingPoint = value });

    public static Input CriticalTemperature { get; } =
        Of<Temperature>(Dimension.Temperature, (given, value) => given with { CriticalTemperature = value });

    public static Input FusionEnthalpy { get; } =
        Of<MolarEnthalpy>(Dimension.Enthalpy, (given, value) => given with { FusionEnthalpy = value });

    public static Input VaporizationEnthalpy { get; } =
        Of<MolarEnthalpy>(Dimension.Enthalpy, (given, value) => given with { VaporizationEnthalpy = value });

    public static Input SublimationEnthalpy { get; } =
        Of<MolarEnthalpy>(Dimension.Enthalpy, (given, value) => given with { SublimationEnthalpy = value });

    public static Input MeasuredAt { get; } =
        Of<Temperature>(Dimension.Temperature, (given, value) => given with { MeasuredAt = value });

    public static Input SolidHeatCapacity { get; } =
        Of<MolarHeatCapacity>(Dimension.HeatCapacity, (given, value) => given with { SolidHeatCapacity = value });

    public static Input LiquidHeatCapacity { get; } =
        Of<MolarHeatCapacity>(Dimension.HeatCapacity, (given, value) => given with { LiquidHeatCapacity = value });

    public static Input Viscosity { get; } = Constant(Dimension.Viscosity, () => Property.LiquidViscosity);

    public static Input LiquidConductivity { get; } =
        Constant(Dimension.Conductivity, () => Property.LiquidConductivity);

    public static Input SolidConductivity { get; } = Constant(Dimension.Conductivity, () => Property.SolidConductivity);

    public static Input SymmetryNumber { get; } =
        new(Dimension.None, (given, value) => given with { SymmetryNumber = value });

    public static Input Flexibility { get; } =
        new(Dimension.None, (given, value) => given with { Flexibility = value });

    public Dimension Dimension { get; }

    /// <summary>The conditions with this input set to a value in SI.</summary>
    public Conditions Set(Conditions conditions, double value) => _set(conditions, value);

    // The properties are made from these inputs, and so cannot be read yet.
    private static Input Constant(Dimension dimension, Func<Property> property) =>
        new(dimension, (given, value) => given with { Constants = given.Constants.With(property(), value) });

    private static Input Of<TQuantity>(Dimension dimension, Func<Conditions, TQuantity, Conditions> set)
        where TQuantity : struct => new(dimension, (given, value) => set(given, FromSi.As<TQuantity>(value)));
}

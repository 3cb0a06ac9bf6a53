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
        Of(Dimension.Temperature, (given, value) => given with { Temperature = value });

    public static Input MeltingPoint { get; } =
        Of(Dimension.Temperature, (given, value) => given with { MeltingPoint = value });

    public static Input BoilingPoint { get; } =
        Of(Dimension.Temperature, (given, value) => given with { BoilingPoint = value });

    public static Input CriticalTemperature { get; } =
        Of(Dimension.Temperature, (given, value) => given with { CriticalTemperature = value });

    public static Input FusionEnthalpy { get; } =
        Of(Dimension.Enthalpy, (given, value) => given with { FusionEnthalpy = value });

    public static Input VaporizationEnthalpy { get; } =
        Of(Dimension.Enthalpy, (given, value) => given with { VaporizationEnthalpy = value });

    public static Input SublimationEnthalpy { get; } =
        Of(Dimension.Enthalpy, (given, value) => given with { SublimationEnthalpy = value });

    public static Input MeasuredAt { get; } =
        Of(Dimension.Temperature, (given, value) => given with { MeasuredAt = value });

    public static Input SolidHeatCapacity { get; } =
        Of(Dimension.HeatCapacity, (given, value) => given with { SolidHeatCapacity = value });

    public static Input LiquidHeatCapacity { get; } =
        Of(Dimension.HeatCapacity, (given, value) => given with { LiquidHeatCapacity = value });

    public static Input SymmetryNumber { get; } =
        new(Dimension.None, (given, value) => given with { SymmetryNumber = value });

    public static Input Flexibility { get; } =
        new(Dimension.None, (given, value) => given with { Flexibility = value });

    public Dimension Dimension { get; }

    /// <summary>The conditions with this input set to a value in SI.</summary>
    public Conditions Set(Conditions conditions, double value) => _set(conditions, value);

    private static Input Of<TQuantity>(Dimension<TQuantity> dimension, Func<Conditions, TQuantity, Conditions> set)
        where TQuantity : struct => new(dimension, (given, value) => set(given, dimension.FromSi(value)));
}

using ThermoTyped.Kernels;

namespace ThermoTyped.Queries;

/// <summary>What a plot draws against temperature.</summary>
internal sealed class PlotQuantity
{
    private PlotQuantity() { }

    public static PlotQuantity HeatCapacity { get; } =
        new()
        {
            MeasuredLike = Property.SolidHeatCapacity,
            Scale = 1,
            Name = "Heat capacity",
            Unit = per => $"J/({per} K)",
            At = (material, kelvin) =>
            {
                var plan = material.Plan;
                var value = material.Pieces.At(CurveFunction.HeatCapacity, kelvin).Value;
                var (low, high) = plan.HasHeatCapacityInterval(kelvin)
                    ? plan.HeatCapacityInterval(kelvin, value)
                    : (value, value);
                return (value, low, high);
            },
        };

    public static PlotQuantity Enthalpy { get; } =
        new()
        {
            MeasuredLike = Property.FusionEnthalpy,
            Scale = 1e-3,
            Name = "H - H(298.15 K)",
            Unit = per => $"kJ/{per}",
            At = (material, kelvin) =>
            {
                var plan = material.Plan;
                var value = material.Pieces.At(CurveFunction.Enthalpy, kelvin).Value;
                var (low, high) = plan.HasEnthalpyInterval(kelvin)
                    ? plan.EnthalpyInterval(kelvin, value)
                    : (value, value);
                return (value, low, high);
            },
        };

    public static PlotQuantity Viscosity { get; } =
        OfTransport(Property.LiquidViscosity, "Viscosity", 1e3, "mPa s", material => material.ViscosityCurve);

    /// <summary>Of the solid and of the liquid, as far as each has one.</summary>
    public static PlotQuantity Conductivity { get; } =
        OfConductivity(Property.LiquidConductivity, material => material.ConductivityCurve);

    public static PlotQuantity LiquidConductivity { get; } =
        OfConductivity(Property.LiquidConductivity, material =>
            TransportCurve.Of(material.Plan, Property.LiquidConductivity)
        );

    public static PlotQuantity SolidConductivity { get; } =
        OfConductivity(Property.SolidConductivity, material =>
            TransportCurve.Of(material.Plan, Property.SolidConductivity)
        );

    /// <summary>For a viscosity or a conductivity, which a material may have over only a part of its range.</summary>
    public Func<Material, TransportCurve>? CurveOf { get; private init; }

    /// <summary>A property whose column of measured values would have the same names and units.</summary>
    public required Property MeasuredLike { get; init; }

    /// <summary>From SI to the unit of the axis.</summary>
    public required double Scale { get; init; }

    public required string Name { get; init; }

    /// <summary>The axis's unit, given mol or kg.</summary>
    public required Func<string, string> Unit { get; init; }

    /// <summary>The value at a temperature in K and its interval, in SI. One that is unknown is drawn as no band.</summary>
    /// <remarks>A quantity has either this or <see cref="CurveOf"/>.</remarks>
    public Func<Material, double, (double Value, double Low, double High)>? At { get; private init; }

    private static PlotQuantity OfConductivity(Property like, Func<Material, TransportCurve> curveOf) =>
        OfTransport(like, "Thermal conductivity", 1, like.Unit, curveOf);

    private static PlotQuantity OfTransport(
        Property like,
        string name,
        double scale,
        string unit,
        Func<Material, TransportCurve> curveOf
    ) =>
        new()
        {
            MeasuredLike = like,
            Scale = scale,
            Name = name,
            Unit = _ => unit,
            CurveOf = curveOf,
        };
}

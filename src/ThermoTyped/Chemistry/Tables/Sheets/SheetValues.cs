namespace ThermoTyped.Chemistry;

/// <summary>What a data sheet says of a material that has no formula. All values are in SI and per kilogram.</summary>
internal sealed record SheetValues(string Name)
{
    public const string NameColumn = "name";
    public const string SolidColumn = "cp_solid";
    public const string LiquidColumn = "cp_liquid";
    public const string MeltingColumn = "melting_point";
    public const string WidthColumn = "melting_width";
    public const string FusionColumn = "fusion_enthalpy";
    public const string CurveColumn = "enthalpy";
    public const string DensityColumn = "density";
    public const string LiquidDensityColumn = "liquid_density";
    public const string ViscosityColumn = "viscosity";
    public const string LiquidConductivityColumn = "liquid_conductivity";
    public const string SolidConductivityColumn = "solid_conductivity";
    public const string MinColumn = "min_temperature";
    public const string MaxColumn = "max_temperature";

    private const int MostPoints = 1000;

    // In K. A material that melts below this is far rarer than a number in °C.
    private const double Coldest = 150;

    public double? SolidHeatCapacity { get; init; }

    public double? LiquidHeatCapacity { get; init; }

    public double? MeltingPoint { get; init; }

    public double? MeltingWidth { get; init; }

    public double? FusionEnthalpy { get; init; }

    /// <summary>From cold to hot, and from any zero. It takes the place of the melting point, its width and its heat.</summary>
    public (double Kelvin, double Enthalpy)[] Curve { get; init; } = [];

    public double? Density { get; init; }

    public double? LiquidDensity { get; init; }

    public double? Viscosity { get; init; }

    public double? LiquidConductivity { get; init; }

    public double? SolidConductivity { get; init; }

    public double? MinKelvin { get; init; }

    public double? MaxKelvin { get; init; }

    /// <summary>Why no material can be made of it, and the column that is at fault. Null if one can.</summary>
    public (string Column, string Problem)? Fault()
    {
        (string Column, double? Value)[] numbers =
        [
            (SolidColumn, SolidHeatCapacity),
            (LiquidColumn, LiquidHeatCapacity),
            (MeltingColumn, MeltingPoint),
            (WidthColumn, MeltingWidth == 0 ? null : MeltingWidth),
            (FusionColumn, FusionEnthalpy),
            (DensityColumn, Density),
            (LiquidDensityColumn, LiquidDensity),
            (ViscosityColumn, Viscosity),
            (LiquidConductivityColumn, LiquidConductivity),
            (SolidConductivityColumn, SolidConductivity),
            (MinColumn, MinKelvin),
            (MaxColumn, MaxKelvin),
        ];
        if (Array.Find(numbers, number => number.Value is { } given && !IsPositive(given)) is ({ } column, { } value))
        {
            return (column, $"The {column} must be a positive, finite number, not {value.Text()}.");
        }

        if (MinKelvin >= MaxKelvin)
        {
            return (MaxColumn, "The highest temperature must be above the lowest.");
        }

        return Curve.Length > 0 ? FaultOfCurve() : FaultOfMelting();
    }

    /// <summary>The values that are probably in another unit, each with its column.</summary>
    public IEnumerable<(string Column, Slip Slip)> Slips()
    {
        var meanSlope = Curve is [var first, _, ..]
            ? (Curve[^1].Enthalpy - first.Enthalpy) / (Curve[^1].Kelvin - first.Kelvin)
            : (double?)null;
        (string Column, Slip? Slip)[] found =
        [
            (SolidColumn, Judge("solid's Cp", SolidHeatCapacity, "J/(kg K)", (80, 15_000), "kJ/(kg K)")),
            (LiquidColumn, Judge("liquid's Cp", LiquidHeatCapacity, "J/(kg K)", (80, 15_000), "kJ/(kg K)")),
            (FusionColumn, Judge("heat of melting", FusionEnthalpy, "J/kg", (2000, 5e6), "kJ/kg")),
            (CurveColumn, Judge("mean slope of the enthalpy", meanSlope, "J/(kg K)", (300, 1e7), "kJ/kg")),
            (DensityColumn, Judge("density", Density, "kg/m³", (25, 25_000), "g/cm³")),
            (LiquidDensityColumn, Judge("liquid's density", LiquidDensity, "kg/m³", (25, 25_000), "g/cm³")),
            (
                MeltingColumn,
                MeltingPoint < Coldest
                    ? new($"The melting point is only {MeltingPoint.Value.Text()} K.", "Is it in °C?")
                    : null
            ),
            (
                CurveColumn,
                Curve is [.., { Kelvin: < Coldest } last]
                    ? new($"The enthalpy curve ends at {last.Kelvin.Text()} K.", "Is that in °C?")
                    : null
            ),
        ];
        return found.Where(entry => entry.Slip is not null).Select(entry => (entry.Column, entry.Slip!));
    }

    private static bool IsPositive(double value) => value is > 0 and <= double.MaxValue;

    private static Slip? Judge(
        string label,
        double? given,
        string unit,
        (double Min, double Max) range,
        string thousandfold
    ) =>
        given is { } value
            ? Slip.Of(
                value,
                number => number >= range.Min && number <= range.Max,
                [(1000 * value, $"Is it in {thousandfold}?")],
                () => $"The {label} is {value.Text()} {unit}, which no material has."
            )
            : null;

    private (string, string)? FaultOfCurve()
    {
        if (MeltingPoint is not null || FusionEnthalpy is not null || MeltingWidth > 0)
        {
            return (
                CurveColumn,
                "An enthalpy curve takes the place of the melting point, its width and its heat. Give one or the other."
            );
        }

        var steps = Curve
            .Zip(Curve.Skip(1), (cold, hot) => (Width: hot.Kelvin - cold.Kelvin, Rise: hot.Enthalpy - cold.Enthalpy))
            .ToList();
        var isSound =
            Curve.Length <= MostPoints && IsPositive(Curve[0].Kelvin) && IsPositive(steps.Sum(step => step.Width));
        return isSound && steps.TrueForAll(step => step.Width >= 0 && IsPositive(step.Rise))
            ? null
            : (
                CurveColumn,
                $"An enthalpy curve needs from 2 to {MostPoints} points above 0 K, and must rise from each to the next."
            );
    }

    private (string, string)? FaultOfMelting()
    {
        var heatCapacities = new[] { SolidHeatCapacity, LiquidHeatCapacity }.Count(value => value is not null);
        if (MeltingPoint is not { } melting)
        {
            var isOneState = heatCapacities == 1 && FusionEnthalpy is null && MeltingWidth is not > 0;
            return isOneState
                ? null
                : (
                    MeltingColumn,
                    "A material needs one Cp, or else a melting point with its heat and the Cp on either side."
                );
        }

        if (heatCapacities < 2 || FusionEnthalpy is null)
        {
            return (
                MeltingColumn,
                "A melting point needs the heat of melting, and the Cp of both the solid and the liquid."
            );
        }

        return MeltingWidth >= melting ? (WidthColumn, "The melting is too wide for its temperature.") : null;
    }
}

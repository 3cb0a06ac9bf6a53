namespace ThermoTyped;

/// <summary>What is known besides the compound. Each property reads only what it needs.</summary>
public sealed partial record Conditions
{
    /// <summary>Where heat capacities are evaluated: 298.15 K unless set.</summary>
    public Temperature Temperature { get; init; } = Temperature.Standard;

    /// <summary>The melting point.</summary>
    public Temperature? MeltingPoint { get; init; }

    /// <summary>
    /// Whether a property that needs a melting point may use an estimated one, if none is given or tabulated. Its
    /// interval then widens by the melting point's.
    /// </summary>
    public bool EstimateMeltingPoint { get; init; }

    /// <summary>The normal boiling point.</summary>
    public Temperature? BoilingPoint { get; init; }

    /// <summary>If given, an organic liquid's Cp is refused above a reduced temperature of 0.75.</summary>
    public Temperature? CriticalTemperature { get; init; }

    /// <summary>Whether to answer beyond a method's range, with a warning.</summary>
    public bool Extrapolate { get; init; }

    /// <summary>The reference pressure of a gas's entropy: 1 atm unless set.</summary>
    public StandardPressure Pressure { get; init; }

    /// <summary>A gas's family, to overrule the paper's rule.</summary>
    public GasFamily? GasFamily { get; init; }

    /// <summary>A measured fusion enthalpy at the melting point.</summary>
    public MolarEnthalpy? FusionEnthalpy { get; init; }

    /// <summary>
    /// Transitions of the solid. Those between 298.15 K and the melting point add to the fusion enthalpy at 298.15 K.
    /// </summary>
    public IReadOnlyList<SolidTransition> Transitions { get; init; } = [];

    /// <summary>A measured vaporization enthalpy, at <see cref="MeasuredAt"/>.</summary>
    public MolarEnthalpy? VaporizationEnthalpy { get; init; }

    /// <summary>A measured sublimation enthalpy, at <see cref="MeasuredAt"/>.</summary>
    public MolarEnthalpy? SublimationEnthalpy { get; init; }

    /// <summary>The mean temperature of those two measurements: 298.15 K unless set.</summary>
    public Temperature MeasuredAt { get; init; } = Temperature.Standard;

    /// <summary>The crystal's Cp at 298.15 K, for moving enthalpies. It is estimated if left out.</summary>
    public MolarHeatCapacity? SolidHeatCapacity { get; init; }

    /// <summary>The liquid's Cp at 298.15 K, for moving enthalpies. It is estimated if left out.</summary>
    public MolarHeatCapacity? LiquidHeatCapacity { get; init; }

    /// <summary>What you have measured at single temperatures. Each moves the answers for its own property.</summary>
    public IReadOnlyList<MeasuredPoint> Points { get; init; } = [];

    /// <summary>The rotational symmetry number σ of Dannenfelser and Yalkowsky's rule.</summary>
    public double? SymmetryNumber { get; init; }

    /// <summary>The flexibility number φ of Dannenfelser and Yalkowsky's rule.</summary>
    public double? Flexibility { get; init; }

    internal static Conditions Standard { get; } = new();

    /// <summary>What stands behind <see cref="MeltingPoint"/>, if that was not given.</summary>
    internal Estimate? MeltingEstimate { get; init; }

    /// <summary>Viscosities and conductivities in SI that were given to hold at every temperature.</summary>
    internal GivenData Constants { get; init; } = GivenData.None;

    internal GivenData Given =>
        new(
            (Property.MeltingPoint, MeltingPoint?.Kelvin),
            (Property.FusionEnthalpy, FusionEnthalpy?.JoulesPerMole),
            (Property.VaporizationEnthalpy298, VaporizationEnthalpy?.JoulesPerMole),
            (Property.SublimationEnthalpy298, SublimationEnthalpy?.JoulesPerMole),
            (Property.SolidHeatCapacity, SolidHeatCapacity?.JoulesPerMoleKelvin),
            (Property.LiquidHeatCapacity, LiquidHeatCapacity?.JoulesPerMoleKelvin)
        )
        {
            MayEstimateMeltingPoint = EstimateMeltingPoint,
            BoilingPoint = BoilingPoint?.Kelvin,
        };

    internal Refusal? Check() =>
        Physics.CheckInput(Temperature.Kelvin, "temperature in K")
        ?? Physics.CheckIfGiven(MeltingPoint?.Kelvin, "melting point in K")
        ?? Physics.CheckIfGiven(BoilingPoint?.Kelvin, "boiling point in K")
        ?? Physics.CheckIfGiven(CriticalTemperature?.Kelvin, "critical temperature in K")
        ?? MeasuredPoint.Check(Points);

    internal bool HasPointsOf(Property property) => Points.Count > 0 && Points.Any(point => point.Property == property);
}

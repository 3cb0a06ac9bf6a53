namespace ThermoTyped;

// What a flow solver needs besides heat. Most callers want none of it, so each curve is worked out when it is first used.
public sealed partial class Material
{
    /// <summary>
    /// The viscosity and the conductivities that the material has, each from the middle of its range, with its source,
    /// interval and warnings. Read them: a measured curve is continued over the whole of its state.
    /// </summary>
    public IReadOnlyList<Estimate> TransportEstimates =>
        field ??= [.. ViscosityCurve.Estimates, .. ConductivityCurve.Estimates];

    internal TransportCurve ViscosityCurve => field ??= TransportCurve.Of(Plan, Property.LiquidViscosity);

    internal TransportCurve ConductivityCurve =>
        field ??= TransportCurve.Of(Plan, Property.SolidConductivity, Property.LiquidConductivity);

    /// <summary>The liquid's viscosity. With <see cref="OutOfRange.HoldEdge"/>, a solid gets that of the fresh melt.</summary>
    /// <exception cref="RefusalException">The material is no liquid there, or has no viscosity.</exception>
    public DynamicViscosity Viscosity(Temperature temperature) =>
        DynamicViscosity.FromPascalSeconds(ViscosityCurve.At(temperature.Kelvin).Value);

    /// <summary>The viscosity, or the reason why there is none.</summary>
    public bool TryViscosity(
        Temperature temperature,
        out DynamicViscosity viscosity,
        [NotNullWhen(false)] out Refusal? refusal
    )
    {
        var isKnown = ViscosityCurve.At(temperature.Kelvin).TryGet(out var value, out refusal);
        viscosity = DynamicViscosity.FromPascalSeconds(value);
        return isKnown;
    }

    /// <summary>The viscosity in Pa s at each temperature in K.</summary>
    public void Viscosity(ReadOnlySpan<double> kelvins, Span<double> results) => ViscosityCurve.Map(kelvins, results);

    /// <summary>The thermal conductivity of the solid or of the liquid, whichever it is.</summary>
    /// <exception cref="RefusalException">That state has none.</exception>
    public ThermalConductivity Conductivity(Temperature temperature) =>
        ThermalConductivity.FromWattsPerMetreKelvin(ConductivityCurve.At(temperature.Kelvin).Value);

    /// <summary>The thermal conductivity, or the reason why there is none.</summary>
    public bool TryConductivity(
        Temperature temperature,
        out ThermalConductivity conductivity,
        [NotNullWhen(false)] out Refusal? refusal
    )
    {
        var isKnown = ConductivityCurve.At(temperature.Kelvin).TryGet(out var value, out refusal);
        conductivity = ThermalConductivity.FromWattsPerMetreKelvin(value);
        return isKnown;
    }

    /// <summary>The thermal conductivity in W/(m K) at each temperature in K.</summary>
    public void Conductivity(ReadOnlySpan<double> kelvins, Span<double> results) =>
        ConductivityCurve.Map(kelvins, results);

    /// <summary>The liquid's Cp times its viscosity, over its conductivity.</summary>
    /// <exception cref="RefusalException">It lacks one of them there.</exception>
    public double PrandtlNumber(Temperature temperature)
    {
        var perUnit = Pieces.At(Kernels.CurveFunction.HeatCapacity, temperature.Kelvin).Value;
        var viscosity = Viscosity(temperature).PascalSeconds;
        return TransportNumbers.Prandtl(
            perUnit * UnitsPerKilogram,
            viscosity,
            Conductivity(temperature).WattsPerMetreKelvin
        );
    }

    /// <summary>The conductivity over the heat capacity per volume, in m²/s.</summary>
    /// <exception cref="RefusalException">It lacks one of them there.</exception>
    public double ThermalDiffusivity(Temperature temperature) =>
        TransportNumbers.Diffusivity(
            Conductivity(temperature).WattsPerMetreKelvin,
            HeatCapacityPerVolume(temperature).JoulesPerCubicMetreKelvin
        );
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

// What a material has per volume.
public sealed partial class Material
{
    private readonly Result<DensityCurve> _density;
    private readonly double? _unitsPerKilogram;

    /// <summary>
    /// The density of each state, each with its source, interval and warnings. It is empty if the
    /// material has no density.
    /// </summary>
    public IReadOnlyList<Estimate> Densities => _density.TryGet(out var curve, out _) ? curve.Estimates : [];

    /// <summary>In kg/m³.</summary>
    internal Result<Segment[]> DensityPieces => _density.Select(curve => curve.Segments);

    private double UnitsPerKilogram => _unitsPerKilogram ?? throw new RefusalException(Plan.NoMass);

    /// <summary>The density. A solid keeps that of room temperature, and a liquid expands.</summary>
    /// <exception cref="RefusalException">No density was given, and none can be estimated.</exception>
    public MassDensity Density(Temperature temperature) => DensityAt(temperature).Value;

    /// <summary>The density, or the reason why there is none.</summary>
    public bool TryDensity(
        Temperature temperature,
        out MassDensity density,
        [NotNullWhen(false)] out Refusal? refusal
    ) => DensityAt(temperature).TryGet(out density, out refusal);

    /// <summary>The density in kg/m³ at each temperature in K.</summary>
    public void Density(ReadOnlySpan<double> kelvins, Span<double> results) =>
        _density.Value.Pieces.Map(CurveFunction.HeatCapacity, kelvins, results);

    /// <summary>The density times Cp, as a conduction solver needs it.</summary>
    public VolumetricHeatCapacity HeatCapacityPerVolume(Temperature temperature)
    {
        var perUnit = Pieces.At(CurveFunction.HeatCapacity, temperature.Kelvin).Value;
        var density = Density(temperature).KilogramsPerCubicMetre;
        return VolumetricHeatCapacity.FromJoulesPerCubicMetreKelvin(perUnit * density * UnitsPerKilogram);
    }

    /// <summary>The density times Cp in J/(m³ K) at each temperature in K.</summary>
    public void HeatCapacityPerVolume(ReadOnlySpan<double> kelvins, Span<double> results) =>
        Pieces.MapProduct(_density.Value.Pieces, UnitsPerKilogram, kelvins, results);

    private Result<MassDensity> DensityAt(Temperature temperature)
    {
        if (
            !_density.TryGet(out var curve, out var refusal)
            || !curve.Pieces.At(CurveFunction.HeatCapacity, temperature.Kelvin).TryGet(out var density, out refusal)
        )
        {
            return refusal;
        }

        return MassDensity.FromKilogramsPerCubicMetre(density);
    }
}

using ThermoTyped.Kernels;

namespace ThermoTyped;

/// <summary>Cp with each latent heat as a triangular peak, for a solver that has no other place for one.</summary>
internal sealed class ApparentHeatCapacity
{
    // In K. A solver steps over a much narrower peak unawares.
    private const double HalfWidth = 5;

    // In J/kg. A smaller step in H is only rounding.
    private const double LeastHeat = 1e-3;

    private readonly SolverMaterial _material;
    private readonly List<(double Kelvin, double Heat, double HalfWidth)> _peaks;

    public ApparentHeatCapacity(SolverMaterial material)
    {
        _material = material;
        _peaks =
        [
            .. from step in material.Heat.Zip(material.Heat.Skip(1))
            let heat = step.Second.Ends.MinEnthalpy - step.First.Ends.MaxEnthalpy
            where heat > LeastHeat
            let kelvin = step.First.Max
            select (kelvin, heat, Math.Min(HalfWidth, Math.Min(kelvin - material.Min, material.Max - kelvin))),
        ];
    }

    /// <summary>Where a table needs its points.</summary>
    public IEnumerable<double> Kelvins =>
        StraightLines
            .Through(_material.Heat)
            .Concat(
                _peaks.SelectMany(peak =>
                    new[] { peak.Kelvin - peak.HalfWidth, peak.Kelvin, peak.Kelvin + peak.HalfWidth }
                )
            );

    public List<(double Kelvin, double Value)> Points =>
        StraightLines.Rising(Kelvins).ConvertAll(kelvin => (kelvin, At(kelvin)));

    public IEnumerable<string> Notes =>
        _peaks
            .Select(peak =>
                $"The heat of {peak.Heat.Text("F0")} J/kg at {peak.Kelvin.Text()} K is a peak of Cp that is {(2 * peak.HalfWidth).Text("G3")} K wide."
            )
            .Concat(_peaks.Count > 0 ? ["Keep each time step well within a peak, or the solver loses that heat."] : []);

    public double At(double kelvin) =>
        _material.HeatAt(CurveFunction.HeatCapacity, kelvin)
        + _peaks.Sum(peak =>
            peak.Heat / peak.HalfWidth * Math.Max(0, 1 - (Math.Abs(kelvin - peak.Kelvin) / peak.HalfWidth))
        );
}

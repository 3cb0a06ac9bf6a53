namespace ThermoTyped;

/// <summary>A phase's tabulated density in kg/m³, along a straight line. Temperatures are in K.</summary>
/// <param name="row">The phase as the table has it, with a density.</param>
/// <param name="phase">The same, which knows where it starts and ends.</param>
internal sealed class DensityLine(TabulatedPhase row, ScaledPhase phase)
{
    // No liquid loses more of its density than this share before it boils.
    private const double LargestFall = 0.3;

    // The length of the line of a liquid that has neither a curve nor a boiling point.
    private const double UsualLength = 200;

    /// <summary>Where the table's own number holds.</summary>
    public double Kelvin =>
        row.DensityTemperature ?? (phase.HasCurve ? phase.Min : phase.EntersAt ?? Physics.StandardKelvin);

    public bool HasSlope => row.DensitySlope is not null;

    public double Start => Math.Min(Kelvin, phase.EntersAt ?? (phase.HasCurve ? phase.Min : Kelvin));

    /// <summary>A volatile melt's line would reach zero inside its range, and so ends early.</summary>
    public double End
    {
        get
        {
            var ofPhase = phase.HasCurve
                ? Math.Max(phase.Max, phase.StableTo ?? 0)
                : phase.StableTo ?? Kelvin + UsualLength;
            var end = Math.Max(Kelvin, ofPhase);
            return Slope < 0 ? Math.Min(end, Kelvin - (LargestFall * Value / Slope)) : end;
        }
    }

    public double Value => row.Density!.Value;

    private double Slope => row.DensitySlope ?? 0;

    /// <summary>Past the line the volume grows steadily, so that the density stays positive.</summary>
    public double At(double kelvin)
    {
        var onLine = Value + (Slope * (Math.Min(kelvin, End) - Kelvin));
        var growth = -Slope / onLine * Math.Max(0, kelvin - End);
        return onLine / (1 + Math.Max(0, growth));
    }
}

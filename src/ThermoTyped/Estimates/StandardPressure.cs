namespace ThermoTyped;

/// <summary>The pressure at which a gas's entropy is quoted.</summary>
public enum StandardPressure
{
    /// <summary>101,325 Pa, as Stølevik published.</summary>
    OneAtmosphere,

    /// <summary>100,000 Pa, which adds 0.109 J/(mol K).</summary>
    OneBar,
}

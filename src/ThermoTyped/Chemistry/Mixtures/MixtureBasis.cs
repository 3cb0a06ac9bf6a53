namespace ThermoTyped;

/// <summary>What a mixture's shares measure.</summary>
public enum MixtureBasis
{
    /// <summary>Moles of formula units.</summary>
    Moles,

    /// <summary>Mass.</summary>
    Mass,
}

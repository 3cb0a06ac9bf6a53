namespace ThermoTyped.Chemistry;

internal enum StateOfMatter
{
    /// <summary>Not stated, or no single state, as for a heat of melting.</summary>
    None,
    Solid,
    Liquid,
    Gas,
}

namespace ThermoTyped;

/// <summary>What stands behind a method's numbers, from the most trusted to the least.</summary>
internal enum Standing
{
    /// <summary>Reference tables of values for the very substance.</summary>
    Tabulated,

    /// <summary>
    /// Our own fit. Its mean error may exceed a paper's, since it covers harder compounds too, but it is the smaller
    /// on the compounds that both answer.
    /// </summary>
    Fitted,

    /// <summary>A paper's method, or a rule of thumb.</summary>
    Published,
}
